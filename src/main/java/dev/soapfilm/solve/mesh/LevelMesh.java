package dev.soapfilm.solve.mesh;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.wire.Network;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A subdivision of a base mesh, at some positions. The base's vertices come first, with their numbers. Each triangle
 * lies in one of the base's, and faces the same way. Immutable.
 */
public final class LevelMesh {
    private final Connectivity connectivity;
    private final double[] xyz;
    private final Units units;

    LevelMesh(Connectivity connectivity, double[] xyz, Units units) {
        this.connectivity = connectivity;
        this.xyz = xyz;
        this.units = units;
    }

    /** The base mesh itself, with its anchored vertices put on the wire. */
    public static LevelMesh of(Network network, BaseMesh base) {
        AreaGradient mesh = AreaGradient.of(network, base);
        return new LevelMesh(mesh.connectivity, mesh.xyz, mesh.connectivity.wire.units());
    }

    public int vertexCount() {
        return connectivity.vertexCount;
    }

    public int triangleCount() {
        return connectivity.triangleCount;
    }

    public Vec3 position(int vertex) {
        return units.toWorld(Vectors.get(xyz, vertex));
    }

    public Triangle triangle(int index) {
        int[] corners = connectivity.corners;
        return new Triangle(corners[3 * index], corners[3 * index + 1], corners[3 * index + 2]);
    }

    /** The triangle of the base mesh that this one is a part of. */
    public int baseTriangle(int triangle) {
        return connectivity.origins[triangle];
    }

    /** Where on the wire each vertex is that lies on it. */
    public Map<Integer, BaseMesh.Anchor> anchors() {
        return Collections.unmodifiableMap(connectivity.wire.anchors());
    }

    /** 1 if the triangle is a wall that faces out of this bubble, -1 if one that faces in, else 0. */
    public int side(int bubble, int triangle) {
        return connectivity.bubbles.get(bubble).side(baseTriangle(triangle));
    }

    /** The area of these triangles. */
    public double area() {
        return units.areaToWorld(new AreaGradient(connectivity, xyz).area);
    }

    /** Interpolates data from the base's vertices to these, linearly in each base triangle. Each has so many numbers. */
    public double[] carry(double[] onBase, int width) {
        return connectivity.carry(onBase.clone(), width);
    }

    /** For corner k of triangle t, from index 9t + 3k, its three barycentric coordinates in the base triangle. */
    public double[] cornersInBase() {
        return connectivity.cornersInBase();
    }

    /** The point that lies some shares of the way from a base triangle's first corner to its second and its third. */
    public Vec3 position(int baseTriangle, double towardsB, double towardsC) {
        Barycentric place = new Barycentric(baseTriangle, new Vec3(1 - towardsB - towardsC, towardsB, towardsC));
        return units.toWorld(place.on(connectivity).interpolate(connectivity, xyz));
    }

    /** The same surface with each side cut into so many parts. New vertices on the wire follow its curve. */
    public LevelMesh split(int parts) {
        AreaGradient fine = NestedIteration.split(new AreaGradient(connectivity, xyz), parts);
        return new LevelMesh(fine.connectivity, fine.xyz, units);
    }

    /** The same triangles with their anchors and bubbles, as lists. */
    public BaseMesh toBaseMesh() {
        List<BaseMesh.Bubble> bubbles = IntStream.range(0, connectivity.bubbles.size())
                .mapToObj(bubble -> new BaseMesh.Bubble(
                        units.volumeToWorld(connectivity.bubbles.get(bubble).volume()),
                        IntStream.range(0, triangleCount())
                                .mapToObj(triangle -> side(bubble, triangle))
                                .toList()))
                .toList();
        return new BaseMesh(
                IntStream.range(0, vertexCount()).mapToObj(this::position).toList(),
                IntStream.range(0, triangleCount()).mapToObj(this::triangle).toList(),
                anchors(),
                bubbles);
    }
}
