package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Vec3;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds where triangles pass through each other, or a segment through them. Touching counts, as a symmetric surface
 * often crosses itself exactly along edges of its mesh. Triangles that share a vertex meet there by right, so the mesh
 * must be welded; any number of them may share an edge.
 */
public final class Crossings {
    /** Things count as touching if they are this share of the triangle's size apart. */
    private static final double TOUCHING = 1e-12;

    private final IntFunction<Vec3> position;
    private final List<Triangle> triangles;
    private final AabbTree tree;

    /** There must be a triangle. */
    public Crossings(IntFunction<Vec3> position, List<Triangle> triangles) {
        this.position = position;
        this.triangles = triangles;
        tree = new AabbTree(triangles.size(), k -> boxOf(triangles.get(k)));
    }

    public Crossings(TriangleMesh mesh) {
        this(mesh::position, mesh.triangles());
    }

    /** Whether any two of the triangles meet. */
    public boolean any(Runnable cancellationCheck) {
        return any((one, other) -> true, cancellationCheck);
    }

    /** Whether any two of the triangles meet, among the pairs that the filter accepts. */
    public boolean any(BiPredicate<Triangle, Triangle> filter, Runnable cancellationCheck) {
        return tree.anyPair((first, second) -> {
            cancellationCheck.run();
            Triangle one = triangles.get(first), other = triangles.get(second);
            return meet(one, other) && filter.test(one, other);
        });
    }

    /** Whether any two meet at an angle whose sine is at least this. Neighbours on a smooth sheet are passed over quickly. */
    public boolean anySteep(double leastSine, Runnable cancellationCheck) {
        List<Vec3> normals = triangles.stream().map(this::normal).toList();
        return tree.anyPair((first, second) -> {
            cancellationCheck.run();
            return normals.get(first).cross(normals.get(second)).length() >= leastSine
                    && meet(triangles.get(first), triangles.get(second));
        });
    }

    private Vec3 normal(Triangle triangle) {
        Vec3 start = position.apply(triangle.a());
        return position.apply(triangle.b())
                .minus(start)
                .cross(position.apply(triangle.c()).minus(start))
                .unit();
    }

    private boolean meet(Triangle one, Triangle other) {
        return edgeMeets(one, other) || edgeMeets(other, one);
    }

    /** Whether a segment that is no part of the mesh, such as a piece of bare wire, meets any triangle. */
    public boolean meets(Segment segment) {
        return tree.anyMeeting(
                widened(Bounds.of(List.of(segment.from(), segment.to()))),
                k -> meets(segment.from(), segment.to(), triangles.get(k)));
    }

    /** Whether an edge of another mesh meets any triangle. */
    public boolean meets(TriangleMesh other) {
        Adjacency sides = other.adjacency();
        return IntStream.range(0, sides.halfEdges())
                .filter(side -> sides.first(side) == side)
                .anyMatch(side -> meets(new Segment(other.position(sides.from(side)), other.position(sides.to(side)))));
    }

    private boolean edgeMeets(Triangle edges, Triangle face) {
        for (int k = 0; k < 3; k++) {
            int from = edges.corner(k), to = edges.corner(k + 1);
            if (!face.has(from) && !face.has(to) && meets(position.apply(from), position.apply(to), face)) {
                return true;
            }
        }
        return false;
    }

    private boolean meets(Vec3 from, Vec3 to, Triangle face) {
        return meets(from, to, position.apply(face.a()), position.apply(face.b()), position.apply(face.c()));
    }

    /**
     * Whether the segment from one point to another passes through the triangle abc, or touches it. Nothing meets a
     * triangle that has no area.
     */
    public static boolean meets(Vec3 from, Vec3 to, Vec3 a, Vec3 b, Vec3 c) {
        Bounds box = Bounds.of(a, b, c);
        // Lengths are divided by the triangle's size before they are multiplied, so no scale overflows.
        double inverseSize = 1 / box.longestSide();
        Vec3 normal = b.minus(a).times(inverseSize).cross(c.minus(a).times(inverseSize));
        if (!(normal.length() > TOUCHING)) {
            return false;
        }
        Vec3 up = normal.unit();
        Clip clip = new Clip(from, to, tolerance(box));
        return clip.survives(a, up)
                && clip.survives(a, up.times(-1))
                && clip.survives(a, b.minus(a).times(inverseSize).cross(up).unit())
                && clip.survives(b, c.minus(b).times(inverseSize).cross(up).unit())
                && clip.survives(c, a.minus(c).times(inverseSize).cross(up).unit());
    }

    private Bounds boxOf(Triangle t) {
        return widened(Bounds.of(position.apply(t.a()), position.apply(t.b()), position.apply(t.c())));
    }

    private static Bounds widened(Bounds box) {
        return box.widened(tolerance(box));
    }

    /** Far from the origin, rounding moves a point by more than a share of a small triangle's size. */
    private static double tolerance(Bounds box) {
        return TOUCHING * box.longestSide() + 4 * Math.ulp(box.reach());
    }

    /**
     * A segment that is cut down by one half-space after another (M. Cyrus and J. Beck, "Generalized two- and
     * three-dimensional clipping", Computers &amp; Graphics 3, 1978).
     */
    private static final class Clip {
        private final Vec3 from;
        private final Vec3 to;
        private final double tolerance;
        private double first = 0;
        private double last = 1;

        Clip(Vec3 from, Vec3 to, double tolerance) {
            this.from = from;
            this.to = to;
            this.tolerance = tolerance;
        }

        /** Cuts off what lies beyond the plane through this point, and says whether anything is left. */
        boolean survives(Vec3 point, Vec3 outwards) {
            double start = from.minus(point).dot(outwards) - tolerance;
            double end = to.minus(point).dot(outwards) - tolerance;
            if (start > 0 && end > 0) {
                return false;
            } else if (start > 0) {
                first = Math.max(first, start / (start - end));
            } else if (end > 0) {
                last = Math.min(last, start / (start - end));
            }
            return first <= last;
        }
    }
}
