package dev.soapfilm.figure;

import dev.soapfilm.geometry.Vec3;
import java.util.List;

/** A shaded solid of revolution whose radii are in points. With no length it is a ball; with no end radius, a cone. */
public record Rod(Vec3 from, Vec3 to, double radius, double endRadius, int colour) {
    static Rod ball(Vec3 centre, double radius, int colour) {
        return new Rod(centre, centre, radius, radius, colour);
    }

    static List<Rod> arrow(Vec3 from, Vec3 vector, double headLength, int colour) {
        Vec3 tip = from.plus(vector);
        Vec3 neck = tip.plus(-Math.min(headLength, vector.length()), vector.unit());
        return List.of(new Rod(from, neck, 1.8, 1.8, colour), new Rod(neck, tip, 6, 0, colour));
    }

    public boolean isBall() {
        return from.equals(to);
    }
}
