package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Triangle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A constrained Delaunay triangulation in the plane z = 0, by flips: S. W. Sloan, "A fast algorithm for generating
 * constrained Delaunay triangulations", Computers and Structures 47, 1993.
 */
final class Delaunay {
    private static final Coefficient ONE = new Coefficient(1, 0);
    private static final int MOST_FLIPS_PER_EDGE = 40;

    private final Chain mesh;
    private final int count;

    private record Diagonal(Node from, Node to) {}

    Delaunay(ScaledWire wire, List<Vec3> points) {
        mesh = new Chain(wire);
        count = points.size();
        points.forEach(point -> mesh.addNode(point, 1));
        double far = 20 * Bounds.of(points).reach();
        mesh.add(
                mesh.addNode(new Vec3(-far, -far, 0), 1),
                mesh.addNode(new Vec3(far, -far, 0), 1),
                mesh.addNode(new Vec3(0, far, 0), 1),
                ONE);
        for (int k = 0; k < count; k++) {
            insert(mesh.nodes.get(k));
        }
    }

    private static double turn(Node a, Node b, Node c) {
        return Face.normal(a.position, b.position, c.position).z();
    }

    private static @Nullable Face leftOf(Node from, Node to) {
        for (Face face : from.star) {
            if (face.after(from) == to) {
                return face;
            }
        }
        return null;
    }

    private void insert(Node node) {
        Face face = mesh.faces.get(mesh.faces.size() - 1);
        for (int step = 0, sidesPassed = 0; sidesPassed < 3 && step < 6 * mesh.faces.size(); step++) {
            Node from = face.corner(step % 3);
            Face beyond = turn(from, face.after(from), node) < 0 ? leftOf(face.after(from), from) : null;
            sidesPassed = beyond == null ? sidesPassed + 1 : 0;
            face = beyond == null ? face : beyond;
        }
        mesh.pull(face.a, node, List.of(face));
        Deque<Face> suspects = new ArrayDeque<>(node.star);
        while (!suspects.isEmpty()) {
            Face near = suspects.remove();
            Node from = near.after(node);
            Node to = near.before(node);
            Face far = leftOf(to, from);
            if (far != null) {
                Node apex = far.opposite(from, to);
                boolean tooFlat = Remeshing.cotangent(node, from, to) + Remeshing.cotangent(apex, from, to) < 0;
                if (tooFlat && cross(node, apex, from, to)) {
                    mesh.flip(near, far, from);
                    suspects.addAll(node.facesWith(apex));
                }
            }
        }
    }

    private static boolean cross(Node a, Node b, Node c, Node d) {
        return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
    }

    /** Makes two points neighbours for good. It gives up if such a pair is in the way. */
    void enforce(int one, int other) {
        Node start = mesh.nodes.get(one);
        Node end = mesh.nodes.get(other);
        Deque<Diagonal> crossing = start.valence(end) > 0 ? new ArrayDeque<>() : crossing(start, end);
        if (crossing.stream().anyMatch(diagonal -> diagonal.from().isWiredTo(diagonal.to()))) {
            return;
        }
        for (int left = MOST_FLIPS_PER_EDGE * crossing.size(); left > 0 && !crossing.isEmpty(); left--) {
            Diagonal diagonal = crossing.remove();
            List<Face> both = diagonal.from().facesWith(diagonal.to());
            Node apex = both.get(0).opposite(diagonal.from(), diagonal.to());
            Node right = both.get(1).opposite(diagonal.from(), diagonal.to());
            if (cross(apex, right, diagonal.from(), diagonal.to())) {
                mesh.flip(both.get(0), both.get(1), both.get(0).after(apex));
                diagonal = new Diagonal(apex, right);
            }
            if (cross(start, end, diagonal.from(), diagonal.to())) {
                crossing.add(diagonal);
            }
        }
        mesh.addSegment(start, end, 0);
    }

    /** The edges that the way from one point to another crosses. */
    private static Deque<Diagonal> crossing(Node start, Node end) {
        Deque<Diagonal> crossing = new ArrayDeque<>();
        start.star.stream()
                .filter(face -> cross(start, end, face.after(start), face.before(start)))
                .findFirst()
                .ifPresent(face -> crossing.add(new Diagonal(face.after(start), face.before(start))));
        while (!crossing.isEmpty()) {
            Diagonal last = crossing.getLast();
            Face beyond = leftOf(last.to(), last.from());
            Node apex = beyond == null ? end : beyond.opposite(last.from(), last.to());
            Diagonal next =
                    turn(start, end, apex) > 0 ? new Diagonal(last.from(), apex) : new Diagonal(apex, last.to());
            if (apex == end || !cross(start, end, next.from(), next.to())) {
                break;
            }
            crossing.add(next);
        }
        return crossing;
    }

    /** Anticlockwise, by the numbers of the points. */
    List<Triangle> triangles() {
        return mesh.faces.stream()
                .filter(face ->
                        !face.isRemoved() && Math.max(face.a.index, Math.max(face.b.index, face.c.index)) < count)
                .map(face -> new Triangle(face.a.index, face.b.index, face.c.index))
                .toList();
    }
}
