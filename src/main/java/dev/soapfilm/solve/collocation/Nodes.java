package dev.soapfilm.solve.collocation;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Lobatto;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * A partition's nodes at one degree. Pieces share those on their borders. They are numbered in a good order for
 * elimination: each piece's own by nested dissection, then the borders, and last those on the wire.
 */
final class Nodes {
    final Partition partition;
    final int degree;
    final List<Patch> patches = new ArrayList<>();
    final int free;
    final Place[] places;

    private final List<Place> found = new ArrayList<>();
    private final Map<List<Place>, int[]> borders = new HashMap<>();

    /** A piece with its nodes, in rows of equal s. */
    @SuppressWarnings("ArrayRecordComponent")
    record Patch(Piece piece, Lobatto s, Lobatto t, int[] nodes) {
        DMatrixRMaj table() {
            return new DMatrixRMaj(s.size(), t.size());
        }

        Place place(int index) {
            return piece.place(s.nodes()[index / t.size()], t.nodes()[index % t.size()]);
        }

        /** One of the three coordinates, which alternate in {@code values}. */
        DMatrixRMaj gather(double[] values, int axis, DMatrixRMaj table) {
            for (int k = 0; k < nodes.length; k++) {
                table.data[k] = values[3 * nodes[k] + axis];
            }
            return table;
        }
    }

    Nodes(Partition partition, int degree) {
        this.partition = partition;
        this.degree = degree;
        Lobatto lesser = Lobatto.of(partition.lesserDegree(degree));
        for (Piece piece : partition.pieces) {
            Lobatto s = piece.isFan() ? Lobatto.of(degree) : lesser;
            Patch patch = new Patch(piece, s, lesser, new int[s.size() * lesser.size()]);
            patches.add(patch);
            dissect(patch, 1, s.size() - 1, 1, lesser.size() - 1);
        }
        int inner = found.size();
        for (Patch patch : patches) {
            int width = patch.t().size();
            int height = patch.s().size();
            share(patch, 0, width, height);
            share(patch, width - 1, width, height);
            share(patch, 0, 1, width);
            share(patch, (height - 1) * width, 1, width);
        }
        int[] numbers = new int[found.size()];
        places = new Place[found.size()];
        int count = 0;
        int last = found.size();
        // Eliminating the centre any sooner than last would couple every spoke with every other.
        int centre = partition.domain.isTube() ? -1 : found.indexOf(new Place(0, 0));
        for (int k = 0; k < numbers.length; k++) {
            double z = found.get(k).z();
            if (k >= inner && (z == 1 || (z == 0 && partition.domain.isTube()))) {
                numbers[k] = --last;
            } else if (k != centre) {
                numbers[k] = count++;
            }
        }
        if (centre >= 0) {
            numbers[centre] = count++;
        }
        IntStream.range(0, numbers.length).forEach(k -> places[numbers[k]] = found.get(k));
        free = count;
        patches.forEach(patch -> Arrays.setAll(patch.nodes(), k -> numbers[patch.nodes()[k]]));
    }

    private void dissect(Patch patch, int top, int bottom, int left, int right) {
        if (top >= bottom || left >= right) {
            return;
        }
        boolean tall = bottom - top > right - left;
        int middle = tall ? (top + bottom) / 2 : (left + right) / 2;
        dissect(patch, top, tall ? middle : bottom, left, tall ? right : middle);
        dissect(patch, tall ? middle + 1 : top, bottom, tall ? left : middle + 1, right);
        for (int k = tall ? left : top; k < (tall ? right : bottom); k++) {
            int index = tall ? middle * patch.t().size() + k : k * patch.t().size() + middle;
            patch.nodes()[index] = add(patch.place(index));
        }
    }

    private int add(Place place) {
        found.add(place);
        return found.size() - 1;
    }

    private Place vertex(Place place) {
        return place.z() == 0 && !partition.domain.isTube() ? new Place(0, 0) : place.wrapped();
    }

    /** Numbers one side of a piece, which is known by its two ends. */
    private void share(Patch patch, int first, int stride, int count) {
        Place from = vertex(patch.place(first));
        Place to = vertex(patch.place(first + (count - 1) * stride));
        int[] reversed = borders.get(List.of(to, from));
        int[] side = borders.get(List.of(from, to));
        if (side == null) {
            int[] made = new int[count];
            for (int k = 0; k < count; k++) {
                if (k == 0 || k == count - 1 || from.equals(to)) {
                    Place end = k == 0 ? from : to;
                    made[k] = borders.computeIfAbsent(List.of(end), key -> new int[] {add(end)})[0];
                } else if (reversed != null) {
                    made[k] = reversed[count - 1 - k];
                } else {
                    Place place = patch.place(first + k * stride);
                    made[k] = add(from.z() == to.z() ? new Place(place.turn(), from.z()) : place);
                }
            }
            borders.put(List.of(from, to), made);
            side = made;
        }
        for (int k = 0; k < count; k++) {
            patch.nodes()[first + k * stride] = side[k];
        }
    }

    /** The scaled positions of a surface's nodes. */
    double[] sample(Function<Place, Vec3> surface) {
        double[] values = new double[3 * places.length];
        for (int k = 0; k < free; k++) {
            set(values, k, partition.scaled(surface.apply(places[k])));
        }
        return pinned(values);
    }

    /** Puts the nodes of the rims on the wire. */
    double[] pinned(double[] values) {
        for (int k = free; k < places.length; k++) {
            set(values, k, partition.scaled(partition.domain.rim(places[k])));
        }
        return values;
    }

    private static void set(double[] values, int node, Vec3 point) {
        values[3 * node] = point.x();
        values[3 * node + 1] = point.y();
        values[3 * node + 2] = point.z();
    }
}
