package dev.soapfilm.exact;

import dev.soapfilm.exact.ConformalMap.Image;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;

/** Finds the place in the conformal rectangle that lies over a given (u, v). */
final class Locator {
    private static final int MAX_NEWTON_STEPS = 14;
    private static final int MAX_LEGS = 400;

    private final ConformalMap map;
    private final Vec3 dualU, dualV, dualH;
    private final double tolerance;

    Locator(ConformalMap map, Frame frame) {
        this.map = map;
        dualU = frame.b().cross(frame.w()).times(1 / frame.volume());
        dualV = frame.w().cross(frame.a()).times(1 / frame.volume());
        dualH = frame.a().cross(frame.b()).times(1 / frame.volume());
        tolerance = 4e-15 * (dualU.length() + dualV.length());
    }

    double height(Image image) {
        return image.position().dot(dualH);
    }

    /** Walks from a known point along a straight line in (u, v), in legs short enough for Newton's method. */
    Image locate(Image from, double u, double v) {
        Image current = from;
        double share = 1;
        for (int leg = 0; leg < MAX_LEGS && share > 1e-9; leg++) {
            double legU = u + (1 - share) * (current.position().dot(dualU) - u);
            double legV = v + (1 - share) * (current.position().dot(dualV) - v);
            double length = distance(current, legU, legV);
            Image reached = newton(current, legU, legV, share == 1 ? tolerance : 0.01 * length);
            double left = distance(reached, legU, legV);
            if (share == 1 && left <= 1e3 * tolerance) {
                return reached;
            }
            boolean arrived = left < 0.1 * length;
            current = arrived ? reached : current;
            share = arrived ? Math.min(1, 2 * share) : share / 4;
        }
        return current;
    }

    private Image newton(Image start, double u, double v, double enough) {
        Image current = start;
        double distance = distance(current, u, v);
        for (int step = 0; step < MAX_NEWTON_STEPS && distance > enough; step++) {
            double du = u - current.position().dot(dualU);
            double dv = v - current.position().dot(dualV);
            double ur = current.radial().dot(dualU);
            double vr = current.radial().dot(dualV);
            double ua = current.angular().dot(dualU);
            double va = current.angular().dot(dualV);
            Complex change = new Complex(du * va - dv * ua, dv * ur - du * vr).times(1 / (ur * va - vr * ua));
            if (!Double.isFinite(change.abs())) {
                break;
            }
            Image next = map.image(map.moved(current.place(), change));
            double nextDistance = distance(next, u, v);
            if (!(nextDistance < distance)) {
                break;
            }
            current = next;
            distance = nextDistance;
        }
        return current;
    }

    private double distance(Image image, double u, double v) {
        return Math.abs(image.position().dot(dualU) - u)
                + Math.abs(image.position().dot(dualV) - v);
    }
}
