package dev.soapfilm.wire.drawing;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.wire.Bezier;
import dev.soapfilm.wire.BezierSpline;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.Turns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the corners of a frame or of a loop with curves, and makes an edge of what lies between two of them. */
final class EdgeReading {
    private final Tolerance tolerance;
    private final PointReading straight;
    private final List<BezierSpline> edges = new ArrayList<>();

    EdgeReading(Tolerance tolerance, PointReading straight) {
        this.tolerance = tolerance;
        this.straight = straight;
    }

    Outline loop(List<Bezier> given) {
        List<Bezier> spans = new ArrayList<>(given);
        int kink = IntStream.range(0, spans.size())
                .filter(k -> hasKink(spans.get(Math.floorMod(k - 1, spans.size())), spans.get(k)))
                .findFirst()
                .orElse(-1);
        if (kink < 0) {
            // Starting the loop at a joint saves a cut at its seam.
            Collections.rotate(
                    spans,
                    -new BezierSpline(spans).joints().stream().findFirst().orElse(0));
            edges.add(new BezierSpline(spans));
            boolean even = IntStream.range(0, spans.size())
                    .allMatch(k -> keepsCurvature(spans.get(Math.floorMod(k - 1, spans.size())), spans.get(k)));
            return outline(even ? edges : parted());
        }
        Collections.rotate(spans, -kink);
        add(spans);
        return outline(parted());
    }

    Outline frame(List<List<Bezier>> chains) {
        chains.forEach(this::add);
        return outline(edges);
    }

    private void add(List<Bezier> chain) {
        int start = 0;
        for (int k = 1; k <= chain.size(); k++) {
            boolean line = chain.get(start).isLine();
            if (k == chain.size()
                    || chain.get(k).isLine() != line
                    || (!line && hasKink(chain.get(k - 1), chain.get(k)))) {
                if (line) {
                    lines(chain.subList(start, k));
                } else {
                    edges.add(new BezierSpline(chain.subList(start, k)));
                }
                start = k;
            }
        }
    }

    /**
     * A loop's edges cut at their joints, unless that makes more than collocation takes. Collocation refines towards
     * the ends of edges, and would lose half of its digits to a jump of curvature within one.
     */
    private List<BezierSpline> parted() {
        List<BezierSpline> parts = new ArrayList<>();
        for (BezierSpline edge : edges) {
            int start = 0;
            for (int end : Stream.concat(
                            edge.joints().stream(), Stream.of(edge.spans().size()))
                    .filter(k -> k > 0)
                    .toList()) {
                parts.add(new BezierSpline(edge.spans().subList(start, end)));
                start = end;
            }
        }
        return parts.size() <= Wire.MAX_CORNERS ? parts : edges;
    }

    private boolean hasKink(Bezier before, Bezier after) {
        Vec3 back = before.reversed().handle(tolerance.noise());
        Vec3 ahead = after.handle(tolerance.noise());
        double rounding = 4 * tolerance.reach() * (1 / back.length() + 1 / ahead.length());
        return Turns.at(back, Vec3.ZERO, ahead) > Math.min(BezierSpline.KINK, rounding + 1e-6);
    }

    private static boolean keepsCurvature(Bezier before, Bezier after) {
        return before.reversed().firstCurvature().distanceTo(after.firstCurvature()) * after.extent() < 1e-3;
    }

    private void lines(List<Bezier> spans) {
        List<Vec3> points = new ArrayList<>(List.of(spans.get(0).start()));
        spans.forEach(span -> points.add(span.end()));
        List<Vec3> kept = straight.merged(points, false);
        for (int k = 1; k < kept.size(); k++) {
            edges.add(new BezierSpline(List.of(Bezier.line(kept.get(k - 1), kept.get(k)))));
        }
    }

    private static Outline outline(List<BezierSpline> edges) {
        Network.requireEdges(edges.size());
        Map<Vec3, Integer> corners = new LinkedHashMap<>();
        List<Network.Link> links = new ArrayList<>();
        Map<Integer, BezierSpline> curves = new HashMap<>();
        for (BezierSpline edge : edges) {
            if (!edge.isStraight()) {
                curves.put(links.size(), edge);
            }
            Vec3 start = edge.spans().get(0).start();
            corners.putIfAbsent(start, corners.size());
            corners.putIfAbsent(edge.at(1), corners.size());
            links.add(new Network.Link(requireNonNull(corners.get(start)), requireNonNull(corners.get(edge.at(1)))));
        }
        return new Outline.Edges(List.copyOf(corners.keySet()), links, curves);
    }
}
