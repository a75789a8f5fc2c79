package dev.soapfilm.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * All the edges of a tetrahedron, a triangular prism or a cube, whose corners may be anywhere. Frames are immutable
 * values.
 *
 * @param corners for a tetrahedron any order; otherwise one end's in order, then those that they are joined to
 */
public record Frame(Kind kind, List<Vec3> corners) {
    /** Which corners are joined. */
    public enum Kind implements Keyed {
        /** Four corners and six wires. */
        TETRAHEDRON,
        /** Six corners and nine wires. */
        PRISM,
        /** Eight corners and twelve wires. */
        CUBE;

        /** Returns 4, 6 or 8. */
        public int cornerCount() {
            return switch (this) {
                case TETRAHEDRON -> 4;
                case PRISM -> 6;
                case CUBE -> 8;
            };
        }
    }

    /**
     * Copies the corners. A frame that is flat, or has two corners in one place, is dealt with when it is solved.
     *
     * @throws BadInputException if there are too many or too few, or a coordinate is not finite or is beyond 1e60
     */
    public Frame {
        Require.given("kind of frame", kind);
        Require.given("corners", corners);
        if (corners.size() != kind.cornerCount()) {
            throw new BadInputException(
                    "A " + kind.key() + " has " + kind.cornerCount() + " corners, not " + corners.size() + ".");
        }
        Require.corners(corners);
        corners = List.copyOf(corners);
    }

    /** Returns the unit cube, the prism with edges of length 1, or the regular tetrahedron inside the unit cube. */
    public static Frame regular(Kind kind) {
        Require.given("kind of frame", kind);
        List<Vec3> end =
                switch (kind) {
                    case TETRAHEDRON -> List.of(Vec3.ZERO, new Vec3(1, 0, 1), new Vec3(1, 1, 0), new Vec3(0, 1, 1));
                    case PRISM -> List.of(Vec3.ZERO, Vec3.X, new Vec3(0.5, Math.sqrt(0.75), 0));
                    case CUBE -> List.of(Vec3.ZERO, Vec3.X, new Vec3(1, 1, 0), Vec3.Y);
                };
        return new Frame(
                kind,
                kind == Kind.TETRAHEDRON
                        ? end
                        : Stream.concat(end.stream(), end.stream().map(Vec3.Z::plus))
                                .toList());
    }

    /** Returns this frame with one corner, counted from 0, moved. */
    public Frame withCorner(int index, Vec3 corner) {
        List<Vec3> moved = new ArrayList<>(corners);
        moved.set(Require.index("corner", index, moved.size()), corner);
        return new Frame(kind, moved);
    }
}
