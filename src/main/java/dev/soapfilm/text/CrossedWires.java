package dev.soapfilm.text;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import java.util.Optional;

/** Four corners in a plane whose wires cross, as they do when a grid's corners are listed row by row. */
public final class CrossedWires {
    /** How far apart two wires may pass, as a share of the boundary's size, for corners typed to a few digits. */
    private static final double MISS = 1e-4;

    private CrossedWires() {}

    /** "ABDC" or "ACBD", if the wires cross as given and do not in that order. */
    public static Optional<String> betterOrder(Quadrilateral corners) {
        return cross(corners, 1) ? Optional.of("ABDC") : cross(corners, 0) ? Optional.of("ACBD") : Optional.empty();
    }

    /** A sentence that names the wires that cross and the better order, if there is one. */
    public static Optional<String> notice(Quadrilateral corners) {
        return betterOrder(corners)
                .map(order -> "The wires " + (order.equals("ABDC") ? "BC and DA" : "AB and CD")
                        + " cross in a plane; with the corners in the order " + String.join(", ", order.split("", 4))
                        + " they do not.");
    }

    /** Whether the wire from this corner and the opposite one meet away from their ends. */
    private static boolean cross(Quadrilateral corners, int first) {
        double scale = 1 / corners.diameter();
        Vec3 u = corners.corner(first + 1).minus(corners.corner(first)).times(scale);
        Vec3 v = corners.corner(first + 3).minus(corners.corner(first + 2)).times(scale);
        Vec3 w = corners.corner(first + 2).minus(corners.corner(first)).times(scale);
        Vec3 normal = u.cross(v);
        double square = normal.dot(normal);
        double s = w.cross(v).dot(normal) / square;
        double t = w.cross(u).dot(normal) / square;
        return square > 1e-24
                && Math.abs(w.dot(normal)) <= MISS * square
                && Math.min(Math.min(s, 1 - s), Math.min(t, 1 - t)) > 1e-9;
    }
}
