package dev.soapfilm.scene;

import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A boundary as the user set it. A custom one remembers family, r and d, because touching r or d returns to them.
 *
 * @param custom the points A to D, or null for the family's own
 */
public record Boundary(Family family, double r, double d, @Nullable Quadrilateral custom, Route route) {
    public static final Boundary DEFAULT = of(Family.RULED2, 1, 1);

    public Boundary {
        Quadrilateral own = family.boundary(r, d);
        custom = custom == null && route != Route.ABCD ? own : custom;
    }

    public static Boundary of(Family family, double r, double d) {
        return new Boundary(family, r, d, null, Route.ABCD);
    }

    public static Boundary of(Quadrilateral corners) {
        return DEFAULT.withPoints(corners);
    }

    public boolean isCustom() {
        return custom != null;
    }

    /** The points in the order of their labels. */
    public Quadrilateral points() {
        return custom != null ? custom : family.boundary(r, d);
    }

    /** The points in the order in which the wire visits them. */
    public Quadrilateral wire() {
        return route.through(points());
    }

    public Boundary withPoints(Quadrilateral points) {
        return new Boundary(family, r, d, points, route);
    }

    public Boundary withPoint(int label, Vec3 point) {
        return withPoints(points().withCorner(label, point));
    }

    public Boundary withRoute(Route route) {
        return new Boundary(family, r, d, custom, route);
    }
}
