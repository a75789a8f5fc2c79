package dev.soapfilm.solve.mesh;

/** A symmetric matrix on the {@link Directions} of a mesh. It keeps its diagonal, and by rows what lies left of it. */
final class MeshMatrix {
    final double[] diagonal;
    final double[] values;

    private final int[] rowStarts, columns;

    MeshMatrix(MatrixPattern pattern) {
        rowStarts = pattern.rowStarts;
        columns = pattern.columns;
        diagonal = new double[pattern.size];
        values = new double[columns.length];
    }

    double[] times(double[] x) {
        double[] product = new double[x.length];
        for (int row = 0; row < x.length; row++) {
            double sum = diagonal[row] * x[row];
            for (int at = rowStarts[row]; at < rowStarts[row + 1]; at++) {
                sum += values[at] * x[columns[at]];
                product[columns[at]] += values[at] * x[row];
            }
            product[row] = sum;
        }
        return product;
    }

    /** A sweep of Gauss and Seidel's iteration from zero. Adds the residual that is left to the last array. */
    double[] sweepForwards(double[] right, double[] residual) {
        double[] x = new double[right.length];
        for (int row = 0; row < x.length; row++) {
            int start = rowStarts[row], end = rowStarts[row + 1];
            double sum = right[row];
            for (int at = start; at < end; at++) {
                sum -= values[at] * x[columns[at]];
            }
            double value = sum / diagonal[row];
            x[row] = value;
            for (int at = start; at < end; at++) {
                residual[columns[at]] -= values[at] * value;
            }
        }
        return x;
    }

    /** Improves x by a sweep in the other direction, which makes the pair of them symmetric. */
    void sweepBackwards(double[] right, double[] x) {
        double[] rest = right.clone();
        for (int row = x.length - 1; row >= 0; row--) {
            int start = rowStarts[row], end = rowStarts[row + 1];
            double sum = rest[row];
            for (int at = start; at < end; at++) {
                sum -= values[at] * x[columns[at]];
            }
            double value = sum / diagonal[row];
            x[row] = value;
            for (int at = start; at < end; at++) {
                rest[columns[at]] -= values[at] * value;
            }
        }
    }
}
