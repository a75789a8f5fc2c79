package dev.soapfilm.wire.drawing;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.text.Digits;
import dev.soapfilm.wire.Bezier;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.SampledCurves;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Decides whether the points round a loop are a polygon's corners or a smooth curve's samples. */
final class PointReading {
    /** Points are smoothed only if that changes the area by less than this share. */
    private static final double LITTLE = 1e-3;
    /** The most that smoothing may sweep, as a share of the area, even where gains and losses cancel. */
    private static final double MOST_SWEPT = 4e-3;
    /** Points are taken for a rounded curve if there are so many corners to each straight run. */
    private static final int CORNERS_IN_A_RUN = 3;

    private final Tolerance tolerance;
    private final Joining joining;
    private final Consumer<String> notices;

    PointReading(Tolerance tolerance, Joining joining, Consumer<String> notices) {
        this.tolerance = tolerance;
        this.joining = joining;
        this.notices = notices;
    }

    /**
     * Reads the points round a loop. {@code listed} says that the user chose each one, and that no program subdivided
     * the wires.
     */
    Outline of(List<Vec3> given, boolean listed) {
        if (given.size() <= (listed ? Wire.MAX_CORNERS : 4)) {
            return few(given);
        }
        List<Vec3> points = IntStream.range(0, given.size())
                .filter(k -> given.get(k).distanceTo(given.get(Math.floorMod(k - 1, given.size()))) > tolerance.noise())
                .mapToObj(given::get)
                .toList();
        if (points.size() < 3) {
            throw new BadInputException("The loop has fewer than three different points, so it spans no surface.");
        }
        List<Vec3> corners = corners(points, true);
        if (joining == Joining.STRAIGHT
                || (corners.size() <= Wire.MAX_CORNERS && !(listed && joining == Joining.SMOOTH))) {
            return few(announced(points, corners));
        }
        Tolerance rounding = tolerance.withStep(
                Math.max(tolerance.step(), WrittenPrecision.of(points).grain(tolerance.size())));
        StraightRuns runs = new StraightRuns(points, true, rounding);
        if (rounding.step() > 0 && corners.size() >= CORNERS_IN_A_RUN * runs.count() && runs.count() > 2) {
            List<Vec3> nodes = Denoising.of(points, runs.corners(), rounding);
            List<Bezier> spans = SampledCurves.spans(nodes);
            if (!spans.isEmpty()) {
                notices.accept(
                        "The " + given.size() + " points are rounded to " + Digits.brief(rounding.step(), 1)
                                + ", so a smooth curve was fitted to them, and the error estimate covers the rounding. --straight joins them as they are.");
                return new Outline.Samples(nodes, sweptByRounding(spans, rounding));
            }
        }
        return smoothedOrNot(points, corners);
    }

    /** Drops the points along straight wires, and says so. */
    List<Vec3> merged(List<Vec3> points, boolean closed) {
        return announced(points, corners(points, closed));
    }

    /** Returns the corners, and says so if they are fewer than the points. */
    private List<Vec3> announced(List<Vec3> points, List<Vec3> corners) {
        if (corners.size() < points.size()) {
            String within = tolerance.step() > tolerance.noise()
                    ? " to within their last digit, " + Digits.brief(tolerance.step(), 1) + ","
                    : "";
            notices.accept("Points that lie on a straight wire" + within + " were not taken for corners.");
        }
        return corners;
    }

    /** The second pass drops points that lie exactly in line, where rounding leaves the corners in doubt. */
    private List<Vec3> corners(List<Vec3> points, boolean closed) {
        List<Vec3> rounded = new StraightRuns(points, closed, tolerance).merged();
        return new StraightRuns(rounded, closed, tolerance.withStep(0)).merged();
    }

    private Outline few(List<Vec3> corners) {
        return joining == Joining.SMOOTH ? new Outline.Spline(corners) : polygon(corners);
    }

    private static Outline polygon(List<Vec3> corners) {
        Network.requireEdges(corners.size());
        return new Outline.Edges(corners, Network.cycle(corners.size()), Map.of());
    }

    private Outline smoothedOrNot(List<Vec3> points, List<Vec3> corners) {
        List<Bezier> spans = SampledCurves.spans(points);
        if (spans.isEmpty()) {
            return few(announced(points, corners));
        } else if (joining == Joining.SMOOTH) {
            return new Outline.Samples(points, 0);
        }
        Difference difference = Difference.of(spans);
        boolean little = difference.net <= LITTLE * difference.area && difference.swept <= MOST_SWEPT * difference.area;
        if (!little && corners.size() <= Network.MAX_EDGES) {
            notices.accept("The " + points.size()
                    + " points were joined by straight wires. If they sample a curve, give --smooth.");
            return polygon(announced(points, corners));
        }
        notices.accept(
                "The " + points.size()
                        + " points were joined by a smooth curve, and the error estimate covers the difference from straight wires. --smooth or --straight decides it.");
        return new Outline.Samples(points, 1.05 * difference.swept + sweptByRounding(spans, tolerance));
    }

    /** A least area changes by no more than the area that its wire sweeps. */
    private static double sweptByRounding(List<Bezier> spans, Tolerance rounding) {
        return spans.stream().mapToDouble(Bezier::extent).sum() * rounding.step() * Math.sqrt(3) / 2;
    }

    /**
     * How cubic spans differ from their chords, with the cone from their centre standing in for the film.
     *
     * @param net the change in the cone's area, with a margin where the cone is steep, and so unlike the film
     * @param swept the area between the spans and the chords
     */
    private record Difference(double area, double net, double swept) {
        static Difference of(List<Bezier> spans) {
            Vec3 centre = Points.mean(spans.stream().map(Bezier::start).toList());
            List<Vec3> triangles = spans.stream()
                    .map(span -> span.start()
                            .minus(centre)
                            .cross(span.end().minus(centre))
                            .times(0.5))
                    .toList();
            Vec3 axis = Points.mean(triangles);
            double area = 0;
            double net = 0;
            double swept = 0;
            double unsure = 0;
            for (int k = 0; k < spans.size(); k++) {
                Bezier span = spans.get(k);
                // A triangle that faces backwards counts against the others, which is exact for any flat loop.
                Vec3 normal = triangles.get(k).unit().times(triangles.get(k).dot(axis) < 0 ? -1 : 1);
                area += triangles.get(k).dot(normal);
                Vec3 chord = span.end().minus(span.start());
                for (int node = 1; node <= 3; node++) {
                    Vec3 strip =
                            span.at(node / 4.0).minus(span.start()).cross(chord).times(node == 2 ? 1.0 / 6 : 1.0 / 3);
                    net += strip.dot(normal);
                    swept += strip.length();
                    unsure += strip.length() * normal.cross(axis.unit()).length();
                }
            }
            return new Difference(Math.abs(area), Math.min(swept, Math.abs(net) + unsure), swept);
        }
    }
}
