package dev.soapfilm.figure.plot;

import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Painter;
import dev.soapfilm.figure.Painter.TextStyle;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Draws a plot in a box, and tells what lies under a pixel. */
public final class PlotPainter {
    private static final int KEYS_IN_A_LINE = 3;

    private final Plot plot;
    private final Box bounds;
    private final Box area;
    private final double unit;
    private final PlotRange xRange;
    private final PlotRange yRange;
    private final List<Plot.Curve> named;

    public PlotPainter(Plot plot, Box bounds, double unit) {
        this.plot = plot;
        this.bounds = bounds;
        this.unit = unit;
        named = plot.curves().stream().filter(curve -> !curve.name().isEmpty()).toList();
        area = bounds.inset(
                48 * unit,
                (named.size() > 1 ? 26 + 14 * Math.ceil(named.size() / (double) KEYS_IN_A_LINE) : 24) * unit,
                10 * unit,
                34 * unit);
        xRange = PlotRange.covering(plot.x(), points().mapToDouble(Plot.Point::x));
        yRange = PlotRange.covering(plot.y(), points().mapToDouble(Plot.Point::y));
    }

    public Plot.Point valueAt(double x, double y) {
        return new Plot.Point(
                xRange.value(Math.max(0, Math.min(1, (x - area.x()) / area.width()))),
                yRange.value((area.bottom() - y) / area.height()));
    }

    public void paint(Painter painter, Theme theme) {
        TextStyle small = new TextStyle(10.5 * unit, false, theme.muted);
        TextStyle title =
                painter.fitted(plot.title(), new TextStyle(11.5 * unit, true, theme.text), bounds.width() - 12 * unit);
        painter.text(plot.title(), bounds.x() + 4 * unit, bounds.y() + 10 * unit, 0, title);
        for (double tick : xRange.ticks(6)) {
            painter.line(theme.faint, 0.8 * unit, x(tick), area.y(), x(tick), area.bottom());
            painter.text(xRange.label(tick), x(tick), area.bottom() + 10 * unit, 0.5, small);
        }
        for (double tick : yRange.ticks((int) Math.max(5, area.height() / (26 * unit)))) {
            String label = yRange.label(tick);
            painter.line(theme.faint, 0.8 * unit, area.x(), y(tick), area.right(), y(tick));
            painter.text(label, area.x() - 5 * unit, y(tick), 1, painter.fitted(label, small, 42 * unit));
        }
        painter.text(plot.x().name(), area.centreX(), area.bottom() + 25 * unit, 0.5, small);
        plot.curves().forEach(curve -> curve(painter, curve));
        if (named.size() > 1) {
            key(painter, small);
        }
    }

    private void curve(Painter painter, Plot.Curve curve) {
        double[] xy = curve.points().stream()
                .filter(point -> Double.isFinite(x(point.x()) + y(point.y())))
                .flatMapToDouble(point -> DoubleStream.of(x(point.x()), y(point.y())))
                .toArray();
        if (xy.length > 2) {
            painter.line(curve.colour(), 1.7 * unit, xy);
        }
        for (int k = 0; curve.dotted() && k < xy.length; k += 2) {
            painter.disc(xy[k], xy[k + 1], (curve.name().isEmpty() ? 4.5 : 2.5) * unit, curve.colour());
        }
    }

    private void key(Painter painter, TextStyle type) {
        double x = 0;
        for (int k = 0; k < named.size(); k++) {
            Plot.Curve curve = named.get(k);
            x = k % KEYS_IN_A_LINE == 0 ? bounds.x() + 4 * unit : x;
            double y = bounds.y() + (27 + 14 * Math.floorDiv(k, KEYS_IN_A_LINE)) * unit;
            painter.disc(x + 3 * unit, y, 3 * unit, curve.colour());
            painter.text(curve.name(), x + 10 * unit, y, 0, type);
            x += painter.width(curve.name(), type) + 20 * unit;
        }
    }

    private Stream<Plot.Point> points() {
        return plot.curves().stream().flatMap(curve -> curve.points().stream());
    }

    private double x(double value) {
        return area.x() + xRange.share(value) * area.width();
    }

    private double y(double value) {
        return area.bottom() - yRange.share(value) * area.height();
    }
}
