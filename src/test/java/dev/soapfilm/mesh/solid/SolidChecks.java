package dev.soapfilm.mesh.solid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Judges solids by other means than the product's: signed volumes, a hashed grid and a set of directed edges. */
public final class SolidChecks {
    private SolidChecks() {}

    public static void assertSound(TriangleMesh mesh) {
        Set<List<Integer>> edges = new HashSet<>();
        Map<Integer, Map<Integer, Integer>> links = new HashMap<>();
        for (Triangle t : mesh.triangles()) {
            for (int k = 0; k < 3; k++) {
                edges.add(List.of(t.corner(k), t.corner(k + 1)));
                links.computeIfAbsent(t.corner(k), key -> new HashMap<>()).put(t.corner(k + 1), t.corner(k + 2));
            }
        }
        assertThat(edges.size())
                .as("distinct directed edges")
                .isEqualTo(3 * mesh.triangles().size());
        assertThat(edges.stream()
                        .filter(edge -> !edges.contains(List.of(edge.get(1), edge.get(0))))
                        .count())
                .as("open edges")
                .isZero();
        assertThat(links.values().stream().filter(link -> !isOneCycle(link)).count())
                .as("pinched vertices")
                .isZero();
        assertThat(mesh.vertices().stream().map(Vertex::position).distinct().count())
                .as("distinct vertices")
                .isEqualTo(links.size());
        assertThat(volume(mesh)).isPositive();
        assertThat(crossings(mesh)).as("crossing pairs").isZero();
    }

    private static boolean isOneCycle(Map<Integer, Integer> link) {
        Integer start = link.keySet().iterator().next();
        return Stream.iterate(start, link::get).limit(link.size()).distinct().count() == link.size();
    }

    /** By the divergence theorem, with the field (0, 0, z). */
    public static double volume(TriangleMesh mesh) {
        return mesh.triangles().stream()
                .map(t -> corners(mesh, t))
                .mapToDouble(p ->
                        (p[0].z() + p[1].z() + p[2].z() - 3 * mesh.position(0).z())
                                / 6
                                * p[1].minus(p[0]).cross(p[2].minus(p[0])).z())
                .sum();
    }

    /** Of a closed surface: 2 for each ball, and 2 less for each handle. */
    public static int eulerNumber(TriangleMesh mesh) {
        return mesh.vertices().size() - mesh.triangles().size() / 2;
    }

    public static int crossings(TriangleMesh mesh) {
        List<Vec3[]> triangles =
                mesh.triangles().stream().map(t -> corners(mesh, t)).toList();
        double cell = triangles.stream()
                .mapToDouble(p -> p[0].distanceTo(p[1]))
                .average()
                .orElseThrow();
        Map<Vec3, List<Integer>> cells = new HashMap<>();
        for (int k = 0; k < triangles.size(); k++) {
            Bounds box = Bounds.of(Stream.of(triangles.get(k))
                    .map(p -> p.minus(mesh.position(0)).times(1 / cell)));
            for (long x = Math.round(box.low().x()); x <= Math.round(box.high().x()); x++) {
                for (long y = Math.round(box.low().y());
                        y <= Math.round(box.high().y());
                        y++) {
                    for (long z = Math.round(box.low().z());
                            z <= Math.round(box.high().z());
                            z++) {
                        cells.computeIfAbsent(
                                        new Vec3(Math.PI * (double) x, Math.E * (double) y, 1.1 * (double) z),
                                        key -> new ArrayList<>())
                                .add(k);
                    }
                }
            }
        }
        Set<List<Integer>> pairs = new HashSet<>();
        for (List<Integer> near : cells.values()) {
            for (int one : near) {
                for (int other : near) {
                    if (passesThrough(triangles.get(one), triangles.get(other))) {
                        pairs.add(List.of(Math.min(one, other), Math.max(one, other)));
                    }
                }
            }
        }
        return pairs.size();
    }

    private static boolean passesThrough(Vec3[] edges, Vec3[] face) {
        for (int k = 0; k < 3; k++) {
            Vec3 p = edges[k];
            Vec3 q = edges[(k + 1) % 3];
            if (side(face[0], face[1], face[2], p) * side(face[0], face[1], face[2], q) < 0
                    && Math.abs(side(p, q, face[0], face[1])
                                    + side(p, q, face[1], face[2])
                                    + side(p, q, face[2], face[0]))
                            >= 2) {
                return true;
            }
        }
        return false;
    }

    /** The sign of a tetrahedron's volume, or 0 where rounding could have decided it. */
    private static int side(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
        double volume = b.minus(a).cross(c.minus(a)).dot(d.minus(a));
        return Math.abs(volume) <= 1e-11 * a.distanceTo(b) * a.distanceTo(c) * a.distanceTo(d)
                ? 0
                : volume > 0 ? 1 : -1;
    }

    private static Vec3[] corners(TriangleMesh mesh, Triangle t) {
        return new Vec3[] {mesh.position(t.a()), mesh.position(t.b()), mesh.position(t.c())};
    }
}
