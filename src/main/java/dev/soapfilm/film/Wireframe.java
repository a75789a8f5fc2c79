package dev.soapfilm.film;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Segment;
import java.util.List;
import java.util.stream.Stream;

/**
 * The wires of a boundary, as they are drawn.
 *
 * @param corners in the order of their names
 * @param wires each a chain of points
 * @param guides faint lines that bear no film but help to see the shape
 */
public record Wireframe(List<Corner> corners, List<List<Vec3>> wires, List<Segment> guides) {

    /** A point that the user can move. */
    public record Corner(String name, Vec3 position) {}

    /** Those of the wires, or of the guides if there are no wires. */
    public List<Vec3> points() {
        return (wires.isEmpty()
                        ? guides.stream().flatMap(guide -> Stream.of(guide.from(), guide.to()))
                        : wires.stream().flatMap(List::stream))
                .distinct()
                .toList();
    }

    public Vec3 centre() {
        List<Vec3> points = points();
        return points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size());
    }

    /** The largest distance between two points of the wires. */
    public double diameter() {
        List<Vec3> points = points();
        // A point can end a longer chord than the longest so far only if it is far enough from the centre.
        Vec3 centre = points.isEmpty() ? Vec3.ZERO : Bounds.of(points).centre();
        double[] reach = points.stream().mapToDouble(centre::distanceTo).toArray();
        double diameter = 0;
        for (int i = 0; i < reach.length; i++) {
            for (int j = 0; j < i; j++) {
                if (reach[i] + reach[j] > diameter) {
                    diameter = Math.max(diameter, points.get(i).distanceTo(points.get(j)));
                }
            }
        }
        return diameter;
    }
}
