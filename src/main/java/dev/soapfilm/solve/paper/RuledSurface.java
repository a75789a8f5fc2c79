package dev.soapfilm.solve.paper;

import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.SurfacePoint;

/** Closed forms for the bilinear patch of either family: a saddle of some height over a rectangle. */
public record RuledSurface(double length, double width, double height) {
    public static RuledSurface of(Family family, double r, double d) {
        return family == Family.RULED1 ? new RuledSurface(d, d, r) : new RuledSurface(r, d, d);
    }

    /** The rectangle's area times the mean of √(1 + x² + y²) over the slopes x in [0, α] and y in [0, β]. */
    public double area() {
        double alpha = height / length;
        double beta = height / width;
        double root = Math.sqrt(1 + alpha * alpha + beta * beta);
        double integral =
                (alpha * beta * root - Math.atan(alpha * beta / root)) / 3 + side(alpha, beta) + side(beta, alpha);
        return length * width * integral / (alpha * beta);
    }

    /** H = (k1 + k2) / 2 for u and v in [-1, 1], signed as in {@link SurfacePoint}. */
    public double meanCurvature(double u, double v) {
        double alpha = height / length;
        double beta = height / width;
        double metric = 1 + alpha * alpha * v * v + beta * beta * u * u;
        return 2 * alpha * beta * height * u * v / (length * width * Math.pow(metric, 1.5));
    }

    private static double side(double x, double y) {
        double ratio = y / Math.sqrt(1 + x * x);
        double inverseSinh = Math.log1p(ratio + ratio * ratio / (1 + Math.sqrt(1 + ratio * ratio)));
        return x * (3 + x * x) * inverseSinh / 6;
    }
}
