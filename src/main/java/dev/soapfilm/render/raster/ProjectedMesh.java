package dev.soapfilm.render.raster;

import dev.soapfilm.colour.ColourTable;
import dev.soapfilm.figure.ColouredMesh;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.figure.material.Material;
import dev.soapfilm.figure.material.Sight;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import java.util.Arrays;
import java.util.List;

/** A mesh in sample coordinates. Each side of each vertex carries its place in the material's table of colours. */
final class ProjectedMesh implements Drawable {
    private static final int SIDES = 2;

    private final int[] corners;
    private final double[] x, y, nearness;
    private final double[][] columns, rows;
    private final ColourTable[] tables;
    private final boolean translucent;

    ProjectedMesh(ColouredMesh coloured, Projection projection, double zoom) {
        Material material = coloured.material();
        int count = coloured.mesh().vertices().size();
        x = new double[count];
        y = new double[count];
        nearness = new double[count];
        columns = new double[SIDES][count];
        rows = new double[SIDES][count];
        tables = new ColourTable[] {material.table(true), material.table(false)};
        translucent = material.isTranslucent();
        for (int k = 0; k < count; k++) {
            Vec3 view = projection.toView(coloured.mesh().position(k));
            Vec3 screen = projection.viewToScreen(view);
            x[k] = screen.x() * zoom;
            y[k] = projection.isBeforeEye(view) ? screen.y() * zoom : Double.NaN;
            nearness[k] = screen.z() * zoom;
            for (int side = 0; side < SIDES; side++) {
                Sight sight = coloured.sight(k, side == 0, projection, view);
                columns[side][k] = material.column(sight);
                rows[side][k] = material.row(sight);
            }
        }
        List<Triangle> triangles = coloured.drawingOrder(projection);
        corners = new int[3 * triangles.size()];
        Arrays.setAll(corners, k -> triangles.get(k / 3).corner(k));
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
        double[] first = columns[side];
        double[] second = rows[side];
        double near = nearness[a] + change(nearness, a, b, c, shareB, shareC);
        double one = first[a] + change(first, a, b, c, shareB, shareC);
        double other = second[a] + change(second, a, b, c, shareB, shareC);
        double nearStep = change(nearness, a, b, c, stepB, stepC);
        double oneStep = change(first, a, b, c, stepB, stepC);
        double otherStep = change(second, a, b, c, stepB, stepC);
        ColourTable table = tables[side];
        int start = (row - band.top) * band.width;
        for (int index = start + from;
                index < start + to;
                index++, near += nearStep, one += oneStep, other += otherStep) {
            if (near > band.nearness[index]) {
                if (translucent) {
                    band.over(index, table.at(one, other));
                } else {
                    band.colours[index] = table.at(one, other);
                    band.nearness[index] = (float) near;
                }
            }
        }
    }

    private static double change(double[] values, int a, int b, int c, double shareB, double shareC) {
        return shareB * (values[b] - values[a]) + shareC * (values[c] - values[a]);
    }
}
