package dev.soapfilm.wire.loop;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Straight edges and circular arcs, each at constant speed. */
final class PolygonLoop implements Loop {
    private final List<Vec3> corners;
    private final List<Edge> edges;

    PolygonLoop(Wire.Polygon polygon) {
        corners = polygon.corners();
        edges = IntStream.range(0, corners.size())
                .mapToObj(k -> edge(k, polygon.arcs().get(k)))
                .toList();
    }

    private Edge edge(int index, @Nullable Vec3 through) {
        Vec3 from = corners.get(index);
        Vec3 to = corners.get((index + 1) % corners.size());
        if (through == null || through.equals(from) || through.equals(to)) {
            return new Edge(from, to, Vec3.ZERO, 0);
        }
        Vec3 arriving = through.minus(from).unit();
        Vec3 leaving = to.minus(through).unit();
        Vec3 axis = arriving.cross(leaving);
        // By the inscribed angle theorem, the turn at any point of an arc is half of the angle that it subtends.
        double halfAngle = Math.atan2(axis.length(), arriving.dot(leaving));
        if (halfAngle > Math.PI - 1e-6) {
            throw new BadInputException("No arc fits " + place(index, 0)
                    + ": its point lies on the line through the edge's ends, but not between them.");
        }
        return new Edge(from, to, to.minus(from).cross(axis.unit()), halfAngle < 1e-14 ? 0 : halfAngle);
    }

    @Override
    public List<Vec3> corners() {
        return corners;
    }

    @Override
    public Vec3 at(int edge, double t) {
        return edges.get(edge).at(t);
    }

    @Override
    public boolean isStraight(int edge) {
        return edges.get(edge).halfAngle() == 0;
    }

    @Override
    public String place(int edge, double t) {
        return "edge " + (char) ('A' + edge) + (char) ('A' + (edge + 1) % corners.size());
    }

    /** {@code outward} is as long as the chord, and points from it towards the arc. */
    private record Edge(Vec3 from, Vec3 to, Vec3 outward, double halfAngle) {
        Vec3 at(double t) {
            if (t == 1) {
                return to;
            }
            if (halfAngle == 0) {
                return from.towards(to, t);
            }
            // The chord to the point, which needs no centre and so stays exact for the flattest arc.
            double length = Math.sin(halfAngle * t) / Math.sin(halfAngle);
            double lean = halfAngle * (1 - t);
            return from.towards(to, length * Math.cos(lean)).plus(length * Math.sin(lean), outward);
        }
    }
}
