package dev.soapfilm.wire.drawing;

import dev.soapfilm.geometry.Vec3;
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

/** Finds the corners of a frame or of a loop with curves, and makes an edge of what lies between two of them. */
final class EdgeReading {

    private final Tolerance tolerance;
    private final PointReading straight;
    private final Map<Vec3, Integer> corners = new LinkedHashMap<>();
    private final List<Network.Link> links = new ArrayList<>();
    private final Map<Integer, BezierSpline> curves = new HashMap<>();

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
            curve(spans);
            return outline();
        }
        Collections.rotate(spans, -kink);
        return frame(List.of(spans));
    }

    Outline frame(List<List<Bezier>> chains) {
        for (List<Bezier> chain : chains) {
            int start = 0;
            for (int k = 1; k <= chain.size(); k++) {
                boolean line = chain.get(start).isLine();
                if (k == chain.size()
                        || chain.get(k).isLine() != line
                        || (!line && hasKink(chain.get(k - 1), chain.get(k)))) {
                    if (line) {
                        lines(chain.subList(start, k));
                    } else {
                        curve(chain.subList(start, k));
                    }
                    start = k;
                }
            }
        }
        return outline();
    }

    private boolean hasKink(Bezier before, Bezier after) {
        Vec3 back = before.reversed().handle(tolerance.noise());
        Vec3 ahead = after.handle(tolerance.noise());
        double rounding = 4 * tolerance.reach() * (1 / back.length() + 1 / ahead.length());
        return Turns.at(back, Vec3.ZERO, ahead) > Math.min(BezierSpline.KINK, rounding + 1e-6);
    }

    private void lines(List<Bezier> spans) {
        List<Vec3> points = new ArrayList<>(List.of(spans.get(0).start()));
        spans.forEach(span -> points.add(span.end()));
        List<Vec3> kept = straight.merged(points, false);
        for (int k = 1; k < kept.size(); k++) {
            link(kept.get(k - 1), kept.get(k));
        }
    }

    private void curve(List<Bezier> spans) {
        curves.put(links.size(), new BezierSpline(spans));
        link(spans.get(0).start(), spans.get(spans.size() - 1).end());
    }

    private void link(Vec3 from, Vec3 to) {
        links.add(new Network.Link(number(from), number(to)));
    }

    private int number(Vec3 corner) {
        return corners.computeIfAbsent(corner, unused -> corners.size());
    }

    private Outline outline() {
        Network.requireEdges(links.size());
        return new Outline.Edges(List.copyOf(corners.keySet()), links, curves);
    }
}
