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
final class Joints {
    /** The most pairs of a point and a span that are tried. A larger drawing joins at its ends only. */
    private static final long MOST_PAIRS = 20_000_000;
    /** The same for pairs that are close enough to need measuring. */
    private static final int MOST_TRIES = 1_000_000;
    /** Points that are no loose ends join across a gap only if it is under this share of the drawing. */
    private static final double CRACK = 1e-4;

    final List<Vec3> points = new ArrayList<>();
    List<Stroke> strokes = new ArrayList<>();
    /** How many spans lay on others. */
    int repeats;
    /** The farthest that an end was moved to meet another. */
    double widestGap;

    private final Tolerance tolerance;
    private final boolean isRim;

    /** A span between two numbered points, whose ends are right to within {@code reach}. */
    record Stroke(int from, int to, Bezier span, double reach) {
        int other(int point) {
            return from + to - point;
        }
    }

    /** {@code scale} is the one at which the tolerance holds. */
    Joints(Linework linework, Tolerance tolerance, double scale) {
        this.tolerance = tolerance;
        isRim = linework.kind != Linework.Kind.LINES;
        PointGrid grid = new PointGrid(linework.marks.get(0).span().start(), tolerance.noise());
        for (Linework.Mark mark : linework.marks) {
            Bezier span = straightened(mark.span());
            double reach = Math.min(
                    Math.max(1, mark.scale() / scale) * tolerance.reach() + mark.play(), 0.01 * tolerance.size());
            strokes.add(new Stroke(
                    number(span.start(), grid), number(span.end(), grid), span, Math.max(reach, tolerance.noise())));
        }
        dropRepeats();
        if (!strokes.isEmpty()) {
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

    /** Drawing programs write straight lines as cubics. */
    private Bezier straightened(Bezier span) {
        Segment chord = new Segment(span.start(), span.end());
        return span.degree() > 2
                        && span.points().stream()
                                .allMatch(point ->
                                        chord.distanceTo(point) <= Math.min(tolerance.reach(), 1e-6 * span.extent()))
                ? Bezier.line(span.start(), span.end())
                : span;
    }

    /** Drops strokes of no length, and those that lie on an earlier one. On a rim, the earlier one goes too. */
    private void dropRepeats() {
        Map<Long, List<Integer>> between = new HashMap<>();
        boolean[] gone = new boolean[strokes.size()];
        for (int k = 0; k < strokes.size(); k++) {
            Stroke stroke = strokes.get(k);
            gone[k] = stroke.from == stroke.to && (stroke.span.isLine() || stroke.span.extent() <= 4 * stroke.reach);
            if (gone[k]) {
                continue;
            }
            long ends = (long) Math.min(stroke.from, stroke.to) * points.size() + Math.max(stroke.from, stroke.to);
            List<Integer> earlier = between.computeIfAbsent(ends, unused -> new ArrayList<>(1));
            int twin = earlier.stream()
                    .limit(16)
                    .filter(j -> coincide(stroke, strokes.get(j)))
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
        List<Stroke> all = strokes;
        strokes = IntStream.range(0, all.size())
                .filter(k -> !gone[k])
                .mapToObj(all::get)
                .toList();
    }

    private static boolean coincide(Stroke one, Stroke other) {
        return (one.span.isLine() && other.span.isLine())
                || DoubleStream.of(0.25, 0.5, 0.75)
                        .allMatch(t -> one.span.at(t).distanceTo(other.span.at(one.from == other.from ? t : 1 - t))
                                <= one.reach + other.reach);
    }

    /** How far each point may move to meet another. That must be little beside its strokes, or they would be lost. */
    private double[] reaches() {
        int[] degrees = new int[points.size()];
        double[] reaches = new double[points.size()];
        double[] shortest = new double[points.size()];
        Arrays.fill(shortest, Double.POSITIVE_INFINITY);
        for (Stroke stroke : strokes) {
            for (int point : new int[] {stroke.from, stroke.to}) {
                degrees[point]++;
                reaches[point] = Math.max(reaches[point], stroke.reach);
                shortest[point] = Math.min(shortest[point], stroke.span.extent());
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

    private void renumber(DisjointSets same) {
        for (int k = 0; k < points.size(); k++) {
            widestGap = Math.max(widestGap, points.get(k).distanceTo(points.get(same.representative(k))));
        }
        // The end of a line was written down, and that of an arc was worked out, so the line's is the better one.
        for (Stroke stroke : strokes) {
            for (int point : new int[] {stroke.from, stroke.to}) {
                if (stroke.span.isLine() && !isRim) {
                    points.set(same.representative(point), points.get(point));
                }
            }
        }
        strokes = strokes.stream()
                .map(stroke -> new Stroke(
                        same.representative(stroke.from), same.representative(stroke.to), stroke.span, stroke.reach))
                .toList();
        dropRepeats();
    }

    private void partAtEnds() {
        if ((long) points.size() * strokes.size() > MOST_PAIRS) {
            return;
        }
        double[] reaches = reaches();
        double widest = Arrays.stream(reaches).max().orElseThrow();
        DisjointSets same = new DisjointSets(points.size());
        List<Stroke> parts = new ArrayList<>();
        int tries = 0;
        for (Stroke stroke : strokes) {
            Bounds box = Bounds.of(stroke.span.points()).widened(widest);
            Vec3 centre = box.centre();
            double radius = centre.distanceTo(box.high());
            Map<Double, Integer> cuts = new TreeMap<>();
            for (int k = 0; k < points.size(); k++) {
                Vec3 point = points.get(k);
                if (k == stroke.from || k == stroke.to || reaches[k] == 0 || point.distanceTo(centre) > radius) {
                    continue;
                }
                double t = ++tries > MOST_TRIES
                        ? -1
                        : stroke.span.passing(point, reaches[k]).orElse(-1);
                if (t < 0) {
                    continue;
                }
                int end = t < 0.5 ? stroke.from : stroke.to;
                if (t == 0 || t == 1 || point.distanceTo(points.get(end)) <= reaches[k]) {
                    same.join(k, end);
                } else {
                    cuts.put(t, k);
                }
            }
            cuts.put(1.0, stroke.to);
            int from = stroke.from;
            double start = 0;
            for (Map.Entry<Double, Integer> cut : cuts.entrySet()) {
                parts.add(new Stroke(
                        from,
                        cut.getValue(),
                        cuts.size() == 1 ? stroke.span : stroke.span.between(start, cut.getKey()),
                        stroke.reach));
                from = cut.getValue();
                start = cut.getKey();
            }
            Linework.requireRoom(parts.size());
        }
        strokes = parts;
        renumber(same);
    }
}
