package dev.soapfilm.figure.raster;

import dev.soapfilm.colour.ColourTable;
import dev.soapfilm.figure.ColouredMesh;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.figure.material.Coordinate;
import dev.soapfilm.figure.material.Material;
import dev.soapfilm.figure.material.Sight;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import java.util.List;

/** A mesh in sample coordinates. Each side of each vertex carries its place in the material's table of colours. */
final class ProjectedMesh implements Drawable {
    private static final int SIDES = 2;

    private final double[] x, y, nearness;
    private final double[][] columns, rows;
    private final ColourTable[] tables;

    /** The triangles that cover a sample's row, each as its top, middle and bottom corner, and those rows. */
    private final int[] corners, firstRows, endRows;

    private final boolean[] fronts;
    private int count;

    ProjectedMesh(ColouredMesh coloured, Projection projection, double zoom) {
        Material material = coloured.material();
        int vertices = coloured.mesh().vertices().size();
        x = new double[vertices];
        y = new double[vertices];
        nearness = new double[vertices];
        columns = new double[SIDES][vertices];
        rows = new double[SIDES][vertices];
        tables = new ColourTable[] {material.table(true), material.table(false)};

        for (int k = 0; k < vertices; k++) {
            Vec3 view = projection.toView(coloured.mesh().position(k));
            Vec3 screen = projection.viewToScreen(view);
            x[k] = screen.x() * zoom;
            y[k] = projection.isBeforeEye(view) ? screen.y() * zoom : Double.NaN;
            nearness[k] = screen.z() * zoom;
        }
        List<Triangle> triangles = coloured.drawingOrder(projection);
        corners = new int[3 * triangles.size()];
        firstRows = new int[triangles.size()];
        endRows = new int[triangles.size()];
        fronts = new boolean[triangles.size()];
        triangles.forEach(triangle -> add(triangle.a(), triangle.b(), triangle.c()));
        shade(coloured, projection);
    }

    private void add(int a, int b, int c) {
        double area = (x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]);
        int top = y[a] <= y[b] ? (y[a] <= y[c] ? a : c) : (y[b] <= y[c] ? b : c);
        int bottom = y[a] > y[b] ? (y[a] > y[c] ? a : c) : (y[b] > y[c] ? b : c);
        firstRows[count] = firstSample(y[top]);
        endRows[count] = firstSample(y[bottom]);
        if (Math.abs(area) > 1e-9 && firstRows[count] < endRows[count]) {
            corners[3 * count] = top;
            corners[3 * count + 1] = a + b + c - top - bottom;
            corners[3 * count + 2] = bottom;
            // With y downwards, a triangle that is seen from its front has a negative area.
            fronts[count++] = area < 0;
        }
    }

    /** Most vertices are seen from one side only. */
    private void shade(ColouredMesh coloured, Projection projection) {
        Coordinate column = coloured.material().column(),
                row = coloured.material().row();
        boolean[][] seen = new boolean[SIDES][x.length];
        for (int k = 0; k < 3 * count; k++) {
            seen[fronts[k / 3] ? 0 : 1][corners[k]] = true;
        }
        for (int side = 0; side < SIDES; side++) {
            for (int k = 0; k < x.length; k++) {
                if (seen[side][k]) {
                    Sight sight = coloured.sight(
                            k,
                            side == 0,
                            projection,
                            projection.toView(coloured.mesh().position(k)));
                    columns[side][k] = column.at(sight);
                    rows[side][k] = row.at(sight);
                }
            }
        }
    }

    @Override
    public void draw(Band band) {
        for (int k = 0; k < count; k++) {
            if (firstRows[k] < band.clipBottom && endRows[k] > band.clipTop) {
                triangle(band, k);
            }
        }
    }

    /** Cheaper than Math.ceil, which small triangles would spend much of their time in. */
    private static int firstSample(double coordinate) {
        int truncated = (int) (coordinate - 0.5);
        return truncated < coordinate - 0.5 && truncated < Integer.MAX_VALUE ? truncated + 1 : truncated;
    }

    private void triangle(Band band, int triangle) {
        int a = corners[3 * triangle], b = corners[3 * triangle + 1], c = corners[3 * triangle + 2];
        int side = fronts[triangle] ? 0 : 1;
        double[] first = columns[side], second = rows[side];
        double xb = x[b] - x[a], yb = y[b] - y[a], xc = x[c] - x[a], yc = y[c] - y[a];
        double inverse = 1 / (xb * yc - xc * yb);
        double nearB = nearness[b] - nearness[a], nearC = nearness[c] - nearness[a];
        double oneB = first[b] - first[a], oneC = first[c] - first[a];
        double otherB = second[b] - second[a], otherC = second[c] - second[a];
        double nearAcross = (nearB * yc - nearC * yb) * inverse, nearDown = (nearC * xb - nearB * xc) * inverse;
        double oneAcross = (oneB * yc - oneC * yb) * inverse, oneDown = (oneC * xb - oneB * xc) * inverse;
        double otherAcross = (otherB * yc - otherC * yb) * inverse, otherDown = (otherC * xb - otherB * xc) * inverse;
        // Neighbours work an edge out from the same end, so that no sample falls between them.
        double longSlope = xc / yc, upperSlope = xb / yb, lowerSlope = (x[c] - x[b]) / (y[c] - y[b]);
        int lastRow = Math.min(band.clipBottom, endRows[triangle]);
        for (int row = Math.max(band.clipTop, firstRows[triangle]); row < lastRow; row++) {
            double py = row + 0.5 - y[a];
            double onLong = x[a] + longSlope * py;
            double onShort = row + 0.5 < y[b] ? x[a] + upperSlope * py : x[b] + lowerSlope * (row + 0.5 - y[b]);
            int from = Math.max(band.clipLeft, firstSample(inverse > 0 ? onLong : onShort));
            int to = Math.min(band.clipRight, firstSample(inverse > 0 ? onShort : onLong));
            double px = from + 0.5 - x[a];
            double near = nearness[a] + nearAcross * px + nearDown * py;
            double one = first[a] + oneAcross * px + oneDown * py;
            double other = second[a] + otherAcross * px + otherDown * py;
            int start = (row - band.top) * band.width;
            for (int k = from; k < to; k++, near += nearAcross, one += oneAcross, other += otherAcross) {
                if (near > band.nearness[start + k]) {
                    band.paint(start + k, tables[side].at(one, other), (float) near);
                }
            }
        }
    }
}
