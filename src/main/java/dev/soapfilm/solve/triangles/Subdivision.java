package dev.soapfilm.solve.triangles;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.solve.triangles.Scaffold.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A scaffold with each side of each face cut into equal parts. Positions are kept apart, as x, y, z for each vertex. */
public final class Subdivision {
    final Scaffold scaffold;
    final int parts;

    /** Three vertices for each triangle. Face f has the triangles from f parts² on. */
    final int[] triangles;

    final boolean[] fixed;
    private final boolean welded;
    private final int[][] vertexAt;
    private final int[] nodeOfCorner;
    private final List<Place> places = new ArrayList<>();
    private final Map<Long, int[]> sides = new HashMap<>();
    private final Vec3[] bulges;

    /** Unless it is welded, each sheet has vertices of its own where sheets meet. */
    public Subdivision(Scaffold scaffold, int parts, boolean welded) {
        this.scaffold = scaffold;
        this.parts = parts;
        this.welded = welded;
        int row = parts + 1;
        // Row by row: for both sizes at once, compiled code would call into the runtime, slowly.
        vertexAt = new int[scaffold.faces().size()][];
        Arrays.setAll(vertexAt, face -> new int[row * row]);
        triangles = new int[3 * vertexAt.length * parts * parts];
        nodeOfCorner = new int[3 * parts * parts];
        int count = 0;
        for (int i = 0; i < parts; i++) {
            for (int node = i * row; node < i * row + parts - i; node++) {
                count = addCorners(count, node, node + row, node + 1);
                if (node + 1 < i * row + parts - i) {
                    count = addCorners(count, node + row, node + row + 1, node + 1);
                }
            }
        }
        for (int face = 0; face < vertexAt.length; face++) {
            number(face);
            for (int k = 0; k < count; k++) {
                triangles[face * count + k] = vertexAt[face][nodeOfCorner[k]];
            }
        }
        fixed = new boolean[size()];
        for (Scaffold.Rim rim : scaffold.rims()) {
            for (int vertex : chain(rim.from(), rim.to())) {
                fixed[vertex] = true;
            }
        }
        bulges = new Vec3[size()];
        Arrays.setAll(bulges, vertex -> scaffold.bulge(places.get(vertex)));
    }

    private int addCorners(int count, int a, int b, int c) {
        nodeOfCorner[count] = a;
        nodeOfCorner[count + 1] = b;
        nodeOfCorner[count + 2] = c;
        return count + 3;
    }

    private void number(int face) {
        Triangle t = scaffold.faces().get(face).corners();
        int sheet = scaffold.faces().get(face).sheet();
        for (int i = 0; i <= parts; i++) {
            for (int j = 0; i + j <= parts; j++) {
                int rest = parts - i - j;
                int vertex = j == 0
                        ? shared(sheet, t.a(), t.b(), i)
                        : i == 0 ? shared(sheet, t.a(), t.c(), j) : rest == 0 ? shared(sheet, t.b(), t.c(), j) : size();
                if (vertex == size()) {
                    places.add(new Place(face, (double) i / parts, (double) j / parts));
                }
                vertexAt[face][i * (parts + 1) + j] = vertex;
            }
        }
    }

    /** The vertex some steps along a side, which gets the next number if it has none. */
    private int shared(int sheet, int from, int to, int steps) {
        int start = steps == parts ? to : from;
        int end = steps == 0 ? from : to;
        int[] side = sides.computeIfAbsent(key(sheet, start, end), unused -> new int[parts + 1]);
        int index = start == end ? 0 : start < end ? steps : parts - steps;
        if (side[index] == 0) {
            side[index] = size() + 1;
        }
        return side[index] - 1;
    }

    private long key(int sheet, int from, int to) {
        return ((welded ? 0L : sheet) * 1021 + Math.min(from, to)) * 1021 + Math.max(from, to);
    }

    public Scaffold scaffold() {
        return scaffold;
    }

    public int size() {
        return places.size();
    }

    public Place place(int vertex) {
        return places.get(vertex);
    }

    public boolean isFixed(int vertex) {
        return fixed[vertex];
    }

    /** The sheet that a triangle belongs to. */
    public int sheet(int triangle) {
        return scaffold.faces().get(triangle / (parts * parts)).sheet();
    }

    /** The vertices from one point of the scaffold to a neighbour, in the first face that has that side. */
    public int[] chain(int from, int to) {
        return chains(from, to).get(0);
    }

    /** The same in each face that has that side. */
    public List<int[]> chains(int from, int to) {
        int[] nodes = {0, parts * (parts + 1), parts};
        List<int[]> chains = new ArrayList<>();
        for (int face = 0; face < vertexAt.length; face++) {
            Triangle t = scaffold.faces().get(face).corners();
            int start = t.a() == from ? 0 : t.b() == from ? 1 : t.c() == from ? 2 : -1;
            int end = t.a() == to ? 0 : t.b() == to ? 1 : t.c() == to ? 2 : -1;
            if (start >= 0 && end >= 0) {
                int[] chain = new int[parts + 1];
                for (int k = 0; k <= parts; k++) {
                    chain[k] = vertexAt[face][nodes[start] + (nodes[end] - nodes[start]) / parts * k];
                }
                chains.add(chain);
            }
        }
        return chains;
    }

    /** The small triangle that holds a place. */
    MeshPoint locate(Place place) {
        int i = Math.max(0, Math.min(parts - 1, (int) (place.second() * parts)));
        int j = Math.max(0, Math.min(parts - 1 - i, (int) (place.third() * parts)));
        double s = place.second() * parts - i;
        double t = place.third() * parts - j;
        int[] at = vertexAt[place.face()];
        int node = i * (parts + 1) + j;
        int above = node + parts + 1;
        return s + t <= 1 || i + j == parts - 1
                ? new MeshPoint(new Triangle(at[node], at[above], at[node + 1]), s, t)
                : new MeshPoint(new Triangle(at[above], at[above + 1], at[node + 1]), s + t - 1, 1 - s);
    }

    /** The place of a point in a small triangle, by the weights of that triangle's second and third corners. */
    Place place(int triangle, double second, double third) {
        double i = 0;
        double j = 0;
        for (int k = 0; k < 3; k++) {
            int node = nodeOfCorner[3 * (triangle % (parts * parts)) + k];
            int row = node / (parts + 1);
            double weight = k == 0 ? 1 - second - third : k == 1 ? second : third;
            i += weight * row;
            j += weight * (node % (parts + 1));
        }
        return new Place(triangle / (parts * parts), i / parts, j / parts);
    }

    /** Interpolates positions, so that a place on a curved wire lies on it and not on a chord. */
    Vec3 position(double[] xyz, Place place) {
        MeshPoint point = locate(place);
        Vec3 sum = scaffold.bulge(place);
        for (int k = 0; k < 3; k++) {
            int vertex = point.triangle().corner(k);
            double weight = k == 0 ? 1 - point.second() - point.third() : k == 1 ? point.second() : point.third();
            sum = sum.plus(weight, Net.get(xyz, vertex).minus(bulges[vertex]));
        }
        return sum;
    }

    /** The net whose vertices are where a function puts their places. */
    public Net net(Function<Place, Vec3> position) {
        double[] xyz = new double[3 * size()];
        for (int vertex = 0; vertex < size(); vertex++) {
            Net.set(xyz, vertex, position.apply(places.get(vertex)));
        }
        return new Net(this, xyz);
    }

    /** The scaffold's own faces, bent to meet the wires. */
    public Net start() {
        return net(place -> scaffold.straight(place).plus(scaffold.bulge(place)));
    }
}
