package dev.soapfilm.scene;

import dev.soapfilm.geometry.Keyed;

/** What the film appears to be made of. */
public enum Look implements Keyed {
    MATTE,
    /** Tinted and clear, so that every sheet and every triple line is seen at once. */
    GLASS,

    /** Mostly clear, with highlights in the colours of interference; it is at its best on dark. */
    SOAP
}
