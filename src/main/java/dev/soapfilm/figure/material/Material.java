package dev.soapfilm.figure.material;

import dev.soapfilm.colour.ColourTable;

/** Gives each vertex a place in a table of colours. Places are interpolated across triangles, and then looked up. */
public interface Material {
    ColourTable table(boolean front);

    Coordinate column();

    default Coordinate row() {
        return Coordinate.fixed(vertex -> 1);
    }

    /** A translucent surface looks the same from both sides, and its layers are laid over each other from far to near. */
    default boolean isTranslucent() {
        return false;
    }
}
