package dev.soapfilm.solve.triangles;

/** A net's area, and what the cotangent formula gives with it. */
final class Tension {
    /** A sliver's cotangents are capped, which keeps the matrix fit to factor. */
    private static final double THINNEST = 1e-9;

    final double area;

    /** Minus the gradient of the area, which is -K X. */
    final double[] force;

    /** At each vertex the sum of the triangles' vector areas, doubled. */
    final double[] normals;

    /** Half the cotangent at each corner of each triangle: the weight of the side across from it. */
    final double[] weights;

    /** A third of the area round each vertex. */
    final double[] masses;

    Tension(Net net) {
        int[] triangles = net.subdivision.triangles;
        force = new double[net.xyz.length];
        normals = new double[net.xyz.length];
        masses = new double[net.xyz.length / 3];
        weights = new double[triangles.length];
        double sum = 0;
        for (int corner = 0; corner < triangles.length; corner += 3) {
            sum += add(net.xyz, corner, 3 * triangles[corner], 3 * triangles[corner + 1], 3 * triangles[corner + 2]);
        }
        area = sum;
    }

    /** The next corner of the same triangle. */
    static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    private double add(double[] x, int corner, int a, int b, int c) {
        double ux = x[b] - x[a];
        double uy = x[b + 1] - x[a + 1];
        double uz = x[b + 2] - x[a + 2];
        double vx = x[c] - x[a];
        double vy = x[c + 1] - x[a + 1];
        double vz = x[c + 2] - x[a + 2];
        double nx = uy * vz - uz * vy;
        double ny = uz * vx - ux * vz;
        double nz = ux * vy - uy * vx;
        double twice = Math.sqrt(nx * nx + ny * ny + nz * nz);
        double uu = ux * ux + uy * uy + uz * uz;
        double vv = vx * vx + vy * vy + vz * vz;
        double uv = ux * vx + uy * vy + uz * vz;
        double scale = 0.5 / Math.max(twice, THINNEST * (uu + vv) + Double.MIN_NORMAL);
        weights[corner] = uv * scale;
        weights[corner + 1] = (uu - uv) * scale;
        weights[corner + 2] = (vv - uv) * scale;
        addAxis(a, b, c, (uv * vx - vv * ux) * scale, (uv * ux - uu * vx) * scale, nx);
        addAxis(a + 1, b + 1, c + 1, (uv * vy - vv * uy) * scale, (uv * uy - uu * vy) * scale, ny);
        addAxis(a + 2, b + 2, c + 2, (uv * vz - vv * uz) * scale, (uv * uz - uu * vz) * scale, nz);
        masses[a / 3] += twice / 6;
        masses[b / 3] += twice / 6;
        masses[c / 3] += twice / 6;
        return twice / 2;
    }

    private void addAxis(int a, int b, int c, double onB, double onC, double normal) {
        force[a] -= onB + onC;
        force[b] += onB;
        force[c] += onC;
        normals[a] += normal;
        normals[b] += normal;
        normals[c] += normal;
    }
}
