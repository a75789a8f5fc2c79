package dev.soapfilm.scene.camera;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import java.util.ArrayList;
import java.util.List;

/** Measures of how well a sketch reads from one direction. Lengths are shares of the picture's side. */
final class Impression {
    /** Below this cosine with the line of sight, colours are too foreshortened to be read. */
    private static final double GRAZING = 0.2;

    private static final double CLOSE_TO_CORNER = 0.14;
    private static final double CLOSE_TO_WIRE = 0.07;

    /** Enough to get clear of the coarse triangles round a point of the surface. */
    private static final double CLEAR = 0.03;

    private static final int POINTS_OF_DROP_LINE = 4;

    private final Sketch sketch;
    private final ProjectedSketch seen;
    private double front, back, fold, legible, hidden;

    Impression(Sketch sketch, Camera camera) {
        this.sketch = sketch;
        seen = new ProjectedSketch(sketch, camera);
        double square = seen.side * seen.side;
        for (int k = 0; k < seen.areas.length; k++) {
            boolean isFront = seen.areas[k] > 0;
            double shown = isFront ? seen.areas[k] : -seen.areas[k], share = sketch.areas[k] / sketch.area;
            if (seen.hides(k)) {
                fold += shown / square;
                hidden += share;
            } else {
                front += isFront ? shown / square : 0;
                back += isFront ? 0 : shown / square;
                legible += shown > GRAZING * sketch.areas[k] ? share : 0;
            }
        }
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

    /**
     * The length of the outline that is the surface's own and stands against the sky, as a saddle's dip or a ribbon's waist
     * does. An arch, with the surface above it, is taken for a flat shape and does not count.
     */
    double skyline() {
        double[] facing = seen.facing();
        double length = 0;
        int[] all = sketch.triangles;
        for (int k = 0; k < all.length; k += 3) {
            int a = all[k], b = all[k + 1], c = all[k + 2];
            boolean acrossAb = (facing[a] > 0) != (facing[b] > 0), acrossAc = (facing[a] > 0) != (facing[c] > 0);
            if (acrossAb || acrossAc) {
                Vec3 from = acrossAb ? turningPoint(facing, a, b) : turningPoint(facing, c, b);
                Vec3 to = acrossAc ? turningPoint(facing, a, c) : turningPoint(facing, c, b);
                length += againstSky(from.towards(to, 0.5), Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y()));
            }
        }
        return length / seen.side;
    }

    private Vec3 turningPoint(double[] facing, int a, int b) {
        double share = facing[a] / (facing[a] - facing[b]);
        return new Vec3(seen.x[a] + share * (seen.x[b] - seen.x[a]), seen.y[a] + share * (seen.y[b] - seen.y[a]), 0);
    }

    private double againstSky(Vec3 middle, double width, double height) {
        double level = isSky(middle.x(), middle.y() + CLEAR) ? width : 0;
        double upright = isSky(middle.x() - CLEAR, middle.y()) || isSky(middle.x() + CLEAR, middle.y()) ? height : 0;
        return Math.max(level, 0.7 * upright);
    }

    private boolean isSky(double x, double y) {
        return !seen.covers(x, y, Double.NEGATIVE_INFINITY);
    }

    /** The longest stretch of a corner's drop line that is in sight. It tells how high that corner stands. */
    double dropLine() {
        double longest = 0;
        for (Vec3 corner : sketch.corners) {
            Vec3 top = seen.project(corner), foot = seen.project(new Vec3(corner.x(), corner.y(), sketch.floor));
            int inSight = 0;
            for (int k = 0; k < POINTS_OF_DROP_LINE; k++) {
                Vec3 point = top.towards(foot, (k + 0.5) / POINTS_OF_DROP_LINE);
                inSight += isSky(point.x(), point.y()) ? 1 : 0;
            }
            longest = Math.max(longest, (top.y() - foot.y()) * inSight / POINTS_OF_DROP_LINE);
        }
        return longest / seen.side;
    }

    int hiddenCorners() {
        int count = 0;
        for (Vec3 corner : sketch.corners) {
            Vec3 at = seen.project(corner);
            count += seen.covers(at.x(), at.y(), at.z() + CLEAR) ? 1 : 0;
        }
        return count;
    }

    /** A penalty for corners that crowd each other or a wire, or that do not look like corners. */
    double cornerClutter() {
        List<Vec3> flat = new ArrayList<>();
        for (Vec3 corner : sketch.corners) {
            Vec3 at = seen.project(corner);
            flat.add(new Vec3(at.x() / seen.side, at.y() / seen.side, 0));
        }
        double clutter = 0;
        int count = flat.size();
        for (int k = 0; k < count; k++) {
            Vec3 corner = flat.get(k);
            Vec3 before = flat.get((k + count - 1) % count).minus(corner).unit();
            Vec3 after = flat.get((k + 1) % count).minus(corner).unit();
            clutter += 3 * Math.max(0, -before.dot(after) - 0.85);
            for (int other = 0; other < k; other++) {
                clutter += 0.8 * Math.max(0, 1 - flat.get(other).distanceTo(corner) / CLOSE_TO_CORNER);
            }
            for (int wire = k + 1; sketch.oneLoop && wire < k + count - 1; wire++) {
                double distance = new Segment(flat.get(wire % count), flat.get((wire + 1) % count)).distanceTo(corner);
                clutter += 0.4 * Math.max(0, 1 - distance / CLOSE_TO_WIRE);
            }
        }
        return clutter;
    }
}
