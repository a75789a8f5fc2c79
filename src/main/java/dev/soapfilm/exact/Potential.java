package dev.soapfilm.exact;

import java.util.List;

/**
 * The coefficient Q = Σ ν_k ℘(z - corner k) + λ of the spinors' equation y'' = Q y, seen from one corner.
 *
 * @param nu in the order of {@link Lattice}'s functions
 */
record Potential(List<Double> nu, double lambda) {
    double[] combine(double[][] functions) {
        double[] sum = new double[functions[0].length];
        for (int k = 0; k < 4; k++) {
            double weight = nu.get(k);
            for (int n = 0; n < sum.length; n++) {
                sum[n] += weight * functions[k][n];
            }
        }
        sum[0] += lambda;
        return sum;
    }
}
