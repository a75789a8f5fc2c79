package dev.soapfilm.scene;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.geometry.Keyed;

/** What the film appears to be made of. */
public enum Look implements Keyed {
    /** Glass where sheets meet or hold air, and otherwise matte. */
    AUTO,
    MATTE,
    /** Tinted and clear, so that every sheet and every triple line is seen at once. */
    GLASS,

    /** Mostly clear, with highlights in the colours of interference; it is at its best on dark. */
    SOAP;

    /** What it comes to on a film: never AUTO. */
    public Look on(FilmMesh film) {
        boolean hidesSheets = film.junctions()
                .filter(junctions -> !junctions.tripleLines().isEmpty()
                        || junctions.isBubbleWall().test(0))
                .isPresent();
        return on(hidesSheets);
    }

    /** The look that this one stands for on a film, decided without sampling it. */
    public Look on(FilmSurface film) {
        return on(film.topology().tripleLines() > 0 || !film.bubbles().isEmpty());
    }

    private Look on(boolean hidesSheets) {
        return this != AUTO ? this : hidesSheets ? GLASS : MATTE;
    }
}
