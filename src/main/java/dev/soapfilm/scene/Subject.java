package dev.soapfilm.scene;

import dev.soapfilm.geometry.Keyed;

/** Whose curvature is shown. */
public enum Subject implements Keyed {
    BOTH,
    BILINEAR,
    MINIMAL
}
