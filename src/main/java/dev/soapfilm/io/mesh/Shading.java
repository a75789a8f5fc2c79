package dev.soapfilm.io.mesh;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The normals that shade a mesh. At a solid's sharp edges, where sheets meet, and where a one-sided sheet turns over, a vertex needs one for each side.
 *
 * @param split the same triangles over vertices that have one normal each; the mesh's own vertices come first
 * @param origins for each of those vertices, the one that it was split from
 */
record Shading(TriangleMesh split, List<Integer> origins) {
    /** A triangle that is turned further than 45° from a vertex's normal is across an edge from it. */
    private static final double SMOOTH = Math.sqrt(0.5);

    static Shading of(ExportMesh export) {
        TriangleMesh mesh = export.mesh;
        List<Vertex> vertices = new ArrayList<>(mesh.vertices());
        List<Integer> origins =
                new ArrayList<>(IntStream.range(0, vertices.size()).boxed().toList());
        if (!export.solid && facesOneWay(mesh)) {
            return new Shading(mesh, origins);
        }
        List<Triangle> triangles = new ArrayList<>();
        Map<List<Long>, Integer> known = new HashMap<>();
        for (Triangle triangle : mesh.triangles()) {
            Vec3 normal = mesh.vectorArea(triangle).unit();
            triangles.add(triangle.renumbered(k -> {
                if (vertices.get(k).normal().dot(normal) > SMOOTH) {
                    return k;
                }
                List<Long> key = List.of(
                        (long) k,
                        Math.round(1e6 * normal.x()),
                        Math.round(1e6 * normal.y()),
                        Math.round(1e6 * normal.z()));
                return known.computeIfAbsent(key, unused -> {
                    vertices.add(vertices.get(k).withNormal(normal));
                    origins.add(k);
                    return vertices.size() - 1;
                });
            }));
        }
        return new Shading(new TriangleMesh(vertices, triangles), origins);
    }

    private static boolean facesOneWay(TriangleMesh mesh) {
        Adjacency sides = mesh.adjacency();
        return IntStream.range(0, sides.halfEdges())
                .allMatch(side -> sides.isOnBoundary(side) || sides.from(sides.sibling(side)) == sides.to(side));
    }

    /** For a format that must stay welded and has one normal for a vertex: halfway between its own and the others. */
    Vec3[] blended(int count) {
        Vec3[] normals = new Vec3[count];
        Arrays.fill(normals, Vec3.ZERO);
        for (int k = count; k < origins.size(); k++) {
            normals[origins.get(k)] =
                    normals[origins.get(k)].plus(split.vertices().get(k).normal());
        }
        Arrays.setAll(normals, k -> {
            Vec3 own = split.vertices().get(k).normal();
            return normals[k].length() == 0 ? own : own.plus(normals[k].unit()).unit();
        });
        return normals;
    }
}
