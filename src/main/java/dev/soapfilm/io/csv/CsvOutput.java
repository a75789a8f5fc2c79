package dev.soapfilm.io.csv;

import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Lines of CSV that read the same in every locale and that no spreadsheet runs as formulas. */
public final class CsvOutput {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;
    private static final Pattern FORMULA = Pattern.compile("^[\\s\\p{Z}]*[-=+@＝＋－＠]|^[\\t\\r\\n]");

    /**
     * A formula that starts within a cell. Many locales' spreadsheets split at semicolons or tabs, even inside quotes.
     */
    private static final Pattern LATER_FORMULA = Pattern.compile("(?<=[;\\t\\r\\n])(?=[ \\p{Z}\"]*+[-=+@＝＋－＠])");

    private CsvOutput() {}

    public static String line(Object... cells) {
        return FORMAT.format(cells) + "\n";
    }

    /** An apostrophe in front keeps a would-be formula as text. */
    public static String text(String text) {
        return (FORMULA.matcher(text).find() ? "'" : "")
                + LATER_FORMULA.matcher(text).replaceAll("'");
    }
}
