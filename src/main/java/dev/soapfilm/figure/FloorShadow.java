package dev.soapfilm.figure;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;

/** The soft shadow of a mesh on the floor, from a wide lamp straight above: sharp where they are close, blurred elsewhere. */
public final class FloorShadow {
    private static final int SIDE = 112;

    private final float[] darkness;

    /** {@code strength} is 1 for an opaque surface. */
    public FloorShadow(TriangleMesh mesh, Floor floor, double strength) {
        float[] near = new float[SIDE * SIDE];
        float[] far = new float[SIDE * SIDE];
        double perLength = SIDE / (2 * floor.radius());
        // Triangles that are far smaller than the map's cells need only one point each.
        boolean fine = mesh.triangles().size() > 4 * SIDE * SIDE;
        for (Triangle t : mesh.triangles()) {
            Vec3 a = mesh.position(t.a()), b = mesh.position(t.b()), c = mesh.position(t.c());
            double area = ((b.x() - a.x()) * (c.y() - a.y()) - (c.x() - a.x()) * (b.y() - a.y())) / 2;
            double cover = Math.abs(area) * perLength * perLength;
            if (fine) {
                cast(a, b, cover, floor, near, far);
            } else {
                cast(a, b, cover / 3, floor, near, far);
                cast(b, c, cover / 3, floor, near, far);
                cast(c, a, cover / 3, floor, near, far);
            }
        }
        blur(near, 1);
        blur(far, 1);
        for (int k = 0; k < near.length; k++) {
            // Two layers cast no more shadow than one.
            float layers = Math.max(1, near[k] + far[k]);
            near[k] /= layers;
            far[k] /= layers;
        }
        blur(near, 1);
        blur(far, 4);
        for (int k = 0; k < near.length; k++) {
            float sum = near[k] + 0.7f * far[k];
            near[k] = (float) strength * (sum > 1 ? 1 : sum > 0 ? sum : 0);
        }
        darkness = near;
    }

    /** From 0 to 1, at a place in radii from the floor's centre. */
    public double at(double x, double y) {
        double u = (x + 1) * SIDE / 2;
        double v = (y + 1) * SIDE / 2;
        if (!(u >= 0 && v >= 0 && u < SIDE - 1 && v < SIDE - 1)) {
            return 0;
        }
        int k = ((int) v) * SIDE + (int) u;
        double across = u - (int) u;
        double lower = darkness[k] + across * (darkness[k + 1] - darkness[k]);
        double upper = darkness[k + SIDE] + across * (darkness[k + SIDE + 1] - darkness[k + SIDE]);
        return lower + (v - (int) v) * (upper - lower);
    }

    /** Casts the shadow of a point a third of the way along an edge, shared between the two maps by its height. */
    private static void cast(Vec3 from, Vec3 to, double cover, Floor floor, float[] near, float[] far) {
        Vec3 centre = floor.centre();
        double perRadius = 1 / floor.radius();
        double u = ((from.x() + (to.x() - from.x()) / 3 - centre.x()) * perRadius + 1) * SIDE / 2;
        double v = ((from.y() + (to.y() - from.y()) / 3 - centre.y()) * perRadius + 1) * SIDE / 2;
        double height = 1.4 * (from.z() + (to.z() - from.z()) / 3 - centre.z()) * perRadius;
        double blurred = height < 0 ? 0 : height > 1 ? cover : cover * height;
        if (u >= 0 && v >= 0 && u < SIDE - 1 && v < SIDE - 1) {
            int k = ((int) v) * SIDE + (int) u;
            spread(near, k, u - (int) u, v - (int) v, cover - blurred);
            spread(far, k, u - (int) u, v - (int) v, blurred);
        }
    }

    private static void spread(float[] map, int k, double across, double up, double amount) {
        map[k] += (float) (amount * (1 - across) * (1 - up));
        map[k + 1] += (float) (amount * across * (1 - up));
        map[k + SIDE] += (float) (amount * (1 - across) * up);
        map[k + SIDE + 1] += (float) (amount * across * up);
    }

    /** Two box filters along each axis. They are taken down the columns, so that a whole row is summed at once. */
    private static void blur(float[] map, int reach) {
        float[][] rows = new float[SIDE][SIDE], spare = new float[SIDE][SIDE];
        for (int axis = 0; axis < 2; axis++) {
            for (int row = 0; row < SIDE; row++) {
                System.arraycopy(map, row * SIDE, rows[row], 0, SIDE);
            }
            boxFilter(rows, spare, reach);
            boxFilter(spare, rows, reach);
            for (int row = 0; row < SIDE; row++) {
                writeAsColumn(rows[row], map, row);
            }
        }
    }

    private static void boxFilter(float[][] from, float[][] to, int reach) {
        float[] zeros = new float[SIDE], sum = new float[SIDE];
        float share = 1f / (2 * reach + 1);
        for (int row = -reach; row < SIDE; row++) {
            slide(
                    sum,
                    row + reach < SIDE ? from[row + reach] : zeros,
                    row > reach ? from[row - reach - 1] : zeros,
                    share,
                    to[Math.max(0, row)]);
        }
    }

    private static void slide(float[] sum, float[] entering, float[] leaving, float share, float[] mean) {
        for (int k = 0; k < SIDE; k++) {
            sum[k] += entering[k] - leaving[k];
            mean[k] = sum[k] * share;
        }
    }

    private static void writeAsColumn(float[] values, float[] map, int column) {
        for (int k = 0; k < SIDE; k++) {
            map[k * SIDE + column] = values[k];
        }
    }
}
