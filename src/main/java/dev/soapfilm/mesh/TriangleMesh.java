package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Triangles over shared vertices. The lists are not copied, and nobody changes them. */
public final class TriangleMesh {
    private final List<Vertex> vertices;
    private final List<Triangle> triangles;

    /** Built on first use: most meshes are only drawn. */
    private final Supplier<Adjacency> adjacency;

    public TriangleMesh(List<Vertex> vertices, List<Triangle> triangles) {
        this.vertices = vertices;
        this.triangles = triangles;
        adjacency = new Lazy<>(() -> new Adjacency(vertices.size(), triangles));
    }

    public List<Vertex> vertices() {
        return vertices;
    }

    public List<Triangle> triangles() {
        return triangles;
    }

    public Adjacency adjacency() {
        return adjacency.get();
    }

    /** Joins a grid of (resolution + 1)² points. Each cell takes the diagonal with less area, which follows a crease. */
    public static TriangleMesh grid(int resolution, IntFunction<Vec3> position, IntFunction<Vec3> normal) {
        int side = resolution + 1;
        List<Vertex> vertices = new ArrayList<>(side * side);
        for (int k = 0; k < side * side; k++) {
            vertices.add(new Vertex(position.apply(k), normal.apply(k), k, false));
        }
        TriangleMesh mesh = new TriangleMesh(vertices, new ArrayList<>(2 * resolution * resolution));
        for (int i = 0; i < resolution; i++) {
            for (int j = 0; j < resolution; j++) {
                int k = i * side + j;
                mesh.addCell(k, k + side, k + side + 1, k + 1);
            }
        }
        return mesh;
    }

    private void addCell(int a, int b, int c, int d) {
        boolean first = doubleArea(a, b, c).length() + doubleArea(a, c, d).length()
                <= (doubleArea(a, b, d).length() + doubleArea(b, c, d).length()) * (1 + 1e-9);
        triangles.add(new Triangle(a, b, first ? c : d));
        triangles.add(new Triangle(first ? a : b, c, d));
    }

    public Vec3 position(int vertex) {
        return vertices.get(vertex).position();
    }

    public Vec3 vectorArea(Triangle triangle) {
        return doubleArea(triangle.a(), triangle.b(), triangle.c()).times(0.5);
    }

    private Vec3 doubleArea(int a, int b, int c) {
        return position(b).minus(position(a)).cross(position(c).minus(position(a)));
    }

    /** What a closed mesh encloses: positive if its triangles face outwards. */
    public double volume() {
        return triangles.stream()
                .mapToDouble(t -> vectorArea(t).dot(position(t.a()).minus(position(0))) / 3)
                .sum();
    }

    /** Keeps the normals, so the move must not turn the surface. */
    public TriangleMesh moved(UnaryOperator<Vec3> move) {
        return new TriangleMesh(
                vertices.stream()
                        .map(v -> new Vertex(move.apply(v.position()), v.normal(), v.sample(), v.flipped()))
                        .toList(),
                triangles);
    }

    /** Replaces the normals by those of the surrounding triangles. */
    public TriangleMesh withFaceNormals() {
        Vec3[] sums = new Vec3[vertices.size()];
        Arrays.fill(sums, Vec3.ZERO);
        for (Triangle triangle : triangles) {
            Vec3 area = vectorArea(triangle);
            for (int k = 0; k < 3; k++) {
                sums[triangle.corner(k)] = sums[triangle.corner(k)].plus(area);
            }
        }
        List<Vertex> result = new ArrayList<>(vertices);
        for (int k = 0; k < sums.length; k++) {
            if (sums[k].length() > 0) {
                result.set(k, vertices.get(k).withNormal(sums[k].unit()));
            }
        }
        return new TriangleMesh(result, triangles);
    }

    /** Replaces each vertex by its representative, dropping the triangles that collapse and the vertices left over. */
    public TriangleMesh merged(IntUnaryOperator representative) {
        int[] numbers = new int[vertices.size()];
        List<Vertex> kept = new ArrayList<>();
        for (int k = 0; k < numbers.length; k++) {
            if (representative.applyAsInt(k) == k) {
                numbers[k] = kept.size();
                kept.add(vertices.get(k));
            }
        }
        List<Triangle> whole = triangles.stream()
                .map(triangle -> triangle.renumbered(k -> numbers[representative.applyAsInt(k)]))
                .filter(t -> t.a() != t.b() && t.b() != t.c() && t.c() != t.a())
                .toList();
        return new TriangleMesh(kept, whole);
    }

    /** Drops the vertices that no triangle uses, and keeps the order of the others. */
    public TriangleMesh withoutLoneVertices() {
        BitSet used = new BitSet();
        triangles.forEach(
                triangle -> IntStream.range(0, 3).map(triangle::corner).forEach(used::set));
        return used.cardinality() == vertices.size() ? this : merged(vertex -> used.get(vertex) ? vertex : -1);
    }

    /** Merges neighbours that lie on each other, as they do along a wire of no length. */
    public TriangleMesh withoutCollapsedEdges(double tolerance) {
        DisjointSets sets = new DisjointSets(vertices.size());
        for (Triangle triangle : triangles) {
            for (int k = 0; k < 3; k++) {
                if (position(triangle.corner(k)).distanceTo(position(triangle.corner(k + 1))) <= tolerance) {
                    sets.join(triangle.corner(k), triangle.corner(k + 1));
                }
            }
        }
        return merged(sets::representative);
    }

    /** The edges that have a triangle on their left only. */
    public List<Edge> boundary() {
        Adjacency sides = adjacency();
        return IntStream.range(0, sides.halfEdges())
                .filter(sides::isOnBoundary)
                .mapToObj(side -> new Edge(sides.from(side), sides.to(side)))
                .toList();
    }

    /** A directed edge between two vertex indices. */
    public record Edge(int from, int to) {}
}
