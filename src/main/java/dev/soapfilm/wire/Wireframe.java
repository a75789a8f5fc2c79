package dev.soapfilm.wire;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.mesh.Segment;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The wires of a boundary, as they are drawn. */
public final class Wireframe {
    private final List<Corner> corners;
    private final List<List<Vec3>> wires;
    private final List<Segment> guides;
    private final List<Vec3> points;

    /** Asked for many times in each frame of a drag. Two threads may both work it out, and agree. */
    private volatile double diameter = Double.NaN;

    /** A point that the user can move. */
    public record Corner(String name, Vec3 position) {}

    public Wireframe(List<Corner> corners, List<List<Vec3>> wires, List<Segment> guides) {
        this.corners = corners;
        this.wires = wires;
        this.guides = guides;
        Set<Vec3> distinct = new LinkedHashSet<>();
        for (List<Vec3> wire : wires) {
            distinct.addAll(wire);
        }
        if (wires.isEmpty()) {
            guides.forEach(guide -> distinct.addAll(List.of(guide.from(), guide.to())));
        }
        points = List.copyOf(distinct);
    }

    /** In the order of their names. */
    public List<Corner> corners() {
        return corners;
    }

    /** Each is a chain of points. */
    public List<List<Vec3>> wires() {
        return wires;
    }

    /** Faint lines that bear no film but help to see the shape. */
    public List<Segment> guides() {
        return guides;
    }

    /** Those of the wires, or of the guides if there are no wires. */
    public List<Vec3> points() {
        return points;
    }

    public Vec3 centre() {
        return Points.mean(points);
    }

    /** The largest distance between two points of the wires. */
    public double diameter() {
        if (Double.isNaN(diameter)) {
            diameter = Points.diameter(points);
        }
        return diameter;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Wireframe same
                && corners.equals(same.corners)
                && wires.equals(same.wires)
                && guides.equals(same.guides);
    }

    @Override
    public int hashCode() {
        return points.hashCode();
    }
}
