package dev.soapfilm.solve.exact;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Vec3;
import java.util.List;
import java.util.Optional;

/**
 * A long film as the helicoid between two opposite wires, with two ends that do not feel each other. That is in closed
 * form, and its error falls exponentially with the strip's length. See package-info.java, "Long strips".
 */
final class Strip {
    /** A shorter strip than this, in z, is not even a good guess. */
    private static final double SHORTEST = 2;

    private static final double ROUNDING = 32 * Math.ulp(1.0);

    private final CornerAngles angles;
    private final int longWire;
    private final List<List<StripCorner>> ends;

    /** The strip's length in the conformal variable z, in which its width is π/2. */
    private final double length;

    private Strip(CornerAngles angles, int longWire) {
        this.angles = angles;
        this.longWire = longWire;
        ends = List.of(StripCorner.ofEnd(angles, longWire + 1), StripCorner.ofEnd(angles, (longWire + 3) % 4));
        length = ends.get(0).get(0).toAxis() + ends.get(1).get(0).toAxis();
    }

    /** Empty unless the film is long one way or the other. */
    static Optional<Strip> of(CornerAngles angles) {
        Strip longest = null;
        for (int wire = 0; wire < 2; wire++) {
            Strip strip = new Strip(angles, wire);
            if (strip.length > SHORTEST
                    && Double.isFinite(strip.length)
                    && (longest == null || strip.length >= longest.length)) {
                longest = strip;
            }
        }
        return Optional.ofNullable(longest);
    }

    /** Whether what one end feels of the other is below rounding. */
    boolean isLong() {
        return neglected() < ROUNDING;
    }

    /** The potential of an end falls like exp(-2 z). */
    double neglected() {
        return Math.exp(-2 * length);
    }

    /** The logarithm of the conformal rectangle's height over its width. */
    double logAspect() {
        return (longWire == 0 ? -1 : 1) * Math.log(length / (Math.PI / 2));
    }

    /** With D the distance between the long wires: D² (2 length + Σ excess) / 2π + D² sin(A π) Σ (falling² - rising²) / 2. */
    Area area() {
        Angle spread = angles.spread(longWire);
        double sum = length / Math.PI;
        double size = 1 / (Math.PI * spread.value());
        for (List<StripCorner> end : ends) {
            StripCorner one = end.get(0);
            StripCorner other = end.get(1);
            double excess = (one.axialExcess() + other.axialExcess()) / (2 * Math.PI);
            double falling = spread.sin() * one.falling() * other.falling() / 2;
            double rising = spread.sin() * one.rising() * other.rising() / 2;
            sum += excess + falling - rising;
            size += Math.abs(one.toAxis()) / Math.PI + Math.abs(excess) + Math.abs(falling) + Math.abs(rising);
        }
        double square = distance() * distance();
        return new Area(square * sum, square * size * (ROUNDING + neglected()));
    }

    /** The unknowns of {@link Matching}, whose rectangle has another scale. */
    double[] unknowns() {
        double logUnit = Math.log(length / Math.hypot(1, length / (Math.PI / 2)));
        double[] unknowns = new double[Matching.UNKNOWNS];
        unknowns[Matching.LOG_ASPECT] = logAspect();
        unknowns[Matching.LOG_SCALE] =
                Math.log(2 * angles.spread(longWire).value() * distance() / Math.PI) + 2 * logUnit;
        for (List<StripCorner> end : ends) {
            for (StripCorner corner : end) {
                unknowns[Matching.LOG_SIGMA + corner.index()] =
                        corner.logSigma() - corner.theta().supplement() * logUnit;
            }
        }
        return unknowns;
    }

    /** The distance between the lines of the long wires, measured along the shorter of the other two. */
    private double distance() {
        Vec3 axis = angles.direction(longWire, longWire + 1).cross(angles.direction(longWire + 3, longWire + 2));
        Vec3 first = angles.aligned.corner(longWire + 2).minus(angles.aligned.corner(longWire + 1));
        Vec3 second = angles.aligned.corner(longWire + 3).minus(angles.aligned.corner(longWire));
        return Math.abs(axis.unit().dot(first.length() < second.length() ? first : second));
    }
}
