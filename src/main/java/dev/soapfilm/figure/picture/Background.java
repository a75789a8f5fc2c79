package dev.soapfilm.figure.picture;

import dev.soapfilm.colour.Theme;
import dev.soapfilm.geometry.Keyed;

/** What lies behind an exported picture. */
public enum Background implements Keyed {
    WHITE,
    DARK,
    TRANSPARENT;

    public static Background of(Theme theme) {
        return theme == Theme.DARK ? DARK : WHITE;
    }

    public Theme theme() {
        return this == DARK ? Theme.DARK : Theme.LIGHT;
    }

    public int colour() {
        return this == TRANSPARENT ? 0 : theme().background;
    }
}
