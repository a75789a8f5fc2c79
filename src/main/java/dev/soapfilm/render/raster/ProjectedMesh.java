package dev.soapfilm.render.raster;

import dev.soapfilm.colour.Palette;
import dev.soapfilm.figure.ColouredMesh;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.Vertex;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mesh in sample coordinates. Each vertex carries its share of the colour scale, or its lighting on either side. */
final class ProjectedMesh implements Drawable {
    private static final int SIDES = 2;

    private final ColouredMesh coloured;
    private final int[] corners;
    private final double[] x, y, nearness;

    /**
     * For each side, brightness and gloss; or, on a heat map, the share of the scale times the perspective magnification
     * and that magnification, whose quotient varies evenly on the surface itself.
     */
    private final double[][] value, extra;

    private final int[] colours;
    private final @Nullable Palette palette;

    ProjectedMesh(ColouredMesh coloured, Projection projection, double zoom) {
        this.coloured = coloured;
        List<Vertex> vertices = coloured.mesh().vertices();
        int count = vertices.size();
        x = new double[count];
        y = new double[count];
        nearness = new double[count];
        colours = coloured instanceof ColouredMesh.Lit lit ? new int[] {lit.front(), lit.back()} : new int[] {-1, -1};
        palette = coloured instanceof ColouredMesh.Mapped map ? map.scale().palette() : null;
        value = new double[SIDES][count];
        extra = new double[SIDES][count];
        for (int k = 0; k < count; k++) {
            Vec3 view = projection.toView(vertices.get(k).position());
            Vec3 screen = projection.viewToScreen(view);
            x[k] = screen.x() * zoom;
            y[k] = projection.isBeforeEye(view) ? screen.y() * zoom : Double.NaN;
            nearness[k] = screen.z() * zoom;
            colourVertex(
                    k,
                    projection.magnification(view.z()),
                    projection.turned(vertices.get(k).normal()));
        }
        List<Triangle> triangles = coloured.mesh().triangles();
        corners = new int[3 * triangles.size()];
        Arrays.setAll(corners, k -> triangles.get(k / 3).corner(k));
    }

    private void colourVertex(int k, double magnification, Vec3 normal) {
        for (int side = 0; side < SIDES; side++) {
            Vec3 n = side == 0 ? normal : normal.times(-1);
            if (coloured instanceof ColouredMesh.Mapped map) {
                extra[side][k] = magnification;
                value[side][k] =
                        magnification * map.scale().share(map.valueAtVertex().applyAsDouble(k));
            } else {
                value[side][k] = Shader.diffuse(n.x(), n.y(), n.z());
                extra[side][k] = Shader.gloss(n.x(), n.y(), n.z());
            }
        }
    }

    @Override
    public void draw(Band band) {
        for (int k = 0; k < corners.length; k += 3) {
            int a = corners[k];
            int b = corners[k + 1];
            int c = corners[k + 2];
            boolean above = y[a] < band.clipTop && y[b] < band.clipTop && y[c] < band.clipTop;
            boolean below = y[a] > band.clipBottom && y[b] > band.clipBottom && y[c] > band.clipBottom;
            if (!above && !below) {
                triangle(band, a, b, c);
            }
        }
    }

    private void triangle(Band band, int a, int b, int c) {
        double area = (x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]);
        if (!(Math.abs(area) > 1e-9)) {
            return;
        }
        int top = y[a] <= y[b] ? (y[a] <= y[c] ? a : c) : (y[b] <= y[c] ? b : c);
        int bottom = y[a] > y[b] ? (y[a] > y[c] ? a : c) : (y[b] > y[c] ? b : c);
        int middle = a + b + c - top - bottom;
        int lastRow = Math.min(band.clipBottom, firstSample(y[bottom]));
        for (int row = Math.max(band.clipTop, firstSample(y[top])); row < lastRow; row++) {
            double py = row + 0.5;
            double one = crossing(top, bottom, py);
            double other = py < y[middle] ? crossing(top, middle, py) : crossing(middle, bottom, py);
            int from = Math.max(band.clipLeft, firstSample(one < other ? one : other));
            int to = Math.min(band.clipRight, firstSample(one < other ? other : one));
            if (from < to) {
                span(band, row, from, to, a, b, c, area);
            }
        }
    }

    private static int firstSample(double coordinate) {
        return (int) Math.ceil(coordinate - 0.5);
    }

    private double crossing(int upper, int lower, double py) {
        return x[upper] + (x[lower] - x[upper]) * (py - y[upper]) / (y[lower] - y[upper]);
    }

    private void span(Band band, int row, int from, int to, int a, int b, int c, double area) {
        // With y downwards, a triangle that is seen from its front has a negative area.
        int side = area < 0 ? 0 : 1;
        double inverse = 1 / area;
        double px = from + 0.5 - x[a];
        double py = row + 0.5 - y[a];
        double stepB = (y[c] - y[a]) * inverse;
        double stepC = (y[a] - y[b]) * inverse;
        double shareB = px * stepB - py * (x[c] - x[a]) * inverse;
        double shareC = px * stepC + py * (x[b] - x[a]) * inverse;
        double[] first = value[side];
        double[] second = extra[side];
        double near = nearness[a] + change(nearness, a, b, c, shareB, shareC);
        double one = first[a] + change(first, a, b, c, shareB, shareC);
        double other = second[a] + change(second, a, b, c, shareB, shareC);
        double nearStep = change(nearness, a, b, c, stepB, stepC);
        double oneStep = change(first, a, b, c, stepB, stepC);
        double otherStep = change(second, a, b, c, stepB, stepC);
        int colour = colours[side];
        int start = (row - band.top) * band.width;
        for (int index = start + from;
                index < start + to;
                index++, near += nearStep, one += oneStep, other += otherStep) {
            if (near > band.nearness[index]) {
                int shown = palette != null ? palette.colour(one / other) : Shader.shade(colour, one, other);
                if (colour >>> 24 == 255) {
                    band.colours[index] = shown;
                    band.nearness[index] = (float) near;
                } else {
                    band.blend(index, shown, colour >>> 24);
                }
            }
        }
    }

    private static double change(double[] values, int a, int b, int c, double shareB, double shareC) {
        return shareB * (values[b] - values[a]) + shareC * (values[c] - values[a]);
    }
}
