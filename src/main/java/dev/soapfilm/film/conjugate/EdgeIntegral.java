package dev.soapfilm.film.conjugate;

import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import java.util.function.DoubleFunction;

/** The change of the conjugate surface along a path on the film: ∫ n × dX. */
final class EdgeIntegral {
    /** Where the normal turns by less than this many radians, one step is as good as the film's own digits. */
    private static final double SLIGHT = 0.01;

    private static final int DEEPEST = 20;

    private final DoubleFunction<SurfacePoint> path;
    private final double tolerance;

    /** The path runs from 0 to 1. */
    EdgeIntegral(DoubleFunction<SurfacePoint> path, double diameter) {
        this.path = path;
        tolerance = 1e-9 * diameter;
    }

    Vec3 between(SurfacePoint start, SurfacePoint end) {
        return turn(start, end) < SLIGHT ? step(start, end) : halved(start, end, 0, 1, DEEPEST);
    }

    /** A step's error goes as the fifth power of its length, so two halves have a sixteenth of the whole's. */
    private Vec3 halved(SurfacePoint start, SurfacePoint end, double from, double to, int depth) {
        double half = (from + to) / 2;
        SurfacePoint middle = path.apply(half);
        Vec3 halves = step(start, middle).plus(step(middle, end));
        Vec3 gain = halves.minus(step(start, end));
        return gain.length() > tolerance && depth > 0
                ? halved(start, middle, from, half, depth - 1).plus(halved(middle, end, half, to, depth - 1))
                : halves.plus(1.0 / 15, gain);
    }

    /** At most about how far the normal turns between two neighbouring points. */
    static double turn(SurfacePoint start, SurfacePoint end) {
        double curvature = Math.sqrt(Math.max(Math.abs(start.gaussianCurvature()), Math.abs(end.gaussianCurvature())));
        return Math.max(
                curvature * start.position().distanceTo(end.position()),
                start.normal().distanceTo(end.normal()));
    }

    /**
     * With the chord e, the integral is (mean n - n''/12) × e + n' × X''/12 up to fifth order. The path leaves and arrives
     * along the chord's shadows on the tangent planes. Next to an obtuse corner the curvature is unbounded, and left out.
     */
    private static Vec3 step(SurfacePoint start, SurfacePoint end) {
        Vec3 chord = end.position().minus(start.position());
        Vec3 trapezium = start.normal().towards(end.normal(), 0.5).cross(chord);
        if (turn(start, end) > 1) {
            return trapezium;
        }
        Vec3 bend = start.normal().times(chord.dot(start.normal())).plus(-chord.dot(end.normal()), end.normal());
        Vec3 swerve = normalRate(end, chord).minus(normalRate(start, chord));
        return trapezium.plus(
                1.0 / 12, end.normal().minus(start.normal()).cross(bend).minus(swerve.cross(chord)));
    }

    /** Weingarten's equation: along a principal direction, dn = -k dX. */
    private static Vec3 normalRate(SurfacePoint point, Vec3 direction) {
        Vec3 first = point.principalDirection();
        Vec3 second = point.normal().cross(first);
        return first.times(-point.maxCurvature() * direction.dot(first))
                .plus(-point.minCurvature() * direction.dot(second), second);
    }
}
