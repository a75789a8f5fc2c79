package dev.soapfilm.solve.triangles;

import java.util.Arrays;

/** The girth of a tube where it is narrowest, measured round the rings of its subdivision. */
final class Neck {
    /** A stable tube is never nearly this narrow beside its smaller loop. */
    private static final double CLOSED = 0.06;

    private final int[] rings;

    Neck(Subdivision subdivision) {
        rings = new int[subdivision.size()];
        Arrays.setAll(rings, k -> (int)
                Math.round((subdivision.scaffold.flat(subdivision.place(k)).y() + 1) / 2 * subdivision.parts));
    }

    private double[] girths(Net net) {
        int[] triangles = net.subdivision.triangles;
        double[] girths = new double[net.parts() + 1];
        for (int corner = 0; corner < triangles.length; corner++) {
            int from = triangles[corner];
            int to = triangles[Tension.next(corner)];
            if (rings[from] == rings[to]) {
                girths[rings[from]] +=
                        net.position(from).distanceTo(net.position(to)) * (net.subdivision.fixed[from] ? 1 : 0.5);
            }
        }
        return girths;
    }

    boolean isClosed(Net net) {
        double[] girths = girths(net);
        return Arrays.stream(girths).min().orElseThrow() < CLOSED * Math.min(girths[0], girths[girths.length - 1]);
    }

    /** A cylinder of radius r shrinks to nothing in the time r²/2. */
    double timeToClose(Net net) {
        double[] girths = girths(net);
        double least = Arrays.stream(girths, 1, girths.length - 1).min().orElse(girths[0]);
        return Math.pow(least / (2 * Math.PI), 2) / 2;
    }
}
