package dev.soapfilm.solve.courant;

import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Complex;
import dev.soapfilm.solve.sheets.DiscMesh;
import dev.soapfilm.wire.Loop;
import java.util.Arrays;
import java.util.Optional;

/**
 * Samples the harmonic map of the disc that has given values on the circle.
 *
 * <p>Even steps on the disc would be most uneven on the film. So each vertex goes to the conformal barycentre (Douady
 * and Earle) of the loop, weighted by how large each piece looks from that vertex's place in the flat domain. See A.
 * Douady and C. J. Earle, "Conformally natural extension of homeomorphisms of the circle", Acta Mathematica 157, 1986.
 */
final class HarmonicExtension {
    private static final int STEPS = 60;

    private final int size;
    private final double[] cosines;
    private final double[] sines;
    private final Vec3[] middles;
    private final Vec3[] outline;

    /** The angles are those of equal steps of the loop's turns, from 0 to 2π. */
    private HarmonicExtension(Loop loop, DiscMesh disc, double[] angles) {
        size = angles.length - 1;
        cosines = Arrays.stream(angles).map(Math::cos).toArray();
        sines = Arrays.stream(angles).map(Math::sin).toArray();
        middles = new Vec3[size];
        outline = new Vec3[size];
        for (int k = 0; k < size; k++) {
            middles[k] = loop.at((k + 0.5) / size);
            Uv uv = disc.onLoop((k + 0.5) / size);
            outline[k] = new Vec3(uv.u(), uv.v(), 0);
        }
    }

    static HarmonicExtension of(Loop loop, DiscMesh disc, Parametrisation angles, double[] x) {
        return new HarmonicExtension(loop, disc, angles.evenAngles(x, 4 * disc.segments() / loop.edges()));
    }

    /** Empty where the barycentre lies too near the circle to be told from it. */
    Optional<Vec3> at(Uv uv) {
        double[] weights = new double[size];
        double total = 0;
        for (int k = 0; k < size; k++) {
            double dx = outline[k].x() - uv.u();
            double dy = outline[k].y() - uv.v();
            weights[k] = 1 / (dx * dx + dy * dy);
            total += weights[k];
        }
        double[] re = cosines.clone();
        double[] im = sines.clone();
        double stretch = 1;
        for (int step = 0; step < STEPS && stretch < 1e11; step++) {
            Complex centre = newtonStep(re, im, weights, total);
            stretch *= (1 + centre.abs()) / (1 - centre.abs());
            moveToOrigin(centre, re, im);
            if (centre.abs() < 1e-3) {
                return Optional.of(mean(re, im));
            }
        }
        return Optional.empty();
    }

    private Complex newtonStep(double[] re, double[] im, double[] weights, double total) {
        double x = 0;
        double y = 0;
        double xx = 0;
        double xy = 0;
        for (int k = 0; k <= size; k++) {
            double weight = ((k < size ? weights[k] : 0) + (k > 0 ? weights[k - 1] : 0)) / (2 * total);
            x += weight * re[k];
            y += weight * im[k];
            xx += weight * re[k] * re[k];
            xy += weight * re[k] * im[k];
        }
        double determinant = 2 * Math.max(1e-12, xx * (1 - xx) - xy * xy);
        Complex step = new Complex((xx * x + xy * y) / determinant, (xy * x + (1 - xx) * y) / determinant);
        return step.times(1 / Math.sqrt(1 + 2 * step.abs() * step.abs()));
    }

    /** The Möbius map z → (z - a) / (1 - ā z), which on the circle is (z - a)² z̄ / |z - a|². */
    private static void moveToOrigin(Complex a, double[] re, double[] im) {
        for (int k = 0; k < re.length; k++) {
            double x = re[k] - a.re();
            double y = im[k] - a.im();
            double inverse = 1 / (x * x + y * y);
            double real = (x * x - y * y) * inverse;
            double imaginary = 2 * x * y * inverse;
            double turned = real * re[k] + imaginary * im[k];
            im[k] = imaginary * re[k] - real * im[k];
            re[k] = turned;
        }
    }

    /** A harmonic function at the origin is its mean on the circle. Each arc is found from its chord. */
    private Vec3 mean(double[] re, double[] im) {
        Vec3 sum = Vec3.ZERO;
        double total = 0;
        for (int k = 0; k < size; k++) {
            double square = (re[k + 1] - re[k]) * (re[k + 1] - re[k]) + (im[k + 1] - im[k]) * (im[k + 1] - im[k]);
            double arc = Math.sqrt(square) * (1 + square / 24 + 3 * square * square / 640);
            sum = sum.plus(arc, middles[k]);
            total += arc;
        }
        return sum.times(1 / total);
    }
}
