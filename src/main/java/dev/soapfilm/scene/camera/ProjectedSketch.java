package dev.soapfilm.scene.camera;

import dev.soapfilm.geometry.Vec3;

/** A sketch in perspective from one direction: x to the right, y up and z towards the eye. */
final class ProjectedSketch {
    private static final double EYE_DISTANCE = 2.8;

    /** The least side of a picture, since the camera leaves room for turning. */
    private static final double LEAST_SIDE = 0.75;

    final double[] x, y, z;

    /** Of each triangle in the picture; negative if it is seen from behind. */
    final double[] areas;

    /** Of the square that holds the picture. */
    final double side;

    private final Sketch sketch;
    private final Vec3 right, up, toEye;
    private final OneSide fronts, backs;

    /** The triangles that face one way, each with its least and greatest x and y. */
    private final class OneSide {
        private final int[] members = new int[areas.length];
        private final double[] boxes = new double[4 * areas.length];
        private int count;

        void add(int triangle, int a, int b, int c) {
            span(x[a], x[b], x[c], 4 * count);
            span(y[a], y[b], y[c], 4 * count + 2);
            members[count++] = triangle;
        }

        private void span(double a, double b, double c, int at) {
            boxes[at] = a < b ? (a < c ? a : c) : (b < c ? b : c);
            boxes[at + 1] = a > b ? (a > c ? a : c) : (b > c ? b : c);
        }

        boolean covers(double px, double py, double pz) {
            for (int k = 0; k < 4 * count; k += 4) {
                if (px >= boxes[k]
                        && px <= boxes[k + 1]
                        && py >= boxes[k + 2]
                        && py <= boxes[k + 3]
                        && liesOver(members[k / 4], px, py, pz)) {
                    return true;
                }
            }
            return false;
        }
    }

    ProjectedSketch(Sketch sketch, Camera camera) {
        this.sketch = sketch;
        right = camera.right();
        up = camera.up();
        toEye = camera.back();
        x = along(right);
        y = along(up);
        z = along(toEye);
        for (int k = 0; k < x.length; k++) {
            double enlargement = 1 / (1 - z[k] / EYE_DISTANCE);
            x[k] *= enlargement;
            y[k] *= enlargement;
            z[k] *= enlargement;
        }
        side = Math.max(LEAST_SIDE, Math.max(range(x), range(y)));
        areas = new double[sketch.areas.length];
        fronts = new OneSide();
        backs = new OneSide();
        for (int k = 0; k < areas.length; k++) {
            int a = sketch.triangles[3 * k], b = sketch.triangles[3 * k + 1], c = sketch.triangles[3 * k + 2];
            areas[k] = turn(x[a], y[a], b, c) / 2;
            (areas[k] > 0 ? fronts : backs).add(k, a, b, c);
        }
    }

    Vec3 project(Vec3 point) {
        double depth = point.dot(toEye), enlargement = 1 / (1 - depth / EYE_DISTANCE);
        return new Vec3(point.dot(right) * enlargement, point.dot(up) * enlargement, depth * enlargement);
    }

    /** For each vertex, a number that is positive if its normal faces the eye. */
    double[] facing() {
        double[] facing = new double[x.length], at = sketch.positions, normal = sketch.normals;
        double ex = EYE_DISTANCE * toEye.x(), ey = EYE_DISTANCE * toEye.y(), ez = EYE_DISTANCE * toEye.z();
        for (int k = 0; k < at.length; k += 3) {
            facing[k / 3] =
                    normal[k] * (ex - at[k]) + normal[k + 1] * (ey - at[k + 1]) + normal[k + 2] * (ez - at[k + 2]);
        }
        return facing;
    }

    /** Whether the surface lies over a point of the picture, nearer to the eye. */
    boolean covers(double px, double py, double pz) {
        return fronts.covers(px, py, pz) || backs.covers(px, py, pz);
    }

    /** Whether a triangle's middle is covered. The next layer of a sheet faces the other way, so only those are tried. */
    boolean hides(int triangle) {
        int[] all = sketch.triangles;
        int a = all[3 * triangle], b = all[3 * triangle + 1], c = all[3 * triangle + 2];
        return (areas[triangle] > 0 ? backs : fronts)
                .covers((x[a] + x[b] + x[c]) / 3, (y[a] + y[b] + y[c]) / 3, (z[a] + z[b] + z[c]) / 3);
    }

    private boolean liesOver(int triangle, double px, double py, double pz) {
        int[] all = sketch.triangles;
        int a = all[3 * triangle], b = all[3 * triangle + 1], c = all[3 * triangle + 2];
        double first = turn(px, py, b, c) / (2 * areas[triangle]), second = turn(px, py, c, a) / (2 * areas[triangle]);
        double third = 1 - first - second;
        return first >= 0 && second >= 0 && third >= 0 && first * z[a] + second * z[b] + third * z[c] > pz + 1e-9;
    }

    private double turn(double px, double py, int b, int c) {
        return (x[b] - px) * (y[c] - py) - (x[c] - px) * (y[b] - py);
    }

    private double[] along(Vec3 axis) {
        double[] at = sketch.positions, result = new double[at.length / 3];
        double ax = axis.x(), ay = axis.y(), az = axis.z();
        for (int k = 0; k < result.length; k++) {
            result[k] = at[3 * k] * ax + at[3 * k + 1] * ay + at[3 * k + 2] * az;
        }
        return result;
    }

    private static double range(double[] values) {
        double least = values[0], greatest = least;
        for (double value : values) {
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
        }
        return greatest - least;
    }
}
