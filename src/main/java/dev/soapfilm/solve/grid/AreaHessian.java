package dev.soapfilm.solve.grid;

import dev.soapfilm.numerics.Grid;
import java.util.Arrays;

/**
 * A quadratic form Σ (uu s_u² + 2 uv s_u s_v + vv s_v²) in the slopes of a function s at the Gauss points. As a stencil
 * it is the same form for functions that are bilinear in each cell of the grid, which serves as its preconditioner.
 */
final class AreaHessian implements NinePointMatrix.Stencil {
    private final double[] nodes;
    private final double[] points;
    private final int[] cells;
    private final double[] uu, uv, vv;

    /** Entry [i][side][k][j] is the weight that grid point (i, j) gives to (i + side - 1, j + k - 1). */
    private final double[][][][] stencil;

    AreaHessian(Grid grid, double[] points) {
        this.nodes = grid.nodes();
        this.points = points;
        cells = new int[points.length];
        Arrays.setAll(cells, k -> {
            int found = Arrays.binarySearch(nodes, points[k]);
            return found >= 0 ? found : -found - 2;
        });
        uu = new double[points.length * points.length];
        uv = new double[uu.length];
        vv = new double[uu.length];
        stencil = new double[nodes.length][3][3][nodes.length];
    }

    /** Gives the form's weights at the Gauss point with this row-major index, once. */
    void set(int index, double weightUu, double weightUv, double weightVv) {
        uu[index] = weightUu;
        uv[index] = weightUv;
        vv[index] = weightVv;
        int i = cells[index / points.length];
        int j = cells[index % points.length];
        double width = nodes[i + 1] - nodes[i];
        double height = nodes[j + 1] - nodes[j];
        double s = (points[index / points.length] - nodes[i]) / width;
        double t = (points[index % points.length] - nodes[j]) / height;
        double[] inU = {(t - 1) / width, -t / width, (1 - t) / width, t / width};
        double[] inV = {(s - 1) / height, (1 - s) / height, -s / height, s / height};
        for (int p = 0; p < 4; p++) {
            double fluxU = weightUu * inU[p] + weightUv * inV[p];
            double fluxV = weightUv * inU[p] + weightVv * inV[p];
            for (int q = 0; q < 4; q++) {
                stencil[i + p / 2][1 + q / 2 - p / 2][1 + q % 2 - p % 2][j + p % 2] += fluxU * inU[q] + fluxV * inV[q];
            }
        }
    }

    /** Multiplies slopes by the weights, in place. */
    Flux weigh(Flux slopes) {
        double[] u = slopes.u().data;
        double[] v = slopes.v().data;
        for (int k = 0; k < u.length; k++) {
            double fluxU = uu[k] * u[k] + uv[k] * v[k];
            v[k] = uv[k] * u[k] + vv[k] * v[k];
            u[k] = fluxU;
        }
        return slopes;
    }

    @Override
    public void write(int line, int side, double[][] weights) {
        for (int k = 0; k < 3; k++) {
            System.arraycopy(stencil[line + 1][side][k], 1, weights[k], 0, weights[k].length);
        }
    }
}
