package dev.soapfilm.solve.periodic;

import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Crossings;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Decides whether the copies of a patch close up into a surface that never meets itself. */
final class Embedding {
    private static final int TOO_MANY_NEIGHBOURS = 1200;
    private static final int SAMPLES = 9;

    private Embedding() {}

    /** Returns the reason why they do not, or nothing. */
    static String obstacle(Quadrilateral boundary) {
        double angles = 0;
        for (int k = 0; k < 4; k++) {
            Vec3 back = boundary.corner(k - 1).minus(boundary.corner(k));
            Vec3 ahead = boundary.corner(k + 1).minus(boundary.corner(k));
            double angle = Math.atan2(back.cross(ahead).length(), back.dot(ahead));
            double share = Math.PI / angle;
            if (!(share > 1.5 && Math.abs(share - Math.rint(share)) < Tiling.TOLERANCE)) {
                double degrees = Math.toDegrees(angle);
                boolean looksEven = Math.abs(degrees - 180 / Math.rint(share)) < 0.01;
                return String.format(
                                Locale.ROOT,
                                looksEven ? "a corner's angle of %.4f°" : "a corner's angle of %.2f°",
                                degrees)
                        + " does not go evenly into 180°";
            }
            angles += angle;
        }
        if (angles > 2 * Math.PI - Tiling.TOLERANCE) {
            return "";
        }
        double reach = 1.3 * boundary.diameter();
        List<Copy> near = Tiling.spread(
                boundary,
                copy -> copy.move(boundary.centre()).distanceTo(boundary.centre()) < reach,
                TOO_MANY_NEIGHBOURS);
        if (near.size() >= TOO_MANY_NEIGHBOURS) {
            return "the half turns never close up into a crystal";
        }
        TriangleMesh interior = interior(boundary);
        Crossings original = new Crossings(interior);
        if (near.stream().skip(1).anyMatch(copy -> original.meets(interior.moved(copy::move)))) {
            return "this boundary's crystal cuts through itself";
        }
        return hasCrowdedWire(boundary, near) ? "this boundary's crystal meets itself along the wires" : "";
    }

    private static boolean hasCrowdedWire(Quadrilateral boundary, List<Copy> near) {
        return IntStream.range(0, 4)
                .anyMatch(wire -> near.stream()
                                .filter(copy -> Tiling.sharedWire(boundary, Copy.ORIGINAL, wire, copy) >= 0)
                                .count()
                        > 2);
    }

    /** The bilinear patch without a margin along its wires, where the copies meet by right. */
    private static TriangleMesh interior(Quadrilateral boundary) {
        MongeChart chart = MongeChart.of(boundary);
        return TriangleMesh.grid(
                SAMPLES - 1,
                k -> {
                    double u = (2.0 * Math.floorDiv(k, SAMPLES) + 1) / SAMPLES - 1;
                    double v = (2.0 * (k % SAMPLES) + 1) / SAMPLES - 1;
                    return chart.position(u, v, u * v);
                },
                k -> Vec3.ZERO);
    }
}
