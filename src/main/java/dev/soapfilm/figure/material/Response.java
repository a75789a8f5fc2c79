package dev.soapfilm.figure.material;

import dev.soapfilm.geometry.Vec3;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * How one angle at a vertex changes its shade. The curve is kept as samples, so that a renderer in another language can
 * follow it without knowing its formula.
 */
public final class Response {
    private static final int STEPS = 256;

    private final Angle angle;
    private final Vec3 lamp;
    private final double[] samples = new double[STEPS + 1];

    /** The two directions between which the angle lies. */
    public enum Angle {
        NORMAL_AND_EYE,
        NORMAL_AND_SKY,
        NORMAL_AND_LAMP,
        /** The line of sight after the surface has mirrored it. */
        MIRRORED_AND_LAMP
    }

    private Response(Angle angle, Vec3 lamp, DoubleUnaryOperator ofCosine) {
        this.angle = angle;
        this.lamp = lamp.unit();
        Arrays.setAll(samples, k -> ofCosine.applyAsDouble(2.0 * k / STEPS - 1));
    }

    static Response toEye(DoubleUnaryOperator ofCosine) {
        return new Response(Angle.NORMAL_AND_EYE, Vec3.Z, ofCosine);
    }

    static Response toSky(DoubleUnaryOperator ofCosine) {
        return new Response(Angle.NORMAL_AND_SKY, Vec3.Z, ofCosine);
    }

    static Response toLamp(Vec3 lamp, DoubleUnaryOperator ofCosine) {
        return new Response(Angle.NORMAL_AND_LAMP, lamp, ofCosine);
    }

    /** The mirror image of a round lamp, which fades to a third at this many degrees from its middle. */
    static Response highlight(Vec3 lamp, double strength, double degrees) {
        double spread = 1 - Math.cos(Math.toRadians(degrees));
        return new Response(Angle.MIRRORED_AND_LAMP, lamp, cosine -> strength * Math.exp((cosine - 1) / spread));
    }

    public Angle angle() {
        return angle;
    }

    /** A direction of the view, since lamps move with the camera. */
    public Vec3 lamp() {
        return lamp;
    }

    /** The curve at evenly spaced cosines from -1 to 1. */
    public double[] samples() {
        return samples.clone();
    }

    double at(Sight sight) {
        double place = (cosine(sight) + 1) * STEPS / 2;
        int step = Math.max(0, Math.min(STEPS - 1, (int) place));
        return samples[step] + (place - step) * (samples[step + 1] - samples[step]);
    }

    private double cosine(Sight sight) {
        Vec3 normal = sight.normal();
        return switch (angle) {
            case NORMAL_AND_EYE -> normal.dot(sight.toEye());
            case NORMAL_AND_SKY -> normal.dot(sight.sky());
            case NORMAL_AND_LAMP -> normal.dot(lamp);
            case MIRRORED_AND_LAMP ->
                2 * normal.dot(sight.toEye()) * normal.dot(lamp) - sight.toEye().dot(lamp);
        };
    }
}
