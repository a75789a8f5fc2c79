package dev.soapfilm.text;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file's decimal mark, which only matters for numbers like 1,234 or 1.234 that could also be thousands. */
public enum DecimalMark implements Keyed {
    POINT,
    COMMA;

    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern ONE_MARK = Pattern.compile("[-+]?\\d*+[.,]\\d++([eE][-+]?\\d+)?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3}){0,20}(?:(?!\\1)[.,]\\d+)?");

    /** The mark that a cell proves, if any. */
    public static Optional<DecimalMark> shownBy(String cell) {
        String text = NumberText.normalise(cell);
        return ONE_MARK.matcher(text).matches() && !AMBIGUOUS.matcher(text).matches()
                ? Optional.of(in(text))
                : Optional.empty();
    }

    /** Reads a cell of a file whose mark is this one, or unknown. */
    public static double parse(String cell, @Nullable DecimalMark mark) {
        String text = NumberText.normalise(cell);
        if (text.contains("/")) {
            throw new BadInputException(
                    NumberText.quote(cell) + " could be a fraction or a date; write it as a decimal number.");
        }
        if (AMBIGUOUS.matcher(text).matches()) {
            if (in(text) != mark) {
                throw new BadInputException(NumberText.quote(cell)
                        + " is ambiguous, since its mark could separate thousands; remove it, or give --decimal "
                        + in(text).key() + ".");
            }
            return NumberText.parse(text);
        }
        Matcher grouped = GROUPED.matcher(text);
        return NumberText.parse(grouped.matches() ? text.replace(grouped.group(1), "") : cell);
    }

    private static DecimalMark in(String number) {
        return number.contains(",") ? COMMA : POINT;
    }
}
