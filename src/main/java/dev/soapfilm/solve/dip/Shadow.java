package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.mesh.Triangle;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * Lays the triangles that a wire's shadow encloses, each with the shadow's winding number there. A cone never gives a
 * tube or a sheet with a hole, and these do.
 */
final class Shadow {
    private Shadow() {}

    /** The parallel projection along a direction. */
    static UnaryOperator<Vec3> along(Vec3 direction) {
        Vec3 u = direction.perpendicular();
        Vec3 v = direction.unit().cross(u);
        return point -> new Vec3(point.dot(u), point.dot(v), 0);
    }

    /**
     * The view from a lamp among the wires, mapped stereographically. The film wraps round the lamp, and is open in
     * the given direction.
     */
    static UnaryOperator<Vec3> from(Vec3 lamp, Vec3 opening) {
        UnaryOperator<Vec3> flat = along(opening);
        return point -> {
            Vec3 ray = point.minus(lamp).unit();
            return flat.apply(ray).times(1 / (1.0001 - ray.dot(opening.unit())));
        };
    }

    /** Where the shadow crosses itself, the triangles leave small gaps for cones to fill. */
    static void lay(Start start, UnaryOperator<Vec3> projection) {
        Chain chain = start.chain;
        // The noise breaks the ties between points on one line or one circle.
        SplittableRandom random = new SplittableRandom(1);
        List<Vec3> points = chain.nodes.stream()
                .map(node -> projection.apply(node.position))
                .map(point -> point.plus(1e-8, new Vec3(random.nextDouble(), random.nextDouble(), 0)))
                .toList();
        Delaunay plane = new Delaunay(chain.wire, points);
        List<WireSegment> segments = chain.segments();

        for (WireSegment segment : segments) {
            plane.enforce(segment.from().index, segment.to().index);
        }
        for (Triangle triangle : plane.triangles()) {
            Vec3 centre =
                    Points.mean(List.of(points.get(triangle.a()), points.get(triangle.b()), points.get(triangle.c())));
            Coefficient winding = Coefficient.ZERO;
            for (WireSegment segment : segments) {
                Vec3 from = points.get(segment.from().index);
                Vec3 to = points.get(segment.to().index);
                int upwards = (to.y() > centre.y() ? 1 : 0) - (from.y() > centre.y() ? 1 : 0);
                if (upwards != 0 && upwards * Face.normal(centre, from, to).z() > 0) {
                    winding = winding.plus(start.flow(segment).times(upwards));
                }
            }
            chain.add(
                    chain.nodes.get(triangle.a()),
                    chain.nodes.get(triangle.b()),
                    chain.nodes.get(triangle.c()),
                    winding);
        }
    }
}
