package dev.soapfilm.cli;

import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.geometry.BadInputException;
import org.jspecify.annotations.Nullable;

/** The options for the background and the words, which pictures and web pages share. */
final class StyleOptions extends OptionSet {
    private final Option<String> background =
            text("--background", "KIND", "white, dark or transparent (default white, or dark for soap).");
    private final Option<String> title = text("--title", "TEXT", "Your own title; an empty one for none.");
    private final Option<Boolean> noLabels = flag("--no-labels", "Leave out the corners' letters.");

    Background background(Theme usual) {
        return background.key(Background.class, "background", Background.of(usual));
    }

    /** For a web page; null if none was asked for. */
    @Nullable
    Theme opaqueTheme() {
        Background chosen = background(Theme.LIGHT);
        if (chosen == Background.TRANSPARENT) {
            throw new BadInputException("A web page's background must be white or dark.");
        }
        return background.isGiven() ? chosen.theme() : null;
    }

    @Nullable
    String title() {
        return title.orNull();
    }

    boolean letters() {
        return !noLabels.isOn();
    }
}
