package dev.soapfilm.wire.drawing;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.DisjointSets;
import dev.soapfilm.mesh.PointGrid;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.wire.Bezier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes a graph of loose spans: ends that agree become one point, and an end on another span parts that span. */
final class SpanGraph {
    /**
     * The most pairs of a point and a span that are looked at. A larger drawing is joined at the ends of its spans
     * only.
     */
    private static final long MOST_PAIRS = 20_000_000;
    /** The most pairs of a point and a span that are close enough to be measured. */
    private static final int MOST_TRIES = 1_000_000;
    /** Points that are no loose ends join across a gap only if it is under this share of the drawing. */
    private static final double CRACK = 1e-4;

    /**
     * Ends always meet across this share of the drawing. CAD programs write sixteen digits of points that were snapped,
     * imported or worked out to far fewer.
     */
    private static final double LEAST_REACH = 2e-6;

    final List<Vec3> points = new ArrayList<>();
    List<GraphSpan> spans = new ArrayList<>();
    /** How many spans lay on others. */
    int repeats;
    /** The farthest that an end was moved to meet another. */
    double widestGap;

    private final Tolerance tolerance;
    private final boolean isRim;

    /** A span between two numbered points, whose ends are right to within {@code reach}. */
    record GraphSpan(int from, int to, Bezier curve, double reach) {
        int other(int point) {
            return from + to - point;
        }

        /** Its curve, directed away from one of its points. */
        Bezier leaving(int point) {
            return from == point ? curve : curve.reversed();
        }
    }

    /** {@code scale} is the one at which the tolerance holds. */
    SpanGraph(Linework linework, Tolerance tolerance, double scale) {
        this.tolerance = tolerance;
        isRim = linework.source != Linework.Source.LINES;
        PointGrid grid = new PointGrid(linework.spans.get(0).span().start(), tolerance.noise());
        for (Linework.RoughSpan rough : linework.spans) {
            Bezier span = straightened(rough.span());
            double rounding = Math.max(1, rough.scale() / scale) * tolerance.reach() + rough.endError();
            double reach = Math.min(Math.max(rounding, LEAST_REACH * tolerance.size()), 0.01 * tolerance.size());
            spans.add(new GraphSpan(
                    number(span.start(), grid), number(span.end(), grid), span, Math.max(reach, tolerance.noise())));
        }
        dropRepeats();
        if (!spans.isEmpty()) {
            joinNearEnds();
            partAtEnds();
        }
    }

    private int number(Vec3 point, PointGrid grid) {
        List<Integer> near = grid.near(point);
        if (!near.isEmpty()) {
            return near.get(0);
        }
        grid.add(point);
        points.add(point.plus(Vec3.ZERO));
        return points.size() - 1;
    }

    /** A line in place of a straight cubic, as which drawing programs write lines. */
    private Bezier straightened(Bezier span) {
        Segment chord = new Segment(span.start(), span.end());
        return span.degree() > 2
                        && span.points().stream()
                                .allMatch(point ->
                                        chord.distanceTo(point) <= Math.min(tolerance.reach(), 1e-6 * span.extent()))
                ? Bezier.line(span.start(), span.end())
                : span;
    }

    /** Drops spans of no length, and those that lie on an earlier one. On a rim, the earlier one goes too. */
    private void dropRepeats() {
        Map<Long, List<Integer>> between = new HashMap<>();
        boolean[] gone = new boolean[spans.size()];
        for (int k = 0; k < spans.size(); k++) {
            GraphSpan span = spans.get(k);
            gone[k] = span.from == span.to && (span.curve.isLine() || span.curve.extent() <= 4 * span.reach);
            if (gone[k]) {
                continue;
            }
            long ends = (long) Math.min(span.from, span.to) * points.size() + Math.max(span.from, span.to);
            List<Integer> earlier = between.computeIfAbsent(ends, unused -> new ArrayList<>(1));
            int twin = earlier.stream()
                    .limit(16)
                    .filter(j -> coincide(span, spans.get(j)))
                    .findFirst()
                    .orElse(-1);
            if (twin < 0) {
                earlier.add(k);
            } else {
                gone[k] = true;
                gone[twin] = isRim;
                repeats += isRim ? 0 : 1;
            }
        }
        List<GraphSpan> all = spans;
        spans = IntStream.range(0, all.size())
                .filter(k -> !gone[k])
                .mapToObj(all::get)
                .toList();
    }

    private static boolean coincide(GraphSpan one, GraphSpan other) {
        return (one.curve.isLine() && other.curve.isLine())
                || DoubleStream.of(0.25, 0.5, 0.75)
                        .allMatch(t -> one.curve.at(t).distanceTo(other.curve.at(one.from == other.from ? t : 1 - t))
                                <= one.reach + other.reach);
    }

    /** How far each point may move to meet another. That must be little beside its spans, or they would collapse. */
    private double[] reaches() {
        int[] degrees = new int[points.size()];
        double[] reaches = new double[points.size()];
        double[] shortest = new double[points.size()];
        Arrays.fill(shortest, Double.POSITIVE_INFINITY);
        for (GraphSpan span : spans) {
            for (int point : new int[] {span.from, span.to}) {
                degrees[point]++;
                reaches[point] = Math.max(reaches[point], span.reach);
                shortest[point] = Math.min(shortest[point], span.curve.extent());
            }
        }
        for (int k = 0; k < reaches.length; k++) {
            double most = degrees[k] == 1 ? 0.9 * shortest[k] : Math.min(0.1 * shortest[k], CRACK * tolerance.size());
            reaches[k] = Math.min(reaches[k], most);
        }
        return reaches;
    }

    private void joinNearEnds() {
        double[] reaches = reaches();
        PointGrid grid = new PointGrid(
                points.get(0),
                Math.max(tolerance.noise(), Arrays.stream(reaches).max().orElseThrow()));
        DisjointSets same = new DisjointSets(points.size());
        long pairs = 0;
        for (int k = 0; k < points.size() && pairs < MOST_PAIRS; k++) {
            for (int j : grid.near(points.get(k))) {
                pairs++;
                double distance = points.get(k).distanceTo(points.get(j));
                if (distance <= Math.max(reaches[k], reaches[j]) && distance <= 4 * Math.min(reaches[k], reaches[j])) {
                    same.join(j, k);
                }
            }
            grid.add(points.get(k));
        }
        renumber(same);
    }

    /** Makes each set of points one. The spans keep their shapes until it is known which of them are part of a wire. */
    private void renumber(DisjointSets same) {
        for (int k = 0; k < points.size(); k++) {
            widestGap = Math.max(widestGap, points.get(k).distanceTo(points.get(same.representative(k))));
        }
        spans = spans.stream()
                .map(span -> new GraphSpan(
                        same.representative(span.from), same.representative(span.to), span.curve, span.reach))
                .toList();
        dropRepeats();
    }

    /** Splits each span at the points that lie on it, where another ends in a T. */
    private void partAtEnds() {
        if ((long) points.size() * spans.size() > MOST_PAIRS) {
            return;
        }
        double[] reaches = reaches();

        double widest = Arrays.stream(reaches).max().orElseThrow();
        DisjointSets same = new DisjointSets(points.size());
        List<GraphSpan> parts = new ArrayList<>();
        int tries = 0;
        for (GraphSpan span : spans) {
            Bounds box = Bounds.of(span.curve.points()).widened(widest);
            Vec3 centre = box.centre();
            double radius = centre.distanceTo(box.high());
            Map<Double, Integer> cuts = new TreeMap<>();
            for (int k = 0; k < points.size(); k++) {
                Vec3 point = points.get(k);
                if (k == span.from || k == span.to || reaches[k] == 0 || point.distanceTo(centre) > radius) {
                    continue;
                }
                double t = ++tries > MOST_TRIES
                        ? -1
                        : span.curve.passing(point, reaches[k]).orElse(-1);
                if (t < 0) {
                    continue;
                }
                int end = t < 0.5 ? span.from : span.to;
                if (t == 0 || t == 1 || point.distanceTo(points.get(end)) <= reaches[k]) {
                    same.join(k, end);
                } else {
                    cuts.put(t, k);
                    widestGap = Math.max(widestGap, point.distanceTo(span.curve.at(t)));
                }
            }
            cuts.put(1.0, span.to);
            int from = span.from;
            double start = 0;
            for (Map.Entry<Double, Integer> cut : cuts.entrySet()) {
                parts.add(new GraphSpan(
                        from,
                        cut.getValue(),
                        cuts.size() == 1 ? span.curve : span.curve.between(start, cut.getKey()),
                        span.reach));
                from = cut.getValue();
                start = cut.getKey();
            }
            Linework.requireRoom(parts.size());
        }
        spans = parts;
        renumber(same);
    }
}
