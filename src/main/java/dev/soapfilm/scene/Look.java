package dev.soapfilm.scene;

import dev.soapfilm.geometry.Keyed;

/** What the film appears to be made of. */
public enum Look implements Keyed {
    MATTE,

    /** Translucent, in the colours of interference; it is at its best on dark. */
    SOAP
}
