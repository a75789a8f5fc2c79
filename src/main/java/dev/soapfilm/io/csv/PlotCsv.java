package dev.soapfilm.io.csv;

import dev.soapfilm.analysis.plot.Plot;
import java.util.List;

/** Plots as a table. */
public final class PlotCsv {
    private PlotCsv() {}

    /** One row for each point of each named curve. */
    public static String of(List<Plot> plots) {
        String y = plots.size() == 1 ? plots.get(0).y().name() : "value";
        StringBuilder csv =
                new StringBuilder(CsvOutput.line("curve", plots.get(0).x().name(), y));
        plots.stream()
                .flatMap(plot -> plot.curves().stream())
                .filter(curve -> !curve.name().isEmpty())
                .forEach(curve -> curve.points()
                        .forEach(point -> csv.append(CsvOutput.line(curve.name(), point.x(), point.y()))));
        return csv.toString();
    }
}
