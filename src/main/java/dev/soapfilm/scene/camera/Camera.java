package dev.soapfilm.scene.camera;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Where the scene is seen from; z is up.
 *
 * @param azimuth of the eye, in degrees from the x axis towards the y axis
 * @param elevation of the eye, in degrees above the xy plane
 * @param radius the distance from the target to the nearer edge of the picture
 */
public record Camera(double azimuth, double elevation, Vec3 target, double radius, boolean perspective) {
    /** From the eye to the target, in radii. */
    public static final double EYE_DISTANCE = 5;

    /** The direction that a scene of version 1 has where it names none. */
    public static final Camera DEFAULT = new Camera(-74, 55, Vec3.ZERO, 1, true);

    private static final double LIMIT = 1e70;

    public Camera {
        if (!Double.isFinite(azimuth) || !(Math.abs(elevation) <= 90)) {
            throw new BadInputException("The camera needs a finite azimuth and an elevation from -90 to 90 degrees.");
        }
        if (!(target.length() <= LIMIT && radius >= 1 / LIMIT && radius <= LIMIT)) {
            throw new BadInputException("The camera needs a target within 1e70 and a radius from 1e-70 to 1e70.");
        }
    }

    /** The unit vector from the target to the eye. */
    public Vec3 back() {
        double around = Math.toRadians(azimuth);
        double above = Math.toRadians(elevation);
        return new Vec3(Math.cos(around) * Math.cos(above), Math.sin(around) * Math.cos(above), Math.sin(above));
    }

    /** Where the eye is, in perspective. */
    public Vec3 eye() {
        return target.plus(EYE_DISTANCE * radius, back());
    }

    /** The height of the floor under something with these bounds. */
    public static double floorHeight(Bounds bounds) {
        return bounds.low().z() - 0.12 * bounds.longestSide();
    }

    public boolean looksLike(Camera other) {
        return azimuth == other.azimuth && elevation == other.elevation;
    }

    /** Part of the way to another camera, turning the shorter way round. */
    public Camera towards(Camera other, double share) {
        return other.from(
                        azimuth + share * Math.IEEEremainder(other.azimuth - azimuth, 360),
                        elevation + share * (other.elevation - elevation))
                .aimedAt(target.towards(other.target, share), radius * Math.pow(other.radius / radius, share));
    }

    public Vec3 right() {
        return new Vec3(-Math.sin(Math.toRadians(azimuth)), Math.cos(Math.toRadians(azimuth)), 0);
    }

    public Vec3 up() {
        return back().cross(right());
    }

    public Camera from(double azimuth, double elevation) {
        return new Camera(
                Math.IEEEremainder(azimuth, 360), Math.max(-90, Math.min(90, elevation)), target, radius, perspective);
    }

    public Camera orbited(double around, double upwards) {
        return from(azimuth + around, elevation + upwards);
    }

    public Camera aimedAt(Vec3 target, double radius) {
        return new Camera(azimuth, elevation, target, Math.max(1 / LIMIT, Math.min(LIMIT, radius)), perspective);
    }

    /** Moves the target across the picture, by distances in radii. */
    public Camera panned(double rightwards, double upwards) {
        return aimedAt(target.plus(rightwards * radius, right()).plus(upwards * radius, up()), radius);
    }

    /** Multiplies the radius, but goes no further once a thing of this size is a speck or far too large. */
    public Camera zoomed(double factor, double size) {
        boolean allowed = factor < 1 ? radius > size / 1000 : radius < size * 100;
        return allowed ? aimedAt(target, radius * factor) : this;
    }

    public Camera withPerspective(boolean perspective) {
        return new Camera(azimuth, elevation, target, radius, perspective);
    }

    /** Keeps the direction, and frames the points with room for their labels and for turning. */
    public Camera fitted(List<Vec3> points) {
        Vec3 origin = points.get(0);
        Vec3 centre = origin;
        for (Vec3 axis : List.of(right(), up(), back())) {
            DoubleSummaryStatistics range = new DoubleSummaryStatistics();
            for (Vec3 point : points) {
                range.accept(point.minus(origin).dot(axis));
            }
            centre = centre.plus((range.getMin() + range.getMax()) / 2, axis);
        }
        Camera fitted = around(centre, points);
        // Perspective enlarges what is near, which moves the picture's middle.
        for (int round = 0; round < 3 && perspective; round++) {
            fitted = around(fitted.panned(fitted.middle(points, right()), fitted.middle(points, up())).target, points);
        }
        return fitted;
    }

    /** A camera that is aimed at this centre and takes in the points. */
    public Camera around(Vec3 centre, List<Vec3> points) {
        double needed = 0;
        for (Vec3 point : points) {
            Vec3 offset = point.minus(centre);
            double across = Math.max(Math.abs(offset.dot(right())), Math.abs(offset.dot(up())));
            needed = Math.max(
                    needed,
                    Math.max(
                            1.2 * across + (perspective ? offset.dot(back()) / EYE_DISTANCE : 0),
                            0.9 * offset.length()));
        }
        return aimedAt(centre, needed > 0 ? needed : radius);
    }

    /** The middle of the points' images along a direction of the picture, in radii. */
    private double middle(List<Vec3> points, Vec3 direction) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        Vec3 back = back();
        for (Vec3 point : points) {
            Vec3 offset = point.minus(target);
            range.accept(offset.dot(direction) / (radius - offset.dot(back) / EYE_DISTANCE));
        }
        return (range.getMin() + range.getMax()) / 2;
    }
}
