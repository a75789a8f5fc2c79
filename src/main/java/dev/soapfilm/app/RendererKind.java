package dev.soapfilm.app;

import dev.soapfilm.geometry.Keyed;

/** Who draws the viewport. */
public enum RendererKind implements Keyed {
    /** The GPU where JavaFX trusts it, and our own rasteriser elsewhere. */
    AUTO,
    SOFTWARE,
    GPU
}
