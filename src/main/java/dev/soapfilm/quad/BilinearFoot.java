package dev.soapfilm.quad;

import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;

/** Finds the point of the bilinear patch that is nearest to a point of another surface on the same boundary. */
public final class BilinearFoot {
    private static final int RULINGS_TRIED = 12;
    private static final int MAX_STEPS = 30;

    private final MongeChart chart;
    private final Vec3 normal;

    public BilinearFoot(Quadrilateral boundary) {
        chart = MongeChart.of(boundary);
        normal = chart.overallNormal();
    }

    /** Returns the vector from the nearest point of the patch to the point at (u, v) with height h. */
    public Vec3 offset(double u, double v, double h) {
        Vec3 point = chart.a().times(u).plus(v, chart.b()).plus(h, chart.w());
        Vec3 best = descend(point, u);
        // Where the patch folds, a ruling far from the point's own may be nearer, so every other dip is followed too.
        double spacing = 2.0 / RULINGS_TRIED;
        double before = Double.POSITIVE_INFINITY;
        double here = squaredDistance(point, -1);
        for (int i = 0; i <= RULINGS_TRIED; i++) {
            double ruling = i * spacing - 1;
            double after = i < RULINGS_TRIED ? squaredDistance(point, ruling + spacing) : Double.POSITIVE_INFINITY;
            if (here < before && here <= after && (Math.abs(ruling - u) > spacing || here < best.dot(best))) {
                Vec3 other = descend(point, ruling);
                best = other.dot(other) < best.dot(best) ? other : best;
            }
            before = here;
            here = after;
        }
        // On a nearly flat patch the dips can be too narrow for that, but lie where a ruling passes over the point.
        for (double ruling : rulingsOver(point)) {
            if (Math.abs(ruling) <= 1 && squaredDistance(point, ruling) < best.dot(best)) {
                best = descend(point, ruling);
            }
        }
        return best.times(chart.scale());
    }

    /** Returns the length of such an offset, positive on the side to which the patch's normal points. */
    public double signedDistance(double u, double v, double h, Vec3 offset) {
        return Math.copySign(offset.length(), (h - u * v) * chart.volume());
    }

    private Vec3 descend(Vec3 point, double start) {
        double u = start;
        Vec3 offset = fromRuling(point, u);
        double damping = 1;
        for (int step = 0; step < MAX_STEPS; step++) {
            double v = along(point, u);
            Vec3 ruling = chart.b().plus(u, chart.w()).unit();
            Vec3 across = chart.a().plus(v, chart.w());
            across = Math.abs(v) < 1 ? across.plus(-across.dot(ruling), ruling) : across;
            double change = offset.dot(across) / across.dot(across);
            double next = Math.max(-1, Math.min(1, u + damping * change));
            if (!(Math.abs(next - u) * across.length() > 1e-4 * offset.length() + 1e-15)) {
                break;
            }
            Vec3 tried = fromRuling(point, next);
            if (tried.dot(tried) < offset.dot(offset)) {
                u = next;
                offset = tried;
            } else {
                damping /= 2;
            }
        }
        return offset;
    }

    /** The roots of normal · ((point - a u) × (b + w u)) = 0. */
    private double[] rulingsOver(Vec3 point) {
        double constant = normal.dot(point.cross(chart.b()));
        double linear = normal.dot(point.cross(chart.w()).minus(chart.a().cross(chart.b())));
        double square = normal.dot(chart.w().cross(chart.a()));
        double q =
                -(linear + Math.copySign(Math.sqrt(Math.max(0, linear * linear - 4 * square * constant)), linear)) / 2;
        return new double[] {q / square, constant / q};
    }

    private double squaredDistance(Vec3 point, double u) {
        Vec3 offset = fromRuling(point, u);
        return offset.dot(offset);
    }

    private Vec3 fromRuling(Vec3 point, double u) {
        return point.plus(-u, chart.a()).plus(-along(point, u), chart.b().plus(u, chart.w()));
    }

    private double along(Vec3 point, double u) {
        Vec3 ruling = chart.b().plus(u, chart.w());
        double square = ruling.dot(ruling);
        return square == 0
                ? 0
                : Math.max(-1, Math.min(1, point.plus(-u, chart.a()).dot(ruling) / square));
    }
}
