package dev.soapfilm.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One unsigned number in digits, as the atom of an expression. */
final class Literal {
    /** Mathematica may put a mark of precision between the digits and the exponent. */
    private static final String EXPONENT = "(?:`[\\d.]*+)?(?:(?:[eE]|\\*\\^)[-+]?\\d++|[dD][-+]\\d++|f\\b)?";

    private static final Pattern POINT_NUMBER = Pattern.compile("(?:\\d++\\.?\\d*+|\\.\\d++)" + EXPONENT);
    private static final Pattern COMMA_NUMBER = Pattern.compile("\\d++,\\d++" + EXPONENT);
    private static final Pattern PRECISION = Pattern.compile("`[\\d.]*");
    private static final Pattern VULGAR = Pattern.compile("(?:(\\d++) ?)?([¼-¾⅐-⅞])");
    private static final Pattern RAISED = Pattern.compile("[⁺⁻]?[⁰¹²³⁴-⁹]++");

    private Literal() {}

    /** Takes the number at the cursor, or returns null if none stands there. */
    static @Nullable Double take(TextCursor cursor, boolean decimalComma) {
        Matcher vulgar = cursor.take(VULGAR);
        if (vulgar != null) {
            String[] parts =
                    Normalizer.normalize(vulgar.group(2), Normalizer.Form.NFKC).split("⁄", -1);
            double whole = vulgar.group(1) == null ? 0 : Double.parseDouble(vulgar.group(1));
            return whole + Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]);
        }
        Matcher number = decimalComma ? cursor.take(COMMA_NUMBER) : null;
        number = number != null ? number : cursor.take(POINT_NUMBER);
        if (number == null) {
            return null;
        }
        String digits = PRECISION.matcher(number.group()).replaceFirst("").toLowerCase(Locale.ROOT);
        return Double.parseDouble(digits.replace(',', '.').replace("*^", "e").replace('d', 'e'));
    }

    /** Takes a whole number in superscript, or returns null if none stands at the cursor. */
    static @Nullable Double takeRaised(TextCursor cursor) {
        Matcher raised = cursor.take(RAISED);
        return raised == null
                ? null
                : Double.valueOf(Normalizer.normalize(raised.group(), Normalizer.Form.NFKC)
                        .replace('−', '-'));
    }
}
