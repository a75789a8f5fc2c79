package dev.soapfilm.app.viewport;

import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Floor;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Painter;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.text.Digits;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Shows where a corner that is being moved lies in depth: its foot on the floor, the grid lines there, and its coordinates. */
final class DepthGuides {
    private static final int RING_PIECES = 24;

    private DepthGuides() {}

    static void paint(Painter painter, Layout layout, Projection projection, Vec3 corner) {
        Floor floor = layout.figure().floor();
        Vec3 foot = floor.foot(corner);
        double unit = layout.unit();
        if (floor.isSeenFrom(projection.camera())) {
            for (int axis = 0; axis < 2; axis++) {
                Vec3 arm = Vec3.axis(axis).times(1.5 * floor.spacing());
                line(painter, projection, Theme.axisColour(axis), 1.4 * unit, List.of(foot.minus(arm), foot.plus(arm)));
            }
            line(
                    painter,
                    projection,
                    Theme.axisColour(2),
                    1.4 * unit,
                    IntStream.rangeClosed(0, RING_PIECES)
                            .mapToObj(k -> foot.plus(
                                    0.22 * floor.spacing(),
                                    new Vec3(
                                            Math.cos(2 * Math.PI * k / RING_PIECES),
                                            Math.sin(2 * Math.PI * k / RING_PIECES),
                                            0)))
                            .toList());
        }
        line(painter, projection, Theme.axisColour(2), 1.6 * unit, List.of(corner, foot));
        Theme theme = layout.figure().theme();
        double digit = floor.spacing() / 50;
        String text = "x " + Digits.toPlace(corner.x(), digit) + "    y " + Digits.toPlace(corner.y(), digit) + "    z "
                + Digits.toPlace(corner.z(), digit);
        Painter.TextStyle type = new Painter.TextStyle(12.5 * unit, true, theme.text);
        Box stage = projection.stage();
        double width = painter.width(text, type) + 16 * unit;
        painter.fill(
                new Box(stage.centreX() - width / 2, stage.bottom() - 28 * unit, width, 22 * unit),
                Colours.withOpacity(theme.background, 0.85));
        painter.text(text.replace('-', '−'), stage.centreX(), stage.bottom() - 17 * unit, 0.5, type);
    }

    private static void line(Painter painter, Projection projection, int colour, double width, List<Vec3> points) {
        if (points.stream().allMatch(point -> projection.isBeforeEye(projection.toView(point)))) {
            painter.line(
                    colour,
                    width,
                    points.stream()
                            .map(projection::toScreen)
                            .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
                            .toArray());
        }
    }
}
