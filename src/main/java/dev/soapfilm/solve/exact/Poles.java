package dev.soapfilm.solve.exact;

/** The series of {@link Lattice}'s four functions round one point. */
final class Poles {
    private final double[] own, alongLong, opposite, alongShort;

    Poles(double[][] series) {
        own = series[0];
        alongLong = series[1];
        opposite = series[2];
        alongShort = series[3];
    }

    /** The series of Q. */
    double[] sum(Potential potential) {
        double[] sum = new double[own.length];
        for (int n = 0; n < sum.length; n++) {
            sum[n] = potential.own() * own[n]
                    + potential.alongLong() * alongLong[n]
                    + potential.opposite() * opposite[n]
                    + potential.alongShort() * alongShort[n];
        }
        sum[0] += potential.constant();
        return sum;
    }
}
