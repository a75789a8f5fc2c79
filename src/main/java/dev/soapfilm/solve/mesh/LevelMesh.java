package dev.soapfilm.solve.mesh;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.Bubble;
import dev.soapfilm.film.WireStretch;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Crossings;
import dev.soapfilm.mesh.Sheets;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.Vectors;
import dev.soapfilm.numerics.Multipliers;
import dev.soapfilm.wire.Network;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A subdivision of a base mesh, at some positions. The base's vertices come first, with their numbers. Each triangle
 * lies in one of the base's, and faces the same way. Immutable.
 */
public final class LevelMesh {
    private final Connectivity connectivity;
    private final double[] xyz;
    private final Units units;

    LevelMesh(Connectivity connectivity, double[] xyz) {
        this.connectivity = connectivity;
        this.xyz = xyz;
        units = connectivity.wire.units();
    }

    /** The base mesh itself, with its anchored vertices put on the wire. */
    public static LevelMesh of(Network network, BaseMesh base) {
        AreaGradient mesh = AreaGradient.of(network, base);
        return new LevelMesh(mesh.connectivity, mesh.xyz);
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

    public List<Vec3> positions() {
        return IntStream.range(0, vertexCount()).mapToObj(this::position).toList();
    }

    public List<Triangle> triangles() {
        int[] corners = connectivity.corners;
        return IntStream.range(0, triangleCount())
                .mapToObj(k -> new Triangle(corners[3 * k], corners[3 * k + 1], corners[3 * k + 2]))
                .toList();
    }

    public Sheets sheets() {
        return connectivity.sheets();
    }

    /** The vertices on each edge of the wire, as {@link BaseMesh#stops} gives them. */
    public List<List<BaseMesh.Stop>> stops() {
        return BaseMesh.stops(
                connectivity.wire.anchors(), connectivity.wire.network().edges());
    }

    /** The stretches of wire that have triangles along them. */
    public List<WireStretch> stretches() {
        return connectivity.wire.segments();
    }

    boolean crossesItself(double leastSine, Runnable cancellationCheck) {
        return triangleCount() > 0
                && new Crossings(Vectors.toList(xyz)::get, triangles()).anySteep(leastSine, cancellationCheck);
    }

    /** The triangle of the base mesh that this one is a part of. */
    public int baseTriangle(int triangle) {
        return connectivity.origins[triangle];
    }

    /** The area of these triangles. */
    public double area() {
        return units.areaToWorld(new AreaGradient(connectivity, xyz).area);
    }

    /** The volumes that are asked of it, with the pressures that best balance its tension. */
    public List<Bubble> bubbles() {
        AreaGradient mesh = new AreaGradient(connectivity, xyz);
        Directions directions = new Directions(mesh);
        double[][] pushes =
                Stream.of(mesh.volumes.gradients).map(directions::components).toArray(double[][]::new);
        double[] pressures =
                Multipliers.impose(directions.components(mesh.force), pushes, pushes, new double[pushes.length]);
        return IntStream.range(0, pushes.length)
                .mapToObj(k -> new Bubble(
                        units.volumeToWorld(connectivity.bubbles.get(k).volume()), pressures[k] / units.length()))
                .toList();
    }

    /** For corner k of triangle t, from index 9t + 3k, its three barycentric coordinates in the base triangle. */
    public double[] cornersInBase() {
        return connectivity.cornersInBase();
    }

    /** The same surface with each side cut into so many parts. New vertices on the wire follow its curve. */
    public LevelMesh split(int parts) {
        if (parts == 1) {
            return this;
        }
        AreaGradient fine = NestedIteration.split(new AreaGradient(connectivity, xyz), parts);
        return new LevelMesh(fine.connectivity, fine.xyz);
    }

    /** The same triangles with their anchors and bubbles, as lists. */
    public BaseMesh toBaseMesh() {
        return new BaseMesh(positions(), triangles(), connectivity.wire.anchors(), walls());
    }

    /** Each bubble's volume, and the side of each triangle that faces it. */
    public List<BaseMesh.Bubble> walls() {
        return IntStream.range(0, connectivity.bubbles.size())
                .mapToObj(bubble -> new BaseMesh.Bubble(
                        units.volumeToWorld(connectivity.bubbles.get(bubble).volume()),
                        IntStream.range(0, triangleCount())
                                .mapToObj(triangle ->
                                        connectivity.bubbles.get(bubble).side(baseTriangle(triangle)))
                                .toList()))
                .toList();
    }
}
