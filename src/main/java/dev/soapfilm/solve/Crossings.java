package dev.soapfilm.solve;

import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.solver.FilmListener;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Whether a mesh passes through itself. */
public final class Crossings {

    private static final int RESOLUTION = 14;

    /** Triangles this few edges apart meet where the mesh folds beside an inward corner, though the film does not. */
    private static final int FOLD_REACH = 3;

    private Crossings() {}

    private record Box(Triangle triangle, Vec3 low, Vec3 high) {}

    /** Looks at about 400 triangles. */
    public static boolean in(FilmSurface film, FilmListener listener) {
        return in(film.mesh(RESOLUTION, listener::throwIfCancelled).triangles());
    }

    private static boolean in(TriangleMesh mesh) {
        List<Box> boxes = mesh.triangles().stream()
                .map(t -> new Box(t, bound(mesh, t, Math::min), bound(mesh, t, Math::max)))
                .sorted(Comparator.comparingDouble(box -> box.low().x()))
                .toList();
        for (int i = 0; i < boxes.size(); i++) {
            Box one = boxes.get(i);
            for (int j = i + 1;
                    j < boxes.size() && boxes.get(j).low().x() <= one.high().x();
                    j++) {
                Box other = boxes.get(j);
                if (one.low().y() <= other.high().y()
                        && other.low().y() <= one.high().y()
                        && one.low().z() <= other.high().z()
                        && other.low().z() <= one.high().z()
                        && !touch(one.triangle(), other.triangle())
                        && (pierces(mesh, one.triangle(), other.triangle())
                                || pierces(mesh, other.triangle(), one.triangle()))
                        && !isFold(mesh, one.triangle(), other.triangle())) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Vec3 bound(TriangleMesh mesh, Triangle t, DoubleBinaryOperator pick) {
        Vec3 a = mesh.position(t.a()), b = mesh.position(t.b()), c = mesh.position(t.c());
        return new Vec3(
                pick.applyAsDouble(a.x(), pick.applyAsDouble(b.x(), c.x())),
                pick.applyAsDouble(a.y(), pick.applyAsDouble(b.y(), c.y())),
                pick.applyAsDouble(a.z(), pick.applyAsDouble(b.z(), c.z())));
    }

    private static boolean touch(Triangle one, Triangle other) {
        for (int k = 0; k < 9; k++) {
            if (one.corner(k / 3) == other.corner(k % 3)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isFold(TriangleMesh mesh, Triangle one, Triangle other) {
        BitSet reached = corners(one);
        for (int step = 0; step < FOLD_REACH; step++) {
            BitSet before = (BitSet) reached.clone();
            mesh.triangles().stream()
                    .filter(t -> before.get(t.a()) || before.get(t.b()) || before.get(t.c()))
                    .forEach(t -> reached.or(corners(t)));
        }
        return reached.intersects(corners(other));
    }

    private static BitSet corners(Triangle triangle) {
        BitSet corners = new BitSet();
        IntStream.range(0, 3).forEach(k -> corners.set(triangle.corner(k)));
        return corners;
    }

    /** Whether a side of one triangle passes through the other, at more than a grazing angle. */
    private static boolean pierces(TriangleMesh mesh, Triangle sides, Triangle face) {
        Vec3 normal = mesh.vectorArea(face).unit();
        for (int k = 0; k < 3; k++) {
            Vec3 from = mesh.position(sides.corner(k)), to = mesh.position(sides.corner(k + 1));
            double above = from.minus(mesh.position(face.a())).dot(normal);
            double below = to.minus(mesh.position(face.a())).dot(normal);
            if (above * below < 0 && Math.abs(above - below) > 0.05 * from.distanceTo(to)) {
                Vec3 hit = from.towards(to, above / (above - below));
                if (IntStream.range(0, 3)
                        .allMatch(j -> mesh.position(face.corner(j))
                                        .minus(hit)
                                        .cross(mesh.position(face.corner(j + 1)).minus(hit))
                                        .dot(normal)
                                >= 0)) {
                    return true;
                }
            }
        }
        return false;
    }
}
