package dev.soapfilm.solve.exact;

import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.BracketedRoot;
import dev.soapfilm.numerics.Complex;
import dev.soapfilm.solve.exact.ConformalMap.Image;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** Finds the place in the conformal rectangle that lies over a given (u, v). */
final class Locator {
    private static final int MAX_NEWTON_STEPS = 14;
    private static final int MAX_HALVINGS = 3;

    /** In {@link ConformalMap#placeAtDepths}, nothing lies between this and the side, even in the sharpest corner. */
    private static final double SIDE = 40;

    private final ConformalMap map;
    private final MongeChart chart;
    private final Vec3 dualU, dualV, dualH;
    private final double tolerance;

    Locator(ConformalMap map, MongeChart chart, List<Vec3> duals) {
        this.map = map;
        this.chart = chart;
        dualU = duals.get(0);
        dualV = duals.get(1);
        dualH = duals.get(2);
        tolerance = 4e-15 * (dualU.length() + dualV.length());
    }

    double height(Image image) {
        return image.position().dot(dualH);
    }

    /** The search starts from {@code near}, and is quickest when that is close. */
    Image locate(Image near, double u, double v) {
        if (Math.abs(v) == 1) {
            return onWire(chart.b().times(v), chart.a().plus(v, chart.w()), u, across -> image(across, v * SIDE));
        }
        if (Math.abs(u) == 1) {
            return onWire(chart.a().times(u), chart.b().plus(u, chart.w()), v, up -> image(u * SIDE, up));
        }
        Image reached = newton(near, u, v);
        return distance(reached, u, v) <= 30 * tolerance ? reached : bracketed(u, v);
    }

    /** Measures along the wire itself, which stays sharp however flat the boundary is. */
    private static Image onWire(Vec3 middle, Vec3 half, double share, DoubleFunction<Image> side) {
        return side.apply(BracketedRoot.ofRising(
                depth -> side.apply(depth).position().minus(middle).dot(half) / half.dot(half),
                SIDE,
                share,
                4e-15 / half.length()));
    }

    /**
     * Nested bisection is slow, but cannot fail. By the maximum principle u rises along every line across the rectangle, and v rises along every curve
     * of constant u.
     */
    private Image bracketed(double u, double v) {
        DoubleFunction<Image> onCurve = up -> image(
                BracketedRoot.ofRising(across -> image(across, up).position().dot(dualU), SIDE, u, tolerance / 8), up);
        return onCurve.apply(
                BracketedRoot.ofRising(up -> onCurve.apply(up).position().dot(dualV), SIDE, v, tolerance));
    }

    private Image image(double across, double up) {
        return map.image(map.placeAtDepths(across, up));
    }

    private Image newton(Image start, double u, double v) {
        Image current = start;
        for (int step = 0; step < MAX_NEWTON_STEPS && distance(current, u, v) > tolerance; step++) {
            Optional<Image> closer = newtonStep(current, u, v);
            if (closer.isEmpty()) {
                break;
            }
            current = closer.get();
        }
        return current;
    }

    private Optional<Image> newtonStep(Image from, double u, double v) {
        double du = u - from.position().dot(dualU);
        double dv = v - from.position().dot(dualV);
        double ur = from.radial().dot(dualU);
        double vr = from.radial().dot(dualV);
        double ua = from.angular().dot(dualU);
        double va = from.angular().dot(dualV);
        Complex change = new Complex(du * va - dv * ua, dv * ur - du * vr).times(1 / (ur * va - vr * ua));
        for (int halvings = 0; halvings <= MAX_HALVINGS && Double.isFinite(change.abs()); halvings++) {
            Image next = map.image(map.moved(from.place(), change));
            if (distance(next, u, v) < distance(from, u, v)) {
                return Optional.of(next);
            }
            change = change.times(0.5);
        }
        return Optional.empty();
    }

    private double distance(Image image, double u, double v) {
        return Math.abs(image.position().dot(dualU) - u)
                + Math.abs(image.position().dot(dualV) - v);
    }
}
