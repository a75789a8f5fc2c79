package dev.soapfilm.figure.material;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How much of the sky each side of each vertex sees. The surface is smeared into a coarse grid of cubes, and light is
 * swept through those from 26 directions, so the work is linear in the mesh.
 */
public final class Occlusion {
    private static final int SIDE = 40;
    private static final int MARGIN = 4;

    /** How far from the surface its light is read, in cubes; any nearer, and it would shade itself. */
    private static final double CLEARANCE = 2;

    private final Vec3 low;
    private final double cube;

    /** For each cube, the mean light over all directions, then the three parts of the mean of light times direction. */
    private final float[] light = new float[4 * SIDE * SIDE * SIDE];

    private final float[] openness;

    public Occlusion(TriangleMesh mesh) {
        // With no wire and no film there is nothing to shade.
        Bounds bounds = mesh.vertices().isEmpty() ? new Bounds(Vec3.ZERO, Vec3.X) : Bounds.of(mesh);
        cube = bounds.longestSide() / (SIDE - 2 * MARGIN);
        low = bounds.widened(MARGIN * cube).low();
        float[] clear = clearness(mesh);
        for (int way = 0; way < 27; way++) {
            if (way != 13) {
                sweep(clear, way / 9 - 1, way / 3 % 3 - 1, way % 3 - 1);
            }
        }
        IntStream.of(1, SIDE, SIDE * SIDE).forEach(this::blur);
        openness = new float[2 * mesh.vertices().size()];
        for (int k = 0; k < openness.length; k++) {
            Vertex vertex = mesh.vertices().get(k / 2);
            Vec3 normal = vertex.normal().times(k % 2 == 0 ? 1 : -1);
            openness[k] =
                    (float) Math.min(1, 0.16 + 0.98 * seen(vertex.position().plus(CLEARANCE * cube, normal), normal));
        }
    }

    /** From about 0.2 in a deep hollow to 1 in the open. */
    public double openness(int vertex, boolean front) {
        return openness[2 * vertex + (front ? 0 : 1)];
    }

    /** The share of light that passes through each cube. */
    private float[] clearness(TriangleMesh mesh) {
        float[] clear = new float[SIDE * SIDE * SIDE];
        Arrays.fill(clear, 1);
        for (Triangle triangle : mesh.triangles()) {
            double area = mesh.vectorArea(triangle).length() / (cube * cube);
            for (int k = 0; k < 3; k++) {
                Vec3 at = inCubes(
                        mesh.position(triangle.corner(k)).towards(mesh.position(triangle.corner(k + 1)), 1 / 3.0));
                int index = index((int) at.x(), (int) at.y(), (int) at.z());
                clear[index] = (float) Math.max(0, clear[index] - 0.5 * area);
            }
        }
        return clear;
    }

    private void sweep(float[] clear, int dx, int dy, int dz) {
        Vec3 towards = new Vec3(dx, dy, dz).unit().times(1 / 26.0);
        float[] passed = new float[clear.length];
        Arrays.fill(passed, 1);
        int step = index(dx, dy, dz);
        int inner = (SIDE - 2) * (SIDE - 2) * (SIDE - 2);
        for (int count = 0; count < inner; count++) {
            int k = step > 0 ? inner - 1 - count : count;
            int at = index(1 + k / ((SIDE - 2) * (SIDE - 2)), 1 + k / (SIDE - 2) % (SIDE - 2), 1 + k % (SIDE - 2));
            float arriving = passed[at + step];
            passed[at] = arriving * clear[at];
            light[4 * at] += arriving / 26;
            light[4 * at + 1] += (float) (arriving * towards.x());
            light[4 * at + 2] += (float) (arriving * towards.y());
            light[4 * at + 3] += (float) (arriving * towards.z());
        }
    }

    /** Along one axis. Without it the cubes would show on the surface as dents. */
    private void blur(int stride) {
        float[] sharp = light.clone();
        int step = 4 * stride;
        for (int k = step; k < light.length - step; k++) {
            // The outermost cubes hold no light, and so keep out of the mean.
            int first = k - k % 4;
            if (sharp[first - step] > 0 && sharp[first + step] > 0) {
                light[k] = (sharp[k - step] + sharp[k] + sharp[k + step]) / 3;
            }
        }
    }

    /** The first two terms of the cosine-weighted mean of the light, which give 1 above an open plane. */
    private double seen(Vec3 point, Vec3 normal) {
        Vec3 at = inCubes(point).minus(new Vec3(0.5, 0.5, 0.5));
        int x = (int) at.x(), y = (int) at.y(), z = (int) at.z();
        double sum = 0;
        for (int corner = 0; corner < 8; corner++) {
            int i = x + (corner & 1), j = y + ((corner >> 1) & 1), k = z + (corner >> 2);
            int index = 4 * index(i, j, k);
            double weight = (1 - Math.abs(at.x() - i)) * (1 - Math.abs(at.y() - j)) * (1 - Math.abs(at.z() - k));
            sum += weight
                    * (light[index]
                            + 2
                                    * (light[index + 1] * normal.x()
                                            + light[index + 2] * normal.y()
                                            + light[index + 3] * normal.z()));
        }
        return Math.max(0, sum);
    }

    private Vec3 inCubes(Vec3 point) {
        return point.minus(low).times(1 / cube);
    }

    private static int index(int x, int y, int z) {
        return (x * SIDE + y) * SIDE + z;
    }
}
