package dev.soapfilm.io.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the page's scripts read, as JSON. shapes.d.ts declares the same for them. A whole number that stands for a long list
 * is its place among the {@link Numbers}, and colours are written for CSS.
 */
final class Shapes {
    private Shapes() {}

    /**
     * A scene's page, or one of a lesson's. Its figures are listed by film, frame, view and look, and a view that has no
     * meaning on a film has none.
     *
     * @param usualLooks for each film, until the reader chooses one
     */
    record Page(
            List<String> films,
            List<View> views,
            List<String> looks,
            List<Integer> usualLooks,
            Choice start,
            List<List<List<List<Integer>>>> figures) {}

    record Choice(int film, int frame, int view, int look) {}

    record View(String label, Camera camera) {}

    /** The eye lies {@code distance} radii from the target, in the direction {@code back}. */
    record Camera(List<Double> target, List<Double> back, double radius, double distance) {}

    record Figure(
            Theme theme,
            String area,
            String frame,
            String description,
            List<String> notes,
            List<Corner> corners,
            List<Double> centre,
            boolean axes,
            List<Panel> panels) {}

    record Theme(
            String background,
            String text,
            String muted,
            String faint,
            String remark,
            String accent,
            List<String> axes) {}

    record Corner(String name, List<Double> at) {}

    record Panel(
            String title,
            List<Mesh> meshes,
            List<Stroke> strokes,
            @Nullable Ink outline,
            List<Rods> rods,
            List<Angle> angles,
            @Nullable Floor floor,
            @Nullable Bar bar) {}

    record Mesh(
            int positions,
            int normals,
            int triangles,
            List<Table> tables,
            Coordinate column,
            Coordinate row,
            boolean translucent) {}

    record Table(int columns, int rows, int colours) {}

    /** A list of one number holds for every vertex. There are gains for the front and for the back. */
    record Coordinate(int base, List<Integer> gains, List<Response> responses) {}

    record Response(String angle, List<Double> lamp, int samples) {}

    /** The width, and the lift towards the eye, are in points. */
    record Ink(String colour, double opacity, double width, double lift) {}

    record Stroke(Ink ink, int ends) {}

    /** The kind is rod, cone or ball, and the radius is in points. */
    record Rods(String kind, double radius, Table metal, int ends) {}

    record Angle(
            String text,
            boolean betweenLines,
            List<Double> apex,
            List<Double> first,
            List<Double> second,
            List<List<Double>> arc) {}

    /**
     * A square map holds the opacity of the floor, and that which a grid line adds.
     *
     * @param phase the centre's place on the grid, in spacings
     */
    record Floor(
            List<Double> centre,
            double radius,
            double spacing,
            List<Double> phase,
            String colour,
            int side,
            int opacities) {}

    record Bar(String title, List<String> colours, List<Tick> ticks, boolean pointedBelow, boolean pointedAbove) {}

    record Tick(double share, String text) {}
}
