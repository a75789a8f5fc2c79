package dev.soapfilm.io.web;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.text.Digits;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The page's coordinates, in which a film is about 1 across and near the origin, so that a GPU's floats suffice. */
record Space(Vec3 origin, double size, Numbers numbers) {
    /** A twentieth of a pixel where the film fills a laptop's screen. */
    private static final double STEP = 1.0 / 16384;

    double length(double length) {
        return Digits.rounded(length / size, 6);
    }

    List<Double> point(Vec3 point) {
        return direction(scaled(point));
    }

    int points(Stream<Vec3> points) {
        return numbers.add(flat(points.map(this::scaled)), 3, STEP);
    }

    private Vec3 scaled(Vec3 point) {
        return point.minus(origin).times(1 / size);
    }

    static List<Double> direction(Vec3 direction) {
        return Stream.of(direction.x(), direction.y(), direction.z())
                .map(part -> Math.rint(1e6 * part) / 1e6)
                .toList();
    }

    static double[] flat(Stream<Vec3> points) {
        return points.flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                .toArray();
    }
}
