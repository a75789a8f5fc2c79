package dev.soapfilm.figure.material;

import dev.soapfilm.colour.ColourTable;

/** Gives each vertex a place in a table of colours. Places are interpolated across triangles, and then looked up. */
public interface Material {
    ColourTable table(boolean front);

    double column(Sight sight);

    default double row(Sight sight) {
        return 1;
    }

    /** A translucent surface is drawn from back to front, after what is opaque. */
    default boolean isTranslucent() {
        return false;
    }

    /** Whether lines lie on it, or are seen through it. */
    default boolean carriesLines() {
        return true;
    }
}
