package dev.soapfilm.wire;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.numerics.Lazy;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The wires of a boundary, as they are drawn. */
public final class Wireframe {
    private final List<Corner> corners;
    private final List<List<Vec3>> wires;
    private final List<Segment> guides;
    private final List<Vec3> more;
    private final List<Vec3> points;

    private final Supplier<Double> diameter = new Lazy<>(() -> Points.diameter(points()));

    /** A point that the user can move. */
    public record Corner(String name, Vec3 position) {}

    public Wireframe(List<Corner> corners, List<List<Vec3>> wires, List<Segment> guides) {
        this(corners, wires, guides, List.of());
    }

    private Wireframe(List<Corner> corners, List<List<Vec3>> wires, List<Segment> guides, List<Vec3> more) {
        this.corners = corners;
        this.wires = wires;
        this.guides = guides;
        this.more = more;
        Set<Vec3> distinct = new LinkedHashSet<>();
        for (List<Vec3> wire : wires) {
            distinct.addAll(wire);
        }
        if (wires.isEmpty()) {
            guides.forEach(guide -> distinct.addAll(List.of(guide.from(), guide.to())));
        }
        distinct.addAll(more);
        if (distinct.size() < 2) {
            distinct.addAll(List.of(new Vec3(-1, -1, -1), new Vec3(1, 1, 1)));
        }
        points = List.copyOf(distinct);
    }

    /** A wireframe whose {@link #points} take in others too, such as those of a bubble that reaches past the wires. */
    public Wireframe holding(List<Vec3> others) {
        return others.isEmpty()
                ? this
                : new Wireframe(
                        corners,
                        wires,
                        guides,
                        Stream.concat(more.stream(), others.stream()).toList());
    }

    /** The corners, in the order of their names. */
    public List<Corner> corners() {
        return corners;
    }

    /** The wires, each as a chain of points. */
    public List<List<Vec3>> wires() {
        return wires;
    }

    /** Faint lines that bear no film but help to see the shape. */
    public List<Segment> guides() {
        return guides;
    }

    /** What a picture should hold: the wires, or else the guides, or else some empty space. */
    public List<Vec3> points() {
        return points;
    }

    public Vec3 centre() {
        return Points.mean(points);
    }

    /** The largest distance between two points of the wires. */
    public double diameter() {
        return diameter.get();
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
