package dev.soapfilm.text;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file's decimal mark, which only matters for numbers like 1,234 or 1.234 that could also be thousands. */
public enum DecimalMark implements Keyed {
    POINT,
    COMMA;

    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern ONE_MARK = Pattern.compile("[-+]?\\d*+[.,]\\d++([eE][-+]?\\d+)?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3}){0,20}(?:(?!\\1)[.,]\\d+)?");

    private static final Pattern UNIT_AT_END = Pattern.compile("(?<=\\d) ?" + LengthUnit.SPELLING + "$");
    private static final Pattern RANGE = Pattern.compile(
            "[-+]?[\\d.,]++(?![ed]-\\d)(?: ?[a-z]{1,2})?(?: *+- *+[\\d.,]++){1,9}(?: ?" + LengthUnit.SPELLING + ")?");
    private static final Pattern DATE = Pattern.compile("[-+]?[\\d.,]++(?: *+/ *+[\\d.,]++){1,9}");
    private static final Pattern BRACKETED = Pattern.compile("\\([\\d.,]++\\)");
    private static final Pattern THOUSANDS_IN_FORMULA = Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2},\\d{3}(?!\\d)");

    /** The mark that a cell proves, if any. */
    static Optional<DecimalMark> shownBy(String cell) {
        String text = UNIT_AT_END.matcher(NumberText.normalise(cell)).replaceFirst("");
        return ONE_MARK.matcher(text).matches() && !AMBIGUOUS.matcher(text).matches()
                ? Optional.of(in(text))
                : Optional.empty();
    }

    /** The mark that a table's cells prove, or else the usual one for its separator; null if they show both. */
    public static @Nullable DecimalMark of(Stream<String> cells, char separator) {
        List<DecimalMark> shown =
                cells.flatMap(cell -> shownBy(cell).stream()).distinct().toList();
        if (shown.size() == 1) {
            return shown.get(0);
        }
        return shown.isEmpty() || separator == ',' ? separator == ';' ? COMMA : POINT : null;
    }

    /** Reads a cell of a table, whose decimal mark is null if it is not known. */
    public static Length parse(String cell, @Nullable DecimalMark mark) {
        String whole = NumberText.normalise(cell);
        String text = whole;
        if (!NumberText.isPlain(whole)) {
            requireNoDate(whole);
            text = UNIT_AT_END.matcher(whole).replaceFirst("");
        } else if (mark == POINT && whole.length() <= Expression.LONGEST) {
            // Nearly every cell of a long batch is such, and the patterns below would cost as much as a small solve.
            return new Length(NumberText.finite(Double.parseDouble(whole), cell), null);
        }
        Matcher grouped = GROUPED.matcher(text);
        boolean ambiguous = AMBIGUOUS.matcher(text).matches();
        if (!ambiguous && grouped.matches()) {
            return Length.parse(text.replace(grouped.group(1), "") + whole.substring(text.length()));
        } else if ((ambiguous || THOUSANDS_IN_FORMULA.matcher(text).find()) && in(text) != mark) {
            throw new BadInputException(NumberText.quote(cell)
                    + " is ambiguous, since its mark could separate thousands; remove it, or give --decimal "
                    + in(text).key() + ".");
        }
        return Length.parse(cell);
    }

    /** Refuses what in a file is more likely a date, a range or an accountant's negative than arithmetic. */
    static void requireNoDate(String cell) {
        String doubt = RANGE.matcher(cell).matches()
                ? "a date or a range"
                : DATE.matcher(cell).matches()
                        ? "a fraction or a date"
                        : BRACKETED.matcher(cell).matches() ? "positive or negative" : null;
        if (doubt != null) {
            throw new BadInputException(
                    NumberText.quote(cell) + " could be " + doubt + "; write it as a decimal number.");
        }
    }

    private static DecimalMark in(String number) {
        return number.contains(",") ? COMMA : POINT;
    }
}
