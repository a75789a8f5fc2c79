package dev.soapfilm.scene.part;

import dev.soapfilm.geometry.Vec3;

/**
 * A point of a boundary that the user can move.
 *
 * @param part which part it belongs to, from 0
 * @param index which corner or edge of that part
 */
public record Handle(Kind kind, int part, int index, String name, Vec3 position) {
    /** What moving it does. */
    public enum Kind {
        CORNER,

        /** Makes the edge an arc. */
        EDGE,

        /** Carries the whole part. */
        PART
    }

    /** Such as "Edge AB". */
    public String label() {
        return switch (kind) {
            case CORNER -> "Corner " + name;
            case EDGE -> "Edge " + name;
            case PART -> "Loop " + name;
        };
    }
}
