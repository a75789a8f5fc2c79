package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Vec3;
import java.util.List;
import java.util.stream.IntStream;

/** Small meshes whose measures are known. */
public final class SampleMeshes {
    private SampleMeshes() {}

    /** Takes x, y, z of each vertex, and three indices for each triangle. */
    public static TriangleMesh of(double[] xyz, int... corners) {
        return new TriangleMesh(
                        IntStream.range(0, xyz.length / 3)
                                .mapToObj(k -> new Vertex(
                                        new Vec3(xyz[3 * k], xyz[3 * k + 1], xyz[3 * k + 2]), Vec3.Z, k, false))
                                .toList(),
                        IntStream.range(0, corners.length / 3)
                                .mapToObj(k -> new Triangle(corners[3 * k], corners[3 * k + 1], corners[3 * k + 2]))
                                .toList())
                .withFaceNormals();
    }

    /** 2 by 1, from (1, 2, 3), facing up. */
    public static TriangleMesh rectangle() {
        return of(new double[] {1, 2, 3, 3, 2, 3, 3, 3, 3, 1, 3, 3}, 0, 1, 2, 0, 2, 3);
    }

    /** Three unit squares that meet at 120° along the z axis. */
    public static TriangleMesh threeFilms() {
        double y = Math.sqrt(0.75);
        return of(
                new double[] {0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0, 1, -0.5, y, 0, -0.5, y, 1, -0.5, -y, 0, -0.5, -y, 1},
                0,
                2,
                3,
                0,
                3,
                1,
                0,
                4,
                5,
                0,
                5,
                1,
                0,
                6,
                7,
                0,
                7,
                1);
    }

    /** The catenoid r = cosh z for z from -1 to 1. */
    public static TriangleMesh catenoid(int cells) {
        TriangleMesh cut = TriangleMesh.grid(
                cells,
                k -> {
                    double angle = 2 * Math.PI * Math.floorDiv(k, cells + 1) / cells;
                    double z = 2.0 * (k % (cells + 1)) / cells - 1;
                    return new Vec3(Math.cosh(z) * Math.cos(angle), Math.cosh(z) * Math.sin(angle), z);
                },
                k -> Vec3.Z);
        return cut.merged(k -> k % (cells * (cells + 1))).withFaceNormals();
    }

    public static List<Segment> boundary(TriangleMesh mesh) {
        return mesh.boundary().stream()
                .map(edge -> new Segment(mesh.position(edge.from()), mesh.position(edge.to())))
                .toList();
    }
}
