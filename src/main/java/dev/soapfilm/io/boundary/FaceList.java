package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Bezier;
import dev.soapfilm.wire.drawing.Linework;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The faces of a mesh, as numbers of vertices, and the rim that they leave. */
final class FaceList {
    static final int MAX_TRIANGLES = 1_500_000;
    static final int MAX_CORNERS = 3 * MAX_TRIANGLES;

    /** How many vertices are sampled to show the shape of a mesh in a small picture. */
    private static final int BACKDROP = 6000;

    private int[] corners = new int[64];
    /** The places in {@link #corners} that follow a face's last corner. */
    private final BitSet ends = new BitSet();

    private int size;

    /** A face that has collapsed to a line has no sides. */
    void add(int... given) {
        if (size + given.length > MAX_CORNERS) {
            throw new BadInputException("The mesh has more than the limit of " + MAX_TRIANGLES + " triangles.");
        } else if (size + given.length > corners.length) {
            corners = Arrays.copyOf(corners, Math.min(MAX_CORNERS, 2 * (size + given.length)));
        }
        int end = size;
        for (int k = 0; k < given.length; k++) {
            if (given[k] != given[(k + 1) % given.length]) {
                corners[end++] = given[k];
            }
        }
        if (end - size >= 3) {
            size = end;
            ends.set(size);
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** The boundary of the mesh: the sides that only one face has. */
    Linework rim(IntFunction<Vec3> points) {
        int[] starts = IntStream.concat(IntStream.of(0), ends.stream()).toArray();
        int[] faces = distinct(starts);
        long[] sides = new long[size];
        int count = 0;
        for (int face : faces) {
            for (int k = starts[face]; k < starts[face + 1]; k++) {
                sides[count++] = side(k, starts, face);
            }
        }
        Arrays.sort(sides, 0, count);
        boolean foam = IntStream.range(2, count).anyMatch(k -> sides[k] == sides[k - 2]);
        Linework rim = new Linework(
                foam ? Linework.Source.RIM_OF_FOAM : Linework.Source.RIM,
                new Random(0)
                        .ints(BACKDROP, 0, size)
                        .map(k -> corners[k])
                        .distinct()
                        .mapToObj(points)
                        .toList());
        for (int face : faces) {
            for (int k = starts[face]; k < starts[face + 1]; k++) {
                long side = side(k, starts, face);
                int at = Arrays.binarySearch(sides, 0, count, side);
                if ((at == 0 || sides[at - 1] != side) && (at + 1 == count || sides[at + 1] != side)) {
                    rim.add(Bezier.line(points.apply(corners[k]), points.apply(next(k, starts, face))));
                }
            }
        }
        return rim;
    }

    /** The faces that repeat no earlier one. A sheet is often written twice, once for each of its sides. */
    private int[] distinct(int[] starts) {
        long[] hashes = new long[starts.length - 1];
        for (int face = 0; face < hashes.length; face++) {
            for (int k = starts[face]; k < starts[face + 1]; k++) {
                hashes[face] += VertexTable.mixed(side(k, starts, face));
            }
        }
        long[] sorted = hashes.clone();
        Arrays.sort(sorted);
        BitSet seen = new BitSet();
        IntStream.Builder first = IntStream.builder();
        for (int face = 0; face < hashes.length; face++) {
            int at = Arrays.binarySearch(sorted, hashes[face]);
            if (!seen.get(at)) {
                seen.set(at);
                first.add(face);
            }
        }
        return first.build().toArray();
    }

    private int next(int place, int[] starts, int face) {
        return corners[place + 1 < starts[face + 1] ? place + 1 : starts[face]];
    }

    /** A key for the side that starts at a corner, which is the same for both of its directions. */
    private long side(int place, int[] starts, int face) {
        int other = next(place, starts, face);
        return (long) Math.min(corners[place], other) * VertexTable.MOST + Math.max(corners[place], other);
    }
}
