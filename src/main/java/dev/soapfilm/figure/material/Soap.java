package dev.soapfilm.figure.material;

import dev.soapfilm.colour.ColourTable;
import dev.soapfilm.colour.Colours;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A clear film that mirrors a dim room and its lamps in the colours of interference. It has drained, and is thinnest on top.
 * A normal and its opposite give one colour, so a one-sided sheet shows no seam.
 */
public final class Soap implements Material {
    static final double THINNEST = 230;
    static final double THICKEST = 750;

    private static final double LONGEST_PATH = 1150;
    private static final Vec3 KEY_LAMP = new Vec3(-0.18, 0.93, 0.32);
    private static final Vec3 BACK_LAMP = new Vec3(0.8, 0.45, -0.3);
    private static final Vec3 LEFT_LAMP = new Vec3(-0.92, 0.15, 0.2);
    private static final Vec3 LOW_LAMP = new Vec3(0.45, -0.6, 0.6);

    /** The optical path through a film one nanometre thick. */
    private static final List<Response> PATH = List.of(Response.toEye(cosine -> Interference.opticalPath(1, cosine)));

    /** The square root of the light that is mirrored, so that dim light keeps its steps fine. */
    private static final List<Response> ROOM = List.of(
            Response.toEye(cosine -> 0.5 * Math.pow(1 - Math.abs(cosine), 4)),
            Response.toSky(cosine -> 0.02 * cosine * cosine),
            Response.highlight(KEY_LAMP, 0.1, 36),
            Response.highlight(KEY_LAMP, 0.55, 11),
            Response.highlight(BACK_LAMP, 0.12, 32),
            Response.highlight(BACK_LAMP, 0.5, 12),
            Response.highlight(LEFT_LAMP, 0.42, 17),
            Response.highlight(LOW_LAMP, 0.3, 17));

    private static final ColourTable TABLE = table();

    private final double[] thickness;
    private final IntPredicate isOnBubble;

    public Soap(TriangleMesh mesh, double size, IntPredicate isOnBubble) {
        this.isOnBubble = isOnBubble;
        DoubleSummaryStatistics heights = mesh.vertices().stream()
                .mapToDouble(vertex -> vertex.position().z())
                .summaryStatistics();
        double middle = (heights.getMin() + heights.getMax()) / 2;
        double range = Math.max(heights.getMax() - heights.getMin(), 0.4 * size);
        Vec3 origin = mesh.position(0);
        thickness = new double[mesh.vertices().size()];
        Arrays.setAll(thickness, k -> {
            double depth = 0.5 - (mesh.position(k).z() - middle) / range;
            return THINNEST
                    + (THICKEST - THINNEST)
                            * (depth + swirl(mesh.position(k).minus(origin).times(1 / Math.max(size, range))));
        });
    }

    /** Slow currents, without which a level film would have one colour. */
    private static double swirl(Vec3 at) {
        double across = 6.1 * at.x() + 1.7 * Math.sin(5.3 * at.y() + 2.9 * at.z());
        double along = 7.3 * at.y() + 1.9 * Math.sin(4.7 * at.x() - 3.7 * at.z());
        return 0.03 * (Math.sin(across) + Math.sin(along + 1));
    }

    double thickness(int vertex) {
        return thickness[vertex];
    }

    @Override
    public ColourTable table(boolean front) {
        return TABLE;
    }

    @Override
    public Coordinate column() {
        return new Coordinate(vertex -> 0, (vertex, front) -> thickness[vertex] / LONGEST_PATH, PATH);
    }

    @Override
    public Coordinate
            row() { // The walls of a bubble are brighter, so that it stands out among the sheets that hold it.
        return new Coordinate(vertex -> isOnBubble.test(vertex) ? 0.21 : 0.105, (vertex, front) -> 1, ROOM);
    }

    @Override
    public boolean isTranslucent() {
        return true;
    }

    /** Each layer adds its light, and hides as much of what is behind as its brightest channel reflects. */
    private static ColourTable table() {
        List<Vec3> colours = IntStream.range(0, ColourTable.COLUMNS)
                .mapToObj(k -> Interference.colour(LONGEST_PATH * (k + 0.5) / ColourTable.COLUMNS))
                .toList();
        return new ColourTable(160, (column, row) -> {
            // White stands for the unevenness within a pixel, and more of it for the glare of a highlight.
            double white = 0.24 + 0.5 * Math.pow(row, 3);
            Vec3 light = colours.get((int) (column * ColourTable.COLUMNS))
                    .towards(new Vec3(0.9, 0.9, 1), white)
                    .times(row * row);
            int red = Colours.level(light.x());
            int green = Colours.level(light.y());
            int blue = Colours.level(light.z());
            return (Math.max(red, Math.max(green, blue)) << 24) | (red << 16) | (green << 8) | blue;
        });
    }
}
