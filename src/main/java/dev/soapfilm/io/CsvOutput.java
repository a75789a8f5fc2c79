package dev.soapfilm.io;

import dev.soapfilm.figure.Plot;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Lines of CSV that read the same in every locale and that no spreadsheet runs as formulas. */
public final class CsvOutput {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;
    private static final Pattern FORMULA = Pattern.compile("^[\\s\\p{Z}]*[-=+@＝＋－＠]|^[\\t\\r\\n]");

    private CsvOutput() {}

    static String line(Object... cells) {
        return FORMAT.format(cells) + "\n";
    }

    /** An apostrophe in front keeps a would-be formula as text. */
    static String text(String text) {
        return FORMULA.matcher(text).find() ? "'" + text : text;
    }

    /** One row for each point of each named curve. */
    public static String of(List<Plot> plots) {
        String y = plots.size() == 1 ? plots.get(0).y().name() : "value";
        StringBuilder csv = new StringBuilder(line("curve", plots.get(0).x().name(), y));
        plots.stream()
                .flatMap(plot -> plot.curves().stream())
                .filter(curve -> !curve.name().isEmpty())
                .forEach(
                        curve -> curve.points().forEach(point -> csv.append(line(curve.name(), point.x(), point.y()))));
        return csv.toString();
    }
}
