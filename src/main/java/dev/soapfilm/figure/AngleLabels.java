package dev.soapfilm.figure;

import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Painter.TextStyle;
import dev.soapfilm.geometry.Vec3;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes one number at each place where angles are marked: that of the angle which faces the viewer most. */
final class AngleLabels {
    private AngleLabels() {}

    /** An angle in pixels, with its arms as vectors from its apex. */
    private record Seen(AngleMark mark, Vec3 apex, Vec3 first, Vec3 second) {
        static Seen of(AngleMark mark, Projection projection) {
            Vec3 apex = projection.toScreen(mark.apex());
            return new Seen(
                    mark,
                    apex,
                    projection.toScreen(mark.first()).minus(apex).with(2, 0),
                    projection.toScreen(mark.second()).minus(apex).with(2, 0));
        }
    }

    /** Keeps clear of what is written, and adds its own boxes to that. */
    static void paint(Painter painter, Layout layout, Layout.Cell cell, List<Box> written) {
        Theme theme = layout.figure().theme();
        TextStyle type = layout.type(13, true, theme.remark());
        double unit = layout.textUnit();
        Set<Vec3> numbered = new HashSet<>(cell.hidden());
        List<Seen> angles = cell.panel().angles().stream()
                .filter(mark -> cell.projection().shows(mark.apex()))
                .map(mark -> Seen.of(mark, cell.projection()))
                .sorted(Comparator.comparingDouble(
                        seen -> -seen.first.cross(seen.second).length()))
                .toList();
        for (Seen seen : angles) {
            double width = painter.width(seen.mark.text(), type) + 6 * unit, height = 17 * unit;
            Vec3 between = seen.first.plus(seen.second), outwards = between.unit();
            double clearance = (Math.abs(outwards.x()) * width + Math.abs(outwards.y()) * height) / 2;
            Vec3 at = seen.apex.plus(0.75 * between.length() + clearance, outwards);
            Box box = new Box(at.x() - width / 2, at.y() - height / 2, width, height);
            if (written.stream().allMatch(other -> other.overlap(box) == 0) && numbered.add(seen.mark.apex())) {
                written.add(box);
                painter.fill(box, Colours.withOpacity(theme.background, 0.8));
                painter.text(seen.mark.text(), at.x(), at.y(), 0.5, type);
            }
        }
    }
}
