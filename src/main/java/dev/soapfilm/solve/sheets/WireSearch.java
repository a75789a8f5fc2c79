package dev.soapfilm.solve.sheets;

import dev.soapfilm.film.BaseMesh.Anchor;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.wire.Edge;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds where on a wire a point of it is. */
final class WireSearch {
    /** A wire may pass close to itself, so several of the nearest chords are searched. */
    private static final int CANDIDATES = 4;

    private static final int NARROWINGS = 60;

    /** A point this near in t to the end of an edge is its corner. */
    private static final double AT_CORNER = 1e-8;

    private final Network network;
    private final List<Chord> chords = new ArrayList<>();

    private record Chord(int edge, double start, double end, Segment segment) {}

    WireSearch(Network network) {
        this.network = network;
        for (int edge = 0; edge < network.edges().size(); edge++) {
            List<Vec3> points = network.polylines().get(edge);
            double count = points.size() - 1.0;
            for (int k = 0; k < count; k++) {
                chords.add(new Chord(edge, k / count, (k + 1) / count, new Segment(points.get(k), points.get(k + 1))));
            }
        }
    }

    Anchor nearest(Vec3 point) {
        double[] distances = chords.stream()
                .mapToDouble(chord -> chord.segment().distanceTo(point))
                .toArray();
        return IntStream.range(0, distances.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> distances[k]))
                .limit(CANDIDATES)
                .map(k -> nearest(point, chords.get(k)))
                .min(Comparator.comparingDouble(
                        anchor -> anchor.on(network.edges()).distanceTo(point)))
                .orElseThrow();
    }

    /** By a ternary search along the piece of wire that a chord stands for. */
    private Anchor nearest(Vec3 point, Chord chord) {
        Edge edge = network.edges().get(chord.edge());
        double low = chord.start(), high = chord.end();
        for (int k = 0; k < NARROWINGS; k++) {
            double third = (high - low) / 3;
            if (edge.at(low + third).distanceTo(point) < edge.at(high - third).distanceTo(point)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return new Anchor(chord.edge(), Math.abs(low - Math.rint(low)) < AT_CORNER ? Math.rint(low) : low);
    }
}
