package dev.soapfilm.mesh.solid;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.AabbTree;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.DisjointSets;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.List;
import java.util.stream.IntStream;

/** Decides whether a mesh bounds a solid. */
public final class Soundness {
    private final TriangleMesh mesh;
    private final Vec3[] normals;

    /** Triangles that come this close count as touching. */
    private final double tolerance;

    private Soundness(TriangleMesh mesh) {
        this.mesh = mesh;
        normals = mesh.triangles().stream().map(t -> mesh.vectorArea(t).unit()).toArray(Vec3[]::new);
        Bounds bounds = Bounds.of(mesh);
        tolerance = 1e-12 * bounds.longestSide() + 4 * Math.ulp(bounds.reach());
    }

    /** Whether it is closed and manifold, faces outwards, and nowhere crosses or touches itself. */
    public static boolean holds(TriangleMesh mesh, Runnable cancellationCheck) {
        return mesh.volume() > 0 && isClosedManifold(mesh) && !new Soundness(mesh).meetsItself(cancellationCheck);
    }

    /** Every edge has two triangles that run along it in opposite directions, and every vertex has one fan. */
    static boolean isClosedManifold(TriangleMesh mesh) {
        Adjacency sides = mesh.adjacency();
        DisjointSets fans = new DisjointSets(sides.halfEdges());
        for (int side = 0; side < sides.halfEdges(); side++) {
            int other = sides.sibling(side);
            if (sides.sibling(other) != side || sides.from(other) != sides.to(side)) {
                return false;
            }
            fans.join(side, Adjacency.next(other));
        }
        return IntStream.range(0, sides.halfEdges())
                        .filter(side -> fans.representative(side) == side)
                        .count()
                == mesh.vertices().size();
    }

    private boolean meetsItself(Runnable cancellationCheck) {
        List<Triangle> triangles = mesh.triangles();
        AabbTree tree = new AabbTree(triangles.size(), k -> AabbTree.around(mesh, triangles.get(k)));
        return IntStream.range(0, triangles.size()).anyMatch(one -> {
            cancellationCheck.run();
            return normals[one].length() == 0
                    || tree.anyMeeting(
                            AabbTree.around(mesh, triangles.get(one)).widened(tolerance),
                            other -> other > one && (pierces(one, other) || pierces(other, one)));
        });
    }

    /** Whether an edge of one triangle meets the other. Neighbours meet where they should, so their shared corners are left out. */
    private boolean pierces(int one, int other) {
        Triangle edges = mesh.triangles().get(one);
        Triangle face = mesh.triangles().get(other);
        for (int k = 0; k < 3; k++) {
            int from = edges.corner(k);
            int to = edges.corner(k + 1);
            if (!has(face, from)
                    && !has(face, to)
                    && meets(mesh.position(from), mesh.position(to), face, normals[other])) {
                return true;
            }
        }
        return false;
    }

    private static boolean has(Triangle triangle, int vertex) {
        return triangle.a() == vertex || triangle.b() == vertex || triangle.c() == vertex;
    }

    /** Cuts the segment down to its part in the triangle's plane and inside each of its sides, and sees if any is left. */
    private boolean meets(Vec3 from, Vec3 to, Triangle face, Vec3 normal) {
        double first = 0;
        double last = 1;
        for (int k = 0; k < 5 && first <= last; k++) {
            Vec3 corner = mesh.position(face.corner(k));
            Vec3 outwards = k < 2
                    ? normal.times(1 - 2 * k)
                    : mesh.position(face.corner(k + 1))
                            .minus(corner)
                            .cross(normal)
                            .unit();
            double start = from.minus(corner).dot(outwards) - tolerance;
            double end = to.minus(corner).dot(outwards) - tolerance;
            if (start > 0 && end > 0) {
                return false;
            } else if (start > 0) {
                first = Math.max(first, start / (start - end));
            } else if (end > 0) {
                last = Math.min(last, start / (start - end));
            }
        }
        return first <= last;
    }
}
