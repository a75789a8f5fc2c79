package dev.soapfilm.figure.material;

import dev.soapfilm.colour.ColourTable;
import dev.soapfilm.colour.Colours;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A translucent film that mirrors a dim room in the colours of interference. It has drained, and is thinnest on top. */
public final class Soap implements Material {
    static final double THINNEST = 230;
    static final double THICKEST = 750;

    private static final double LONGEST_PATH = 1150;
    private static final Vec3 LEFT_LAMP = new Vec3(-0.62, 0.62, 0.48).unit();
    private static final Vec3 RIGHT_LAMP = new Vec3(0.8, 0.45, -0.4).unit();
    private static final ColourTable TABLE = table();

    private final double[] thickness;

    public Soap(TriangleMesh mesh, double size) {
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
    public double column(Sight sight) {
        return Interference.opticalPath(
                        thickness[sight.vertex()], sight.normal().dot(sight.toEye()))
                / LONGEST_PATH;
    }

    /** The square root of the light that is mirrored, so that dim light keeps its steps fine. */
    @Override
    public double row(Sight sight) {
        double cosine = sight.normal().dot(sight.toEye());
        Vec3 mirrored = sight.normal().times(2 * cosine).minus(sight.toEye());
        double room = 0.115
                + 0.045 * mirrored.dot(sight.sky())
                + 0.5 * lamp(mirrored, LEFT_LAMP)
                + 0.3 * lamp(mirrored, RIGHT_LAMP);
        double grazing = 1 - Math.abs(cosine);
        double light = room * (1 + 2 * grazing * grazing) + 0.75 * grazing * grazing * grazing * grazing;
        return Math.sqrt(1 - Math.exp(-1.25 * light));
    }

    private static double lamp(Vec3 direction, Vec3 lamp) {
        return Math.exp(7 * (direction.dot(lamp) - 1));
    }

    @Override
    public boolean isTranslucent() {
        return true;
    }

    @Override
    public boolean carriesLines() {
        return false;
    }

    /** Each layer adds its light, and hides as much of what is behind as its brightest channel reflects. */
    private static ColourTable table() {
        List<Vec3> colours = IntStream.range(0, ColourTable.COLUMNS)
                .mapToObj(k -> Interference.colour(LONGEST_PATH * (k + 0.5) / ColourTable.COLUMNS))
                .toList();
        return new ColourTable(160, (column, row) -> {
            // A little white stands for the unevenness within a pixel, which keeps colours from being garish.
            Vec3 light = colours.get((int) (column * ColourTable.COLUMNS))
                    .times(0.9)
                    .plus(new Vec3(0.07, 0.07, 0.08))
                    .times(row * row);
            int red = Colours.level(light.x());
            int green = Colours.level(light.y());
            int blue = Colours.level(light.z());
            return (Math.max(red, Math.max(green, blue)) << 24) | (red << 16) | (green << 8) | blue;
        });
    }
}
