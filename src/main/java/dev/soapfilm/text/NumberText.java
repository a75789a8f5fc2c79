package dev.soapfilm.text;

import dev.soapfilm.geometry.BadInputException;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** Numbers as people type and paste them. */
public final class NumberText {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*+|\\.\\d+)([eE][-+]?\\d+)?");
    private static final int LONGEST = 400;

    private NumberText() {}

    /**
     * Reads one number with a decimal point or comma, or a fraction of two.
     *
     * @throws BadInputException if it is not a finite number
     */
    public static double parse(String text) {
        String[] parts = normalise(text).replace(',', '.').split("/", -1);
        boolean valid = parts.length <= 2 && text.length() <= LONGEST;
        for (String part : parts) {
            valid = valid && DECIMAL.matcher(part.strip()).matches();
        }
        double value = !valid
                ? Double.NaN
                : Double.parseDouble(parts[0]) / (parts.length == 2 ? Double.parseDouble(parts[1]) : 1);
        if (!Double.isFinite(value)) {
            throw new BadInputException(
                    text.isBlank() ? "A number is missing." : quote(text) + " is not a finite number.");
        }
        return value;
    }

    /** Replaces typographic dashes and spaces, full-width digits and Mathematica's exponent by their plain forms. */
    public static String normalise(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
        return plain.replace('−', '-')
                .replace('–', '-')
                .replace('‐', '-')
                .replace('‒', '-')
                .replace("*^", "e")
                .replace("\ufeff", "")
                .replace("\u200b", "")
                .strip();
    }

    /** Users' text inside one of our sentences: shortened, and with no control characters. */
    public static String quote(String text) {
        String shown = text.strip();
        return "\"" + (shown.length() > 40 ? shown.substring(0, 40) + "…" : shown).replaceAll("\\p{Cntrl}", " ") + "\"";
    }
}
