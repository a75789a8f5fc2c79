package dev.soapfilm;

import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.Vec3;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Closed forms for the bilinear patch of the regular boundary, z = x + y - 2 x y over the unit square, and the film's known
 * values there. They use nothing of the program.
 */
public final class Saddle {
    public static final double BILINEAR_AREA = 1.280789275273404;

    /** K'/K at parameter 1/4. */
    public static final double MINIMAL_AREA = 2.156515647499643 / 1.685750354812596;

    /** Over x = y = 1/4, from the Weierstrass representation in extended precision. */
    public static final Vec3 FILM_POINT = new Vec3(0.25, 0.25, 0.3882102173);

    private Saddle() {}

    public static double z(double x, double y) {
        return x + y - 2 * x * y;
    }

    /** Upwards, and as long as the area element. */
    public static Vec3 normal(double x, double y) {
        return new Vec3(2 * y - 1, 2 * x - 1, 1);
    }

    public static double meanCurvature(double x, double y) {
        return 2 * (1 - 2 * x) * (1 - 2 * y) / Math.pow(normal(x, y).length(), 3);
    }

    public static double gaussianCurvature(double x, double y) {
        return -4 / Math.pow(normal(x, y).length(), 4);
    }

    /** Positive above, by walking to the foot of the perpendicular. */
    public static double distance(Vec3 point) {
        Vec3 foot = point;
        double distance = 0;
        for (int step = 0; step < 30; step++) {
            Vec3 normal = normal(foot.x(), foot.y()).unit();
            distance = point.minus(foot.with(2, z(foot.x(), foot.y()))).dot(normal);
            foot = point.plus(-distance, normal);
        }
        return distance;
    }

    /** The largest over a fine grid of one quarter of a film on this boundary. */
    public static double largestDistance(Surface film) {
        double[] nodes =
                IntStream.rangeClosed(0, 60).mapToDouble(k -> -0.75 + k / 200.0).toArray();
        return Stream.of(film.sample(nodes, nodes))
                .mapToDouble(point -> distance(point.position()))
                .max()
                .orElseThrow();
    }
}
