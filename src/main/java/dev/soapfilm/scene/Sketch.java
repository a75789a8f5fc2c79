package dev.soapfilm.scene;

import dev.soapfilm.film.Wireframe;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Isolines;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** A coarse mesh seen from one direction, and measures of how well it reads. Lengths are shares of the picture's side. */
final class Sketch {
    /** Below this cosine with the line of sight, colours are too foreshortened to be read. */
    private static final double GRAZING = 0.2;

    private static final double CLOSE = 0.14;

    private final TriangleMesh mesh;
    private final Vec3[] points;
    private final double[] areas, lefts, rights;

    private final List<Vec3> corners;
    private final double side;
    private final Supplier<List<Segment>> outline;
    private double front, back, fold, legible, hidden;

    Sketch(TriangleMesh mesh, List<Wireframe.Corner> named, Camera camera) {
        this.mesh = mesh;
        Bounds bounds = Bounds.of(mesh);
        double size = bounds.size().length();
        Vec3 right = camera.right(), up = camera.up(), toEye = camera.back();
        UnaryOperator<Vec3> project = point -> {
            Vec3 at = point.minus(bounds.centre()).times(1 / size);
            return new Vec3(at.dot(right), at.dot(up), at.dot(toEye)).times(1 / (1 - at.dot(toEye) / 2.8));
        };
        points = mesh.vertices().stream().map(Vertex::position).map(project).toArray(Vec3[]::new);
        corners = named.stream().map(Wireframe.Corner::position).map(project).toList();
        Vec3 extent = Bounds.of(List.of(points)).size();
        side = Math.max(0.75, Math.max(extent.x(), extent.y()));
        int count = mesh.triangles().size();
        areas = new double[count];
        lefts = new double[count];
        rights = new double[count];
        for (int k = 0; k < count; k++) {
            Triangle t = mesh.triangles().get(k);
            Vec3 a = points[t.a()], b = points[t.b()], c = points[t.c()];
            areas[k] = turn(a, b, c) / 2;
            lefts[k] = Math.min(a.x(), Math.min(b.x(), c.x()));
            rights[k] = Math.max(a.x(), Math.max(b.x(), c.x()));
        }

        Vec3 eye = bounds.centre().plus(2.8 * size, toEye);
        outline = () ->
                Isolines.of(mesh, k -> mesh.vertices().get(k).normal().dot(eye.minus(mesh.position(k))), new double[] {
                            1e-9
                        })
                        .stream()
                        .map(piece -> new Segment(project.apply(piece.from()), project.apply(piece.to())))
                        .toList();
        measure(size);
    }

    private void measure(double size) {
        // Where one side alone faces the eye, nothing lies behind anything else.
        boolean folded = DoubleStream.of(areas).anyMatch(area -> area > 0)
                && DoubleStream.of(areas).anyMatch(area -> area < 0);
        double whole = 0;
        for (int k = 0; k < areas.length; k++) {
            Triangle t = mesh.triangles().get(k);
            double area = mesh.vectorArea(t).length() / (size * size);
            whole += area;
            if (folded
                    && isCovered(
                            points[t.a()]
                                    .plus(points[t.b()])
                                    .plus(points[t.c()])
                                    .times(1 / 3.0),
                            -areas[k])) {
                fold += Math.abs(areas[k]) / (side * side);
                hidden += area;
            } else {
                front += Math.max(0, areas[k]) / (side * side);
                back += Math.max(0, -areas[k]) / (side * side);
                legible += Math.abs(areas[k]) > GRAZING * area ? area : 0;
            }
        }
        legible /= whole;
        hidden /= whole;
    }

    /** The share of the surface that lies behind other parts. */
    double hidden() {
        return hidden;
    }

    /** The areas in which each side is seen. */
    double front() {
        return front;
    }

    double back() {
        return back;
    }

    /** The lesser side's share of what is seen. */
    double secondSide() {
        return Math.min(front, back) / (front + back);
    }

    /** The share of the surface that is neither hidden nor seen edge on. */
    double legible() {
        return legible;
    }

    /** The area that lies behind other parts. It grows with the stretch of outline that is the surface's own curve. */
    double fold() {
        return fold;
    }

    /** The width of the outline that is the surface's own and has the surface below it, as the dip of a saddle has. */
    double skyline() {
        double width = 0;
        for (Segment piece : outline.get()) {
            Vec3 middle = piece.from().towards(piece.to(), 0.5);
            width += isCovered(middle.plus(new Vec3(0, 0.03, -9)), 0)
                    ? 0
                    : Math.abs(piece.from().x() - piece.to().x());
        }
        return width / side;
    }

    /** A penalty for corners that are hidden, that crowd each other, or that do not look like corners. */
    double cornerClutter() {
        double clutter = 0;
        for (int k = 0; k < corners.size(); k++) {
            clutter += isCovered(corners.get(k).plus(0.03, Vec3.Z), 0) ? 0.7 : 0;
            Vec3 before = corners.get(Math.floorMod(k - 1, corners.size()))
                    .minus(corners.get(k))
                    .with(2, 0)
                    .unit();
            Vec3 after = corners.get((k + 1) % corners.size())
                    .minus(corners.get(k))
                    .with(2, 0)
                    .unit();
            clutter += 3 * Math.max(0, -before.dot(after) - 0.85);
            for (Vec3 other : corners.subList(0, k)) {
                clutter += 0.8
                        * Math.max(0, 1 - other.minus(corners.get(k)).with(2, 0).length() / (CLOSE * side));
            }
        }
        return clutter * Math.min(1, 4.0 / corners.size());
    }

    /** Whether a nearer triangle lies over the point; of those that face one way, unless {@code facing} is zero. */
    private boolean isCovered(Vec3 point, double facing) {
        for (int k = 0; k < areas.length; k++) {
            if (point.x() >= lefts[k] && point.x() <= rights[k] && areas[k] * facing >= 0) {
                Triangle t = mesh.triangles().get(k);
                Vec3 a = points[t.a()], b = points[t.b()], c = points[t.c()];
                double first = turn(point, b, c) * areas[k];
                double second = first < 0 ? -1 : turn(a, point, c) * areas[k];
                double third = 2 * areas[k] * areas[k] - first - second;
                if (second >= 0
                        && third >= 0
                        && first * a.z() + second * b.z() + third * c.z()
                                > (point.z() + 1e-9) * (first + second + third)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static double turn(Vec3 a, Vec3 b, Vec3 c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (c.x() - a.x()) * (b.y() - a.y());
    }
}
