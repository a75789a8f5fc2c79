package dev.soapfilm.numerics;

import java.util.Arrays;

/**
 * L D Lᵀ of a sparse symmetric matrix whose pattern is fixed and whose values change. Unlike EJML's factorisation it can
 * solve for x, y and z in one pass over the factor, where the time goes. See T. A. Davis, "Direct Methods for Sparse
 * Linear Systems", SIAM, 2006, chapter 4. Several threads may solve at once, while none factorises.
 */
public final class SparseCholesky {
    private final int size;

    /** The unknown that is eliminated at each step. All other arrays count unknowns by their steps. */
    private final int[] order;

    /** Where each link's value belongs in the factor. */
    private final int[] slots;

    private final int[] columnStarts, rows, rowStarts, columns;
    private final double[] values, pivots;

    /**
     * The entries off the diagonal are links between two different unknowns. A link may be repeated, and its values
     * are then added.
     *
     * @param order the unknowns in the order of their elimination, such as {@link NestedDissection} gives
     */
    public SparseCholesky(int[] from, int[] to, int[] order) {
        this.order = order;
        size = order.length;
        int[] rank = new int[size];
        for (int k = 0; k < size; k++) {
            rank[order[k]] = k;
        }
        int[] earlier = new int[from.length];
        int[] firstLink = new int[size];
        int[] nextLink = new int[from.length];
        Arrays.fill(firstLink, -1);
        for (int link = 0; link < from.length; link++) {
            int later = Math.max(rank[from[link]], rank[to[link]]);
            earlier[link] = Math.min(rank[from[link]], rank[to[link]]);
            nextLink[link] = firstLink[later];
            firstLink[later] = link;
        }
        columnStarts = new int[size + 1];
        rowStarts = new int[size + 1];
        columns = findPattern(earlier, firstLink, nextLink);
        rows = new int[rowStarts[size]];
        slots = new int[from.length];
        int[] next = columnStarts.clone();
        for (int k = 0; k < size; k++) {
            for (int entry = rowStarts[k]; entry < rowStarts[k + 1]; entry++) {
                rows[next[columns[entry]]++] = k;
            }
            for (int link = firstLink[k]; link >= 0; link = nextLink[link]) {
                slots[link] = next[earlier[link]] - 1;
            }
        }
        values = new double[rows.length];
        pivots = new double[size];
    }

    /** Room for another factor with the same pattern, which is shared. */
    public SparseCholesky(SparseCholesky like) {
        size = like.size;
        order = like.order;
        slots = like.slots;
        columnStarts = like.columnStarts;
        rows = like.rows;
        rowStarts = like.rowStarts;
        columns = like.columns;
        values = new double[rows.length];
        pivots = new double[size];
    }

    /** Row k of L holds the paths from k's neighbours up the elimination tree. Fills both arrays of starts. */
    private int[] findPattern(int[] earlier, int[] firstLink, int[] nextLink) {
        int[] parent = new int[size];
        int[] seen = new int[size];
        int[] found = new int[16 * size];
        int count = 0;
        for (int k = 0; k < size; k++) {
            parent[k] = -1;
            seen[k] = k;
            found = count + k > found.length ? Arrays.copyOf(found, 2 * (count + k)) : found;
            for (int link = firstLink[k]; link >= 0; link = nextLink[link]) {
                for (int j = earlier[link]; seen[j] != k; j = parent[j]) {
                    parent[j] = parent[j] < 0 ? k : parent[j];
                    seen[j] = k;
                    columnStarts[j + 1]++;
                    found[count++] = j;
                }
            }
            rowStarts[k + 1] = count;
        }
        for (int k = 0; k < size; k++) {
            columnStarts[k + 1] += columnStarts[k];
        }
        return found;
    }

    /** Factorises the matrix with this diagonal and these values on its links. Returns whether it is positive definite. */
    public boolean factorise(double[] diagonal, double[] links) {
        Arrays.fill(values, 0);
        for (int link = 0; link < slots.length; link++) {
            values[slots[link]] += links[link];
        }
        double[] column = new double[size];
        int[] next = columnStarts.clone();
        boolean positive = true;
        for (int k = 0; k < size; k++) {
            double pivot = diagonal[order[k]];
            for (int entry = rowStarts[k]; entry < rowStarts[k + 1]; entry++) {
                int j = columns[entry];
                int at = next[j]++;
                double factor = values[at] * pivots[j];
                pivot -= factor * values[at];
                for (int below = at + 1, end = columnStarts[j + 1]; below < end; below++) {
                    column[rows[below]] += factor * values[below];
                }
            }
            for (int at = columnStarts[k]; at < columnStarts[k + 1]; at++) {
                values[at] = (values[at] - column[rows[at]]) / pivot;
                column[rows[at]] = 0;
            }
            pivots[k] = pivot;
            positive &= pivot > 0;
        }
        return positive;
    }

    /** How many eigenvalues of the factorised matrix are not positive. By Sylvester's law, as many pivots are not. */
    public int index() {
        int index = 0;
        for (double pivot : pivots) {
            index += pivot > 0 ? 0 : 1;
        }
        return index;
    }

    /** Returns the solution for one right side. */
    public double[] solve(double[] right) {
        double[] b = new double[size];
        for (int k = 0; k < size; k++) {
            b[k] = right[order[k]];
        }
        for (int k = 0; k < size; k++) {
            double x = b[k];
            for (int at = columnStarts[k], end = columnStarts[k + 1]; at < end; at++) {
                b[rows[at]] -= values[at] * x;
            }
        }
        double[] solution = new double[size];
        for (int k = size - 1; k >= 0; k--) {
            double x = b[k] / pivots[k];
            for (int at = columnStarts[k], end = columnStarts[k + 1]; at < end; at++) {
                x -= values[at] * b[rows[at]];
            }
            b[k] = x;
            solution[order[k]] = x;
        }
        return solution;
    }

    /** Returns the solutions for three right sides, whose entries alternate. Entries past the unknowns are copied. */
    public double[] solveThree(double[] right) {
        double[] b = new double[3 * size];
        for (int k = 0; k < size; k++) {
            b[3 * k] = right[3 * order[k]];
            b[3 * k + 1] = right[3 * order[k] + 1];
            b[3 * k + 2] = right[3 * order[k] + 2];
        }
        for (int k = 0; k < size; k++) {
            double x = b[3 * k], y = b[3 * k + 1], z = b[3 * k + 2];
            for (int at = columnStarts[k], end = columnStarts[k + 1]; at < end; at++) {
                int row = 3 * rows[at];
                double value = values[at];
                b[row] -= value * x;
                b[row + 1] -= value * y;
                b[row + 2] -= value * z;
            }
        }
        double[] solution = right.clone();
        for (int k = size - 1; k >= 0; k--) {
            double scale = 1 / pivots[k];
            double x = b[3 * k] * scale, y = b[3 * k + 1] * scale, z = b[3 * k + 2] * scale;
            for (int at = columnStarts[k], end = columnStarts[k + 1]; at < end; at++) {
                int row = 3 * rows[at];
                double value = values[at];
                x -= value * b[row];
                y -= value * b[row + 1];
                z -= value * b[row + 2];
            }
            b[3 * k] = x;
            b[3 * k + 1] = y;
            b[3 * k + 2] = z;
            solution[3 * order[k]] = x;
            solution[3 * order[k] + 1] = y;
            solution[3 * order[k] + 2] = z;
        }
        return solution;
    }
}
