package dev.soapfilm.figure;

import dev.soapfilm.analysis.DrawnFilm;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.wire.Wireframe;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where a figure's panels and colour bars lie in a picture.
 *
 * @param unit pixels per point; lines are sized in points, and so is text unless the wording gives it a size
 */
public record Layout(Figure figure, double width, double height, double unit, Wording wording, List<Cell> cells) {
    static final double NOTE_HEIGHT = 18;

    private static final double BAR_WIDTH = 84;
    private static final double BAR_HEIGHT = 62;
    private static final double LABEL_ROOM = 27;
    private static final double TITLE_HEIGHT = 26;
    private static final double CAPTION_HEIGHT = 34;

    /**
     * A panel's place.
     *
     * @param bar the strip of the picture for its colour bar, upright or lying
     * @param hidden those of its labelled points that lie behind something opaque
     */
    public record Cell(Panel panel, Box bounds, Projection projection, Box bar, Set<Vec3> hidden) {
        /** Searches the whole mesh, so it is not for the JavaFX thread. */
        public Optional<Pick> pick(double x, double y) {
            DrawnFilm surface = panel.surface();
            return surface == null || !projection.stage().contains(x, y)
                    ? Optional.empty()
                    : MeshPoint.hit(surface.single(), projection.ray(x, y))
                            .map(point -> new Pick(surface.film(), point));
        }

        /** The point in space that is drawn at this pixel, on the film or on one of its periodic copies. */
        public Optional<Vec3> pointAt(double x, double y) {
            return Optional.ofNullable(panel.surface())
                    .flatMap(surface -> MeshPoint.hit(surface.whole(), projection.ray(x, y))
                            .map(point -> point.position(surface.whole())));
        }
    }

    public static Layout of(Figure figure, Camera camera, double width, double height, double unit, String caption) {
        return of(figure, camera, width, height, unit, Wording.usual(caption));
    }

    /** Looks through the meshes for hidden corners, so it is not for the JavaFX thread. */
    public static Layout of(Figure figure, Camera camera, double width, double height, double unit, Wording wording) {
        double textUnit = wording.textUnit(unit);
        int count = figure.panels().size();
        int columns = count == 1 || (count == 2 && height > 1.2 * width) ? 1 : 2;
        int rows = (count + columns - 1) / columns;
        // Four small panels leave no free corner for the notes, so those get a strip at the top.
        int noteLines = count > 2
                ? figure.notes().stream()
                        .mapToInt(note -> note.length() > 80 ? 2 : 1)
                        .sum()
                : 0;
        double top = headingHeight(figure, wording, unit) + noteLines * NOTE_HEIGHT * textUnit;
        int captionLines = wording.captionLines(width).size();
        double usable =
                height - top - (captionLines == 0 ? 0 : CAPTION_HEIGHT + (captionLines - 1) * NOTE_HEIGHT) * textUnit;
        List<Cell> cells = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int row = k / columns;
            Box bounds =
                    new Box(k % columns * width / columns, top + row * usable / rows, width / columns, usable / rows);
            cells.add(cell(figure, figure.panels().get(k), camera, bounds, textUnit));
        }
        return new Layout(figure, width, height, unit, wording, cells);
    }

    private static double headingHeight(Figure figure, Wording wording, double unit) {
        return wording.heading(figure).isEmpty() ? 0 : TITLE_HEIGHT * wording.textUnit(unit);
    }

    /** The room above the panels for a title that they share. */
    double headingHeight() {
        return headingHeight(figure, wording, unit);
    }

    public String caption() {
        return wording.caption();
    }

    /** Pixels for each point of the room that text needs. */
    double textUnit() {
        return wording.textUnit(unit);
    }

    /** Text that has this many points unless the wording gives all text one size. */
    Painter.TextStyle type(double points, boolean bold, int colour) {
        return new Painter.TextStyle(Objects.requireNonNullElse(wording.typeSize(), points * unit), bold, colour);
    }

    /** The first panel alone, filling the picture, with no room for lettering. */
    public static Layout bare(Figure figure, Camera camera, double width, double height) {
        Box bounds = new Box(0, 0, width, height);
        return new Layout(
                figure,
                width,
                height,
                1,
                Wording.usual(""),
                List.of(new Cell(
                        figure.panels().get(0),
                        bounds,
                        new Projection(camera, bounds, bounds, Math.min(width, height) / 2),
                        bounds,
                        Set.of())));
    }

    /** Room for a bar is kept whether or not there is one, so that the surface has one size in every view. */
    private static Cell cell(Figure figure, Panel panel, Camera camera, Box bounds, double unit) {
        boolean alone = figure.panels().size() == 1;
        boolean upright = bounds.width() >= bounds.height();
        double side = upright ? BAR_WIDTH * unit : 0;
        double below = upright ? 0 : BAR_HEIGHT * unit;
        Box room = bounds.inset(alone ? side : 0, alone ? below : TITLE_HEIGHT * unit, side, below);

        double length =
                upright ? Math.min(0.6 * bounds.height(), 340 * unit) : Math.min(0.58 * bounds.width(), 420 * unit);
        Box bar = upright
                ? new Box(bounds.right() - side + 8 * unit, room.centreY() - length / 2 + 8 * unit, 13 * unit, length)
                : new Box(bounds.centreX() - length / 2, bounds.bottom() - below + 20 * unit, length, 13 * unit);
        // A fitted boundary reaches 5/6 of the radius; in a small panel the rest would not hold its labels.
        double half = Math.min(room.width(), room.height()) / 2;
        Projection projection = new Projection(
                camera,
                bounds,
                alone && panel.scale() == null ? bounds : room,
                Math.max(half / 2, Math.min(half, 1.2 * (half - LABEL_ROOM * unit))));
        List<Vec3> labelled = Stream.concat(
                        CornerLabels.inView(figure.wireframe(), projection).stream()
                                .filter(corner -> figure.cornerLabels())
                                .map(Wireframe.Corner::position),
                        panel.angles().stream().map(AngleMark::apex))
                .distinct()
                .toList();
        return new Cell(panel, bounds, projection, bar, HiddenPoints.among(labelled, panel, projection, unit));
    }

    public Optional<Cell> cellAt(double x, double y) {
        return cells.stream().filter(cell -> cell.bounds().contains(x, y)).findFirst();
    }
}
