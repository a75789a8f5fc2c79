package dev.soapfilm.solve.quad;

import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;

/** Finds the point of the bilinear patch that is nearest to a point of another surface on the same boundary. */
public final class BilinearFoot {
    private static final int RULINGS_TRIED = 12;
    private static final int MAX_STEPS = 30;

    private final MongeChart chart;
    /** The chart's a, b and w by their components, since a heat map needs a million distances. */
    private final double ax, ay, az, bx, by, bz, wx, wy, wz;

    /** The parts of {@link #rulingsOver} that do not depend on the point. */
    private final Vec3 acrossB, acrossW;

    private final double level, square;

    public BilinearFoot(Quadrilateral boundary) {
        chart = MongeChart.of(boundary);
        Vec3 a = chart.a(), b = chart.b(), w = chart.w(), normal = chart.overallNormal();
        ax = a.x();
        ay = a.y();
        az = a.z();
        bx = b.x();
        by = b.y();
        bz = b.z();
        wx = w.x();
        wy = w.y();
        wz = w.z();
        acrossB = b.cross(normal);
        acrossW = w.cross(normal);
        level = normal.dot(a.cross(b));
        square = normal.dot(w.cross(a));
    }

    /** Returns the vector from the nearest point of the patch to the point at (u, v) with height h. */
    public Vec3 offset(double u, double v, double h) {
        Search search = new Search(ax * u + bx * v + wx * h, ay * u + by * v + wy * h, az * u + bz * v + wz * h);
        search.descendFrom(u);
        // Where the patch folds, a ruling far from the point's own may be nearer, so every other dip is followed too.
        double spacing = 2.0 / RULINGS_TRIED;
        double before = Double.POSITIVE_INFINITY;
        double here = search.tryRuling(-1);
        for (int i = 0; i <= RULINGS_TRIED; i++) {
            double ruling = i * spacing - 1;
            double after = i < RULINGS_TRIED ? search.tryRuling(ruling + spacing) : Double.POSITIVE_INFINITY;
            if (here < before && here <= after && (Math.abs(ruling - u) > spacing || here < search.least)) {
                search.descendFrom(ruling);
            }
            before = here;
            here = after;
        }
        // On a nearly flat patch the dips can be too narrow for that, but lie where a ruling passes over the point.
        for (double ruling : rulingsOver(new Vec3(search.px, search.py, search.pz))) {
            if (Math.abs(ruling) <= 1 && search.tryRuling(ruling) < search.least) {
                search.descendFrom(ruling);
            }
        }
        search.tryRuling(search.nearest);
        return new Vec3(search.x, search.y, search.z).times(chart.scale());
    }

    /** Returns the length of an offset from the patch, positive on the side to which the patch's normal points. */
    public double signedDistance(double u, double v, double h, Vec3 offset) {
        return Math.copySign(offset.length(), (h - u * v) * chart.volume());
    }

    /** The roots of normal · ((point - a u) × (b + w u)) = 0. */
    private double[] rulingsOver(Vec3 point) {
        double constant = point.dot(acrossB), linear = point.dot(acrossW) - level;
        double q =
                -(linear + Math.copySign(Math.sqrt(Math.max(0, linear * linear - 4 * square * constant)), linear)) / 2;
        return new double[] {q / square, constant / q};
    }

    /** The search for one point's nearest ruling. */
    private final class Search {
        final double px, py, pz;

        /** The best ruling so far, and its squared distance. */
        double nearest, least = Double.POSITIVE_INFINITY;

        /** The nearest place on the last ruling that was tried, and the vector from there to the point. */
        double v, x, y, z;

        Search(double px, double py, double pz) {
            this.px = px;
            this.py = py;
            this.pz = pz;
        }

        /** Returns the squared distance. */
        double tryRuling(double u) {
            double rx = bx + u * wx, ry = by + u * wy, rz = bz + u * wz;
            double dx = px - u * ax, dy = py - u * ay, dz = pz - u * az;
            double length = rx * rx + ry * ry + rz * rz;
            v = length == 0 ? 0 : onPatch((dx * rx + dy * ry + dz * rz) / length);
            x = dx - v * rx;
            y = dy - v * ry;
            z = dz - v * rz;
            return x * x + y * y + z * z;
        }

        /** Gauss–Newton steps across the rulings, halved where they overshoot. */
        void descendFrom(double start) {
            double u = start, distance = tryRuling(u), damping = 1;
            for (int step = 0; step < MAX_STEPS; step++) {
                double rx = bx + u * wx, ry = by + u * wy, rz = bz + u * wz;
                double tx = ax + v * wx, ty = ay + v * wy, tz = az + v * wz;
                double length = rx * rx + ry * ry + rz * rz;
                double slide = Math.abs(v) < 1 && length > 0 ? (tx * rx + ty * ry + tz * rz) / length : 0;
                tx -= slide * rx;
                ty -= slide * ry;
                tz -= slide * rz;
                double across = tx * tx + ty * ty + tz * tz;
                double next = onPatch(u + damping * (x * tx + y * ty + z * tz) / across);
                if (!(Math.abs(next - u) * Math.sqrt(across) > 1e-4 * Math.sqrt(distance) + 1e-15)) {
                    break;
                }
                double tried = tryRuling(next);
                if (tried < distance) {
                    u = next;
                    distance = tried;
                } else {
                    damping /= 2;
                    tryRuling(u);
                }
            }
            if (distance < least) {
                nearest = u;
                least = distance;
            }
        }
    }

    private static double onPatch(double parameter) {
        return parameter < -1 ? -1 : parameter > 1 ? 1 : parameter;
    }
}
