package dev.soapfilm.figure;

import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Painter.TextStyle;
import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;

/** Draws the flat part of a figure over its 3D part: titles, labels, axes, colour bars, notes and caption. */
public final class Lettering {
    private final Painter painter;
    private final Layout layout;
    private final Theme theme;
    private final double unit;

    /** What has been written so far, which the corners' letters must keep clear of. */
    private final List<Box> written = new ArrayList<>();

    public Lettering(Painter painter, Layout layout) {
        this.painter = painter;
        this.layout = layout;
        theme = layout.figure().theme();
        unit = layout.textUnit();
    }

    public void paint() {
        Wording wording = layout.wording();
        title(wording.heading(layout.figure()), new Box(0, 0, layout.width(), layout.height()), 15);
        for (Layout.Cell cell : layout.cells()) {
            title(wording.titleOf(cell.panel(), layout.figure()), cell.bounds(), 13.5);
            ColourScale scale = cell.panel().scale();
            if (scale != null) {
                written.add(new ColourBar(painter, scale, cell.bar(), layout).paint(theme));
            }
        }
        if (layout.figure().axes()) {
            axes();
        }
        notes();
        if (layout.figure().cornerLabels() && wording.letters()) {
            layout.cells().forEach(this::cornerLabels);
        }
        layout.cells().forEach(cell -> new AnglePainter(painter, layout, cell).paint(written));
        List<String> lines = wording.captionLines(layout.width());
        for (int k = 0; k < lines.size(); k++) {
            TextStyle type =
                    painter.fitted(lines.get(k), layout.type(13, false, theme.text), layout.width() - 28 * unit);
            double above = 19 + (lines.size() - 1 - k) * Layout.NOTE_HEIGHT;
            painter.text(lines.get(k), layout.width() / 2, layout.height() - above * unit, 0.5, type);
        }
    }

    private void title(String title, Box bounds, double points) {
        if (!title.isEmpty()) {
            TextStyle type = painter.fitted(title, layout.type(points, true, theme.text), bounds.width() - 28 * unit);
            painter.text(title, bounds.x() + 14 * unit, bounds.y() + 19 * unit, 0, type);
            written.add(new Box(
                    bounds.x() + 12 * unit, bounds.y() + 10 * unit, painter.width(title, type) + 4 * unit, 18 * unit));
        }
    }

    private void cornerLabels(Layout.Cell cell) {
        for (CornerLabels.Label label : CornerLabels.place(layout.figure().wireframe(), cell, written, unit)) {
            Vec3 at = new Vec3(label.box().centreX(), label.box().centreY(), 0);
            Vec3 away = at.minus(label.corner());
            if (away.length() > 28 * unit) {
                Vec3 from = label.corner().plus(9 * unit, away.unit());
                painter.line(
                        theme.muted,
                        0.8 * unit,
                        from.x(),
                        from.y(),
                        at.x() - 9 * unit * away.unit().x(),
                        at.y() - 9 * unit * away.unit().y());
            }
            painter.disc(at.x(), at.y(), 9 * unit, Colours.withOpacity(theme.background, 0.7));
            written.add(label.box());
            painter.text(label.name(), at.x(), at.y(), 0.5, layout.type(14.5, true, theme.text));
        }
    }

    private void axes() {
        Layout.Cell cell = layout.cells().get(0);
        double length = (layout.cells().size() > 1 ? 17 : 27) * unit;
        // The first of four panels has no colour bar, so that side is free.
        double x = layout.cells().size() > 2
                ? cell.bounds().right() - 48 * unit
                : cell.bounds().x() + length + 15 * unit;
        double y = cell.bounds().bottom() - length - 15 * unit;
        written.add(Box.around(x, y, length + 13 * unit));
        List<Vec3> labels = new ArrayList<>();
        for (int axis = 2; axis >= 0; axis--) {
            Vec3 seen = cell.projection().turned(Vec3.axis(axis));
            Vec3 arm = new Vec3(seen.x(), -seen.y(), 0).times(length);
            Vec3 label = arm.plus(8 * unit, arm.length() > 0.1 * length ? arm.unit() : new Vec3(-0.8, 0.8, 0));
            for (Vec3 earlier : labels) {
                double sideways = label.x() - earlier.x();
                label = label.distanceTo(earlier) < 13 * unit
                        ? label.with(0, earlier.x() + Math.copySign(12 * unit, sideways))
                        : label;
            }
            labels.add(label);
            painter.line(Theme.axisColour(axis), 1.7 * unit, x, y, x + arm.x(), y + arm.y());
            painter.text(
                    "xyz".substring(axis, axis + 1),
                    x + label.x(),
                    y + label.y() - unit,
                    0.5,
                    layout.type(12.5, true, Theme.axisColour(axis)));
        }
    }

    private void notes() {
        TextStyle type = layout.type(12.5, true, theme.remark());
        double y = layout.headingHeight() + (layout.cells().size() > 2 ? 13 : 39) * unit;
        for (String note : layout.figure().notes()) {
            for (String line : wrap(note, type, layout.width() - 28 * unit)) {
                Box plate = new Box(10 * unit, y - 9 * unit, painter.width(line, type) + 8 * unit, 18 * unit);
                written.add(plate);
                painter.fill(plate, Colours.withOpacity(theme.background, 0.75));
                painter.text(line, 14 * unit, y, 0, type);
                y += Layout.NOTE_HEIGHT * unit;
            }
        }
    }

    private List<String> wrap(String text, TextStyle type, double room) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && painter.width(lines.get(last) + " " + word, type) <= room) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }
}
