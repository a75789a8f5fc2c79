package dev.soapfilm.mesh.solid;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.AabbTree;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.Vertex;
import java.util.List;

/** All points within half a diameter of some segments, of which there must be one. For one thread at a time. */
final class Rods implements ImplicitFunction {
    private final List<Segment> segments;
    private final double diameter;
    private final AabbTree tree;
    /** The last answer, which is a good guess for the next point. */
    private int last;

    Rods(List<Segment> segments, double diameter) {
        this.segments = segments;
        this.diameter = diameter;
        tree = new AabbTree(
                segments.size(),
                k -> Bounds.of(List.of(segments.get(k).from(), segments.get(k).to())));
    }

    /** The nearest point of the segments. */
    Vec3 foot(Vec3 point) {
        last = tree.nearest(point, last, k -> {
            Vec3 between = segments.get(k).nearest(point).minus(point);
            return between.dot(between);
        });
        return segments.get(last).nearest(point);
    }

    @Override
    public double level(Vec3 point) {
        return foot(point).distanceTo(point) - diameter / 2;
    }

    @Override
    public Vertex vertex(Vec3 point) {
        return new Vertex(point, point.minus(foot(point)).unit(), 0, false);
    }
}
