package dev.soapfilm.figure;

import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Painter.TextStyle;
import dev.soapfilm.text.Digits;
import java.util.List;

/** Draws a colour scale with its numbers. */
final class ColourBar {
    private final Painter painter;
    private final ColourScale scale;
    private final Box box;
    private final Layout layout;
    private final double unit;
    private final boolean upright;

    ColourBar(Painter painter, ColourScale scale, Box box, Layout layout) {
        this.painter = painter;
        this.scale = scale;
        this.box = new Box(Math.rint(box.x()), Math.rint(box.y()), Math.rint(box.width()), Math.rint(box.height()));
        this.layout = layout;
        unit = layout.textUnit();
        upright = box.height() > box.width();
    }

    /** Returns the box that the bar and its lettering fill. */
    Box paint(Theme theme) {
        int length = (int) (upright ? box.height() : box.width());
        painter.ramp(box, scale.palette(), upright);
        if (scale.clipped()) {
            tip(0);
            if (scale.high() > 0) {
                tip(1);
            }
        }
        TextStyle type = layout.type(11.5, false, theme.text);
        List<Double> levels = scale.levels(1);
        double needed =
                upright ? 17 * unit : painter.width(Digits.typeset(scale.low() + scale.step(), 4), type) + 12 * unit;
        int every = 1;
        while (every * length < needed * (levels.size() - 1) && every < levels.size()) {
            every++;
        }
        for (double level : levels) {
            tick(level, Math.round(level / scale.step()) % every == 0, type, theme);
        }
        TextStyle title = layout.type(12, true, theme.text);
        painter.text(
                scale.title(),
                upright ? box.x() : box.centreX(),
                box.y() - (upright ? 20 : 12) * unit,
                upright ? 0 : 0.5,
                title);
        return upright
                ? box.inset(-3 * unit, -30 * unit, -62 * unit, -12 * unit)
                : box.inset(-28 * unit, -21 * unit, -28 * unit, -22 * unit);
    }

    private void tick(double level, boolean numbered, TextStyle type, Theme theme) {
        String text = numbered ? Digits.typeset(level, 4) : "";
        if (upright) {
            double y = box.bottom() - scale.share(level) * box.height();
            painter.line(theme.muted, unit, box.right(), y, box.right() + 4 * unit, y);
            painter.text(text, box.right() + 7 * unit, y, 0, painter.fitted(text, type, 54 * unit));
        } else {
            double x = box.x() + scale.share(level) * box.width();
            painter.line(theme.muted, unit, x, box.bottom(), x, box.bottom() + 4 * unit);
            painter.text(text, x, box.bottom() + 13 * unit, 0.5, type);
        }
    }

    /** A pointed end says that values go beyond it. */
    private void tip(int end) {
        int colour = scale.palette().colour(end);
        double reach = (2 * end - 1) * 9 * unit;
        if (upright) {
            double y = box.bottom() - end * box.height();
            painter.polygon(colour, box.x(), y, box.right(), y, box.centreX(), y - reach);
        } else {
            double x = box.x() + end * box.width();
            painter.polygon(colour, x, box.y(), x, box.bottom(), x + reach, box.centreY());
        }
    }
}
