package dev.soapfilm.figure;

import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Painter.TextStyle;
import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Draws those of a panel's angles that face the viewer most, and so look as wide as they are. */
record AnglePainter(Painter painter, Layout layout, Layout.Cell cell) {
    /** Marks at every place would hide the film. */
    private static final int MOST_DRAWN_OF_A_KIND = 2;

    /** Between two apexes in the picture, in lengths of an arm. */
    private static final double SPACING = 2.2;

    /** Keeps its numbers clear of what is written, and adds their boxes to that. */
    void paint(List<Box> written) {
        List<AngleMark> marks = cell.panel().angles().stream()
                .filter(mark ->
                        cell.projection().shows(mark.apex()) && !cell.hidden().contains(mark.apex()))
                .sorted(Comparator.comparing((AngleMark mark) -> !mark.betweenLines())
                        .thenComparingDouble(mark -> -facing(mark)))
                .toList();
        List<AngleMark> drawn = new ArrayList<>();
        for (AngleMark mark : marks) {
            long alike = drawn.stream()
                    .filter(other -> other.betweenLines() == mark.betweenLines())
                    .count();
            double spacing = SPACING
                    * Math.max(
                            arm(mark, mark.first()).length(),
                            arm(mark, mark.second()).length());
            Box plate = plate(mark);
            if (alike < MOST_DRAWN_OF_A_KIND
                    && drawn.stream().allMatch(other -> arm(mark, other.apex()).length() > spacing)
                    && written.stream().allMatch(other -> other.overlap(plate) == 0)) {
                drawn.add(mark);
                written.add(plate);
                paint(mark, plate);
            }
        }
    }

    /** From the apex to a point, in the picture. */
    private Vec3 arm(AngleMark mark, Vec3 point) {
        Projection projection = cell.projection();
        return projection
                .toScreen(point)
                .minus(projection.toScreen(mark.apex()))
                .with(2, 0);
    }

    private double facing(AngleMark mark) {
        return arm(mark, mark.first()).cross(arm(mark, mark.second())).length();
    }

    private TextStyle type() {
        return layout.type(13, true, layout.figure().theme().remark());
    }

    /** Where the number stands: just beyond the middle of the arc. */
    private Box plate(AngleMark mark) {
        double width = painter.width(mark.text(), type()) + 6 * layout.textUnit(), height = 17 * layout.textUnit();
        Vec3 between = arm(mark, mark.first()).plus(arm(mark, mark.second())), outwards = between.unit();
        double clearance = (Math.abs(outwards.x()) * width + Math.abs(outwards.y()) * height) / 2;
        Vec3 at = cell.projection().toScreen(mark.apex()).plus(0.7 * between.length() + clearance, outwards);
        return new Box(at.x() - width / 2, at.y() - height / 2, width, height);
    }

    private void paint(AngleMark mark, Box plate) {
        Theme theme = layout.figure().theme();
        Stream<Vec3> wedge = Stream.concat(Stream.of(mark.apex()), mark.arc().stream());
        painter.polygon(Colours.withOpacity(theme.remark(), 0.3), pixels(wedge));
        painter.line(theme.remark(), 1.2 * layout.unit(), pixels(mark.arc().stream()));
        painter.line(theme.remark(), 2.2 * layout.unit(), pixels(Stream.of(mark.first(), mark.apex(), mark.second())));
        painter.fill(plate, Colours.withOpacity(theme.background, 0.8));
        painter.text(mark.text(), plate.centreX(), plate.centreY(), 0.5, type());
    }

    private double[] pixels(Stream<Vec3> points) {
        return points.map(cell.projection()::toScreen)
                .flatMapToDouble(pixel -> DoubleStream.of(pixel.x(), pixel.y()))
                .toArray();
    }
}
