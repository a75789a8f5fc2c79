package dev.soapfilm.solve.collocation;

import java.util.Arrays;

/**
 * L D Lᵀ of a graph Laplacian whose links are fixed and whose weights change, eliminating nodes in the order of their
 * numbers. Unlike EJML's Cholesky it solves for x, y and z in one pass over the factor, where the time goes.
 */
final class SparseFactor {
    private final int size;
    private final int[] from, to, slots, starts, rows, rowStarts, rowColumns;
    private final double[] values, pivots;

    /** Nodes from {@code size} on are held at zero. Each link has {@code from <= to}. */
    SparseFactor(int size, int[] from, int[] to) {
        this.size = size;
        this.from = from;
        this.to = to;
        int[] firstLink = new int[size];
        int[] nextLink = new int[from.length];
        Arrays.fill(firstLink, -1);
        for (int link = 0; link < from.length; link++) {
            if (to[link] < size && from[link] != to[link]) {
                nextLink[link] = firstLink[to[link]];
                firstLink[to[link]] = link;
            }
        }
        // Row k of L holds the paths from k's neighbours up the elimination tree.
        int[] parent = new int[size];
        int[] seen = new int[size];
        int[] columns = new int[8 * size + 8];
        starts = new int[size + 1];
        rowStarts = new int[size + 1];
        int count = 0;
        for (int k = 0; k < size; k++) {
            parent[k] = -1;
            seen[k] = k;
            columns = count + k > columns.length ? Arrays.copyOf(columns, 2 * (count + k)) : columns;
            for (int link = firstLink[k]; link >= 0; link = nextLink[link]) {
                for (int j = from[link]; seen[j] != k; j = parent[j]) {
                    parent[j] = parent[j] < 0 ? k : parent[j];
                    seen[j] = k;
                    starts[j + 1]++;
                    columns[count++] = j;
                }
            }
            rowStarts[k + 1] = count;
        }
        rowColumns = columns;
        for (int k = 0; k < size; k++) {
            starts[k + 1] += starts[k];
        }
        rows = new int[count];
        slots = new int[from.length];
        int[] next = starts.clone();
        for (int k = 0; k < size; k++) {
            for (int entry = rowStarts[k]; entry < rowStarts[k + 1]; entry++) {
                rows[next[columns[entry]]++] = k;
            }
            for (int link = firstLink[k]; link >= 0; link = nextLink[link]) {
                slots[link] = next[from[link]] - 1;
            }
        }
        values = new double[count];
        pivots = new double[size];
    }

    /** Factorises the matrix of the form Σ weight (x[from] - x[to])². */
    void factorise(double[] weights) {
        Arrays.fill(values, 0);
        Arrays.fill(pivots, 0);
        for (int link = 0; link < from.length; link++) {
            if (from[link] < size && from[link] != to[link]) {
                pivots[from[link]] += weights[link];
                if (to[link] < size) {
                    pivots[to[link]] += weights[link];
                    values[slots[link]] -= weights[link];
                }
            }
        }
        double[] column = new double[size];
        int[] next = starts.clone();
        for (int k = 0; k < size; k++) {
            for (int entry = rowStarts[k]; entry < rowStarts[k + 1]; entry++) {
                int j = rowColumns[entry];
                int at = next[j]++;
                double factor = values[at] * pivots[j];
                pivots[k] -= factor * values[at];
                for (int below = at + 1, end = starts[j + 1]; below < end; below++) {
                    column[rows[below]] += factor * values[below];
                }
            }
            for (int at = starts[k]; at < starts[k + 1]; at++) {
                values[at] = (values[at] - column[rows[at]]) / pivots[k];
                column[rows[at]] = 0;
            }
        }
    }

    /** Solves in place for three right sides, whose entries alternate. */
    void solve(double[] b) {
        for (int k = 0; k < size; k++) {
            double x = b[3 * k], y = b[3 * k + 1], z = b[3 * k + 2];
            for (int at = starts[k], end = starts[k + 1]; at < end; at++) {
                int row = 3 * rows[at];
                double value = values[at];
                b[row] -= value * x;
                b[row + 1] -= value * y;
                b[row + 2] -= value * z;
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            double scale = 1 / pivots[k];
            double x = b[3 * k] * scale, y = b[3 * k + 1] * scale, z = b[3 * k + 2] * scale;
            for (int at = starts[k], end = starts[k + 1]; at < end; at++) {
                int row = 3 * rows[at];
                double value = values[at];
                x -= value * b[row];
                y -= value * b[row + 1];
                z -= value * b[row + 2];
            }
            b[3 * k] = x;
            b[3 * k + 1] = y;
            b[3 * k + 2] = z;
        }
    }
}
