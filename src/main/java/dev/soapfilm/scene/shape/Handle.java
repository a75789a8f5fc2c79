package dev.soapfilm.scene.shape;

import dev.soapfilm.geometry.Vec3;

/**
 * A point of a boundary that the user can move.
 *
 * @param loop which loop it belongs to, from 0
 * @param index which corner or edge of that loop
 */
public record Handle(Kind kind, int loop, int index, String name, Vec3 position) {

    /** What moving it does. */
    public enum Kind {
        CORNER,

        /** Bends the edge. */
        EDGE,

        /** Carries the whole loop. */
        LOOP
    }

    /** Such as "Edge AB". */
    public String label() {
        return switch (kind) {
            case CORNER -> "Corner " + name;
            case EDGE -> "Edge " + name;
            case LOOP -> "Loop " + name;
        };
    }
}
