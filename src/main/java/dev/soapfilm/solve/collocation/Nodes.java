package dev.soapfilm.solve.collocation;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Vectors;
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
    final List<PieceGrid> grids = new ArrayList<>();
    final int free;
    final DomainPoint[] places;

    private final List<DomainPoint> found = new ArrayList<>();
    private final Map<List<DomainPoint>, int[]> borders = new HashMap<>();

    /** A piece with its nodes, in rows of equal s. */
    @SuppressWarnings("ArrayRecordComponent")
    record PieceGrid(Piece piece, Lobatto s, Lobatto t, int[] nodes) {
        DMatrixRMaj table() {
            return new DMatrixRMaj(s.size(), t.size());
        }

        DomainPoint place(int index) {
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
            PieceGrid grid = new PieceGrid(piece, s, lesser, new int[s.size() * lesser.size()]);
            grids.add(grid);
            dissect(grid, 1, s.size() - 1, 1, lesser.size() - 1);
        }
        int inner = found.size();
        for (PieceGrid grid : grids) {
            int width = grid.t().size();
            int height = grid.s().size();
            share(grid, 0, width, height);
            share(grid, width - 1, width, height);
            share(grid, 0, 1, width);
            share(grid, (height - 1) * width, 1, width);
        }
        int[] numbers = new int[found.size()];
        places = new DomainPoint[found.size()];
        int count = 0;
        int last = found.size();
        // Eliminating the centre any sooner than last would couple every spoke with every other.
        int centre = partition.domain.isTube() ? -1 : found.indexOf(new DomainPoint(0, 0));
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
        grids.forEach(grid -> Arrays.setAll(grid.nodes(), k -> numbers[grid.nodes()[k]]));
    }

    private void dissect(PieceGrid grid, int top, int bottom, int left, int right) {
        if (top >= bottom || left >= right) {
            return;
        }
        boolean tall = bottom - top > right - left;
        int middle = tall ? (top + bottom) / 2 : (left + right) / 2;
        dissect(grid, top, tall ? middle : bottom, left, tall ? right : middle);
        dissect(grid, tall ? middle + 1 : top, bottom, tall ? left : middle + 1, right);
        for (int k = tall ? left : top; k < (tall ? right : bottom); k++) {
            int index = tall ? middle * grid.t().size() + k : k * grid.t().size() + middle;
            grid.nodes()[index] = add(grid.place(index));
        }
    }

    private int add(DomainPoint place) {
        found.add(place);
        return found.size() - 1;
    }

    private DomainPoint vertex(DomainPoint place) {
        return place.z() == 0 && !partition.domain.isTube() ? new DomainPoint(0, 0) : place.wrapped();
    }

    /** Numbers one side of a piece, which is known by its two ends. */
    private void share(PieceGrid grid, int first, int stride, int count) {
        DomainPoint from = vertex(grid.place(first));
        DomainPoint to = vertex(grid.place(first + (count - 1) * stride));
        int[] reversed = borders.get(List.of(to, from));
        int[] side = borders.get(List.of(from, to));
        if (side == null) {
            int[] made = new int[count];
            for (int k = 0; k < count; k++) {
                if (k == 0 || k == count - 1 || from.equals(to)) {
                    DomainPoint end = k == 0 ? from : to;
                    made[k] = borders.computeIfAbsent(List.of(end), key -> new int[] {add(end)})[0];
                } else if (reversed != null) {
                    made[k] = reversed[count - 1 - k];
                } else {
                    DomainPoint place = grid.place(first + k * stride);
                    made[k] = add(from.z() == to.z() ? new DomainPoint(place.turn(), from.z()) : place);
                }
            }
            borders.put(List.of(from, to), made);
            side = made;
        }
        for (int k = 0; k < count; k++) {
            grid.nodes()[first + k * stride] = side[k];
        }
    }

    /** The scaled positions of a surface's nodes. */
    double[] sample(Function<DomainPoint, Vec3> surface) {
        double[] values = new double[3 * places.length];
        for (int k = 0; k < free; k++) {
            Vectors.set(values, k, partition.scaled(surface.apply(places[k])));
        }
        return pinned(values);
    }

    /** Puts the nodes of the boundaries on the wire. */
    double[] pinned(double[] values) {
        for (int k = free; k < places.length; k++) {
            Vectors.set(values, k, partition.scaled(partition.domain.onWire(places[k])));
        }
        return values;
    }
}
