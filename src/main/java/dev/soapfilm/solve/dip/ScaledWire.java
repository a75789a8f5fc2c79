package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.wire.Edge;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A wire in units in which it is one across and lies round the origin, so that no tolerance depends on its own. */
final class ScaledWire {
    private static final int SAMPLES_OF_A_CURVE = 48;

    final List<Edge> edges;

    /** The length of the film's edges where nothing asks for shorter ones. */
    final double coarsest;

    private final Vec3 centre;
    private final double scale;
    private final Supplier<WireSpacing> spacing = new Lazy<>(() -> new WireSpacing(this));

    /** The other points matter only where there is no wire. */
    ScaledWire(List<Edge> edges, List<Vec3> otherPoints, double coarsest) {
        this.edges = edges;
        this.coarsest = coarsest;
        List<Vec3> points = new ArrayList<>(edges.isEmpty() ? otherPoints : List.of());
        for (Edge edge : edges) {
            int samples = edge.isStraight() ? 1 : Math.max(4, SAMPLES_OF_A_CURVE / edges.size());
            for (int k = 0; k <= samples; k++) {
                points.add(edge.at((double) k / samples));
            }
        }
        centre = points.isEmpty() ? Vec3.ZERO : Bounds.of(points).centre();
        scale = points.isEmpty() ? 1 : Points.diameter(points);
    }

    /** 1 for the usual mesh, and less for a finer one. */
    double fineness() {
        return coarsest / Dips.COARSE;
    }

    Vec3 at(int edge, double t) {
        return scaled(edges.get(edge).at(t));
    }

    Vec3 scaled(Vec3 point) {
        return point.minus(centre).times(1 / scale);
    }

    Vec3 unscaled(Vec3 point) {
        return centre.plus(scale, point);
    }

    /** The length, in the wire's own units, that is 1 here. */
    double scale() {
        return scale;
    }

    WireSpacing spacing() {
        return spacing.get();
    }
}
