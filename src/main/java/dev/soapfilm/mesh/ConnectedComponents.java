package dev.soapfilm.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Splits a mesh into its connected parts. */
public final class ConnectedComponents {
    private ConnectedComponents() {}

    /** Each part has its own vertices, and those that no triangle uses are dropped. */
    public static List<TriangleMesh> of(TriangleMesh mesh) {
        DisjointSets sets = new DisjointSets(mesh.vertices().size());
        for (Triangle triangle : mesh.triangles()) {
            sets.join(triangle.a(), triangle.b());
            sets.join(triangle.a(), triangle.c());
        }
        Map<Integer, TriangleMesh> pieces = new LinkedHashMap<>();
        int[] numbers = new int[mesh.vertices().size()];
        Arrays.fill(numbers, -1);
        for (Triangle triangle : mesh.triangles()) {
            TriangleMesh piece = pieces.computeIfAbsent(
                    sets.representative(triangle.a()), key -> new TriangleMesh(new ArrayList<>(), new ArrayList<>()));
            piece.triangles().add(triangle.renumbered(k -> {
                if (numbers[k] < 0) {
                    numbers[k] = piece.vertices().size();
                    piece.vertices().add(mesh.vertices().get(k));
                }
                return numbers[k];
            }));
        }
        return List.copyOf(pieces.values());
    }

    /** Puts meshes into one, without welding them. */
    public static TriangleMesh together(List<TriangleMesh> pieces) {
        List<Vertex> vertices = new ArrayList<>();
        List<Triangle> triangles = new ArrayList<>();
        for (TriangleMesh piece : pieces) {
            int first = vertices.size();
            vertices.addAll(piece.vertices());
            piece.triangles().forEach(triangle -> triangles.add(triangle.renumbered(k -> k + first)));
        }
        return new TriangleMesh(vertices, triangles);
    }
}
