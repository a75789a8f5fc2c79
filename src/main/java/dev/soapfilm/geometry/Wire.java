package dev.soapfilm.geometry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/**
 * A boundary for a film: one closed loop, or two with a tube between them. Wires are immutable values.
 *
 * <p>Making one refuses, with a {@link BadInputException}, only what is quick to see, such as a coordinate that is not
 * finite. A wire that crosses itself or spans nothing is refused when it is solved.
 */
public sealed interface Wire permits Quadrilateral, Wire.Polygon, Wire.Spline, Wire.Curve, Wire.Sampled, Wire.Pair {
    /** The most corners that a loop may have. */
    int MAX_CORNERS = 24;

    /** The most points that a sampled loop may have. */
    int MAX_SAMPLES = 200_000;

    /** Returns the loop of straight edges through 3 to 24 corners. */
    static Polygon polygon(List<Vec3> corners) {
        return new Polygon(corners, Map.of());
    }

    /** Returns the smooth loop through 3 to 24 points. */
    static Spline spline(List<Vec3> corners) {
        return new Spline(corners);
    }

    /** Returns the loop that a function traces as its argument goes from 0 to 2π. */
    static Curve curve(DoubleFunction<Vec3> function) {
        return new Curve(function);
    }

    /** Returns the loop of which these points are samples, in order. */
    static Sampled sampled(List<Vec3> points) {
        return new Sampled(points);
    }

    /** Returns two loops, to be joined by a tube. */
    static Pair pair(Wire first, Wire second) {
        return new Pair(first, second);
    }

    /**
     * Corners joined by straight edges or circular arcs. Edge k runs from corner k to the next, counting from 0.
     *
     * @param corners 3 to 24, in order round the loop
     * @param arcs for each edge that is an arc, a point that it passes through
     */
    record Polygon(List<Vec3> corners, Map<Integer, Vec3> arcs) implements Wire {
        /** Copies and checks the corners and the arcs. */
        public Polygon {
            corners = WireChecks.corners(corners);
            arcs = WireChecks.arcs(arcs, corners.size());
        }

        /** Returns this polygon with an edge, counted from 0, replaced by the circular arc through a point. */
        public Polygon withArc(int edge, Vec3 through) {
            Map<Integer, Vec3> changed = new HashMap<>(arcs);
            changed.put(edge, through);
            return new Polygon(corners, changed);
        }
    }

    /**
     * The periodic cubic spline through some points, with the lengths of the chords between them as its parameter.
     *
     * @param corners 3 to 24, in order round the loop
     */
    record Spline(List<Vec3> corners) implements Wire {
        /** Copies and checks the points. */
        public Spline {
            corners = WireChecks.corners(corners);
        }
    }

    /**
     * A closed curve, which may have up to 24 kinks. Two curves are equal if their functions are.
     *
     * @param function gives the point at t from 0 to 2π; it must be free of side effects, as any thread may call it
     */
    record Curve(DoubleFunction<Vec3> function) implements Wire {
        /** Checks that the curve is closed, and finite at a sample of places. */
        public Curve {
            WireChecks.curve(function);
        }

        /** Returns the point at t, and refuses one that is not finite. */
        public Vec3 at(double t) {
            return WireChecks.pointOf(function, t);
        }
    }

    /**
     * A loop known by many points. It has a corner at each point where it turns far more sharply than at the points
     * nearby, up to 24 of them, and is a cubic spline in between. Repeated points count once.
     *
     * @param points 3 to 200,000, in order round the loop
     */
    record Sampled(List<Vec3> points) implements Wire {
        /** Copies and checks the points. */
        public Sampled {
            points = WireChecks.samples(points);
        }
    }

    /**
     * Two loops. It does not matter which way each runs or where it starts.
     *
     * @param first any wire but a pair
     * @param second any wire but a pair
     */
    record Pair(Wire first, Wire second) implements Wire {
        /** Checks that each is one loop. */
        public Pair {
            Require.given("first loop", first);
            Require.given("second loop", second);
            if (first instanceof Pair || second instanceof Pair) {
                throw new BadInputException("A film can span one loop or two, but not more.");
            }
        }
    }
}
