package dev.soapfilm.text;

import dev.soapfilm.geometry.BadInputException;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** Reads numbers as people type and paste them, and quotes their text safely in messages. */
public final class NumberText {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028-\\u202e\\u2066-\\u2069]");
    private static final Pattern BARE_COMMA = Pattern.compile("^([-+]?),(?=\\d)|(?<=\\d),$");

    private NumberText() {}

    /**
     * Reads one number or expression, with a decimal point or comma.
     *
     * @throws BadInputException if it is not a finite number, or has a unit
     */
    public static double parse(String text) {
        Length length = Length.parse(text);
        if (length.unit() != null) {
            throw new BadInputException(quote(text) + " has a unit, but a plain number is needed here.");
        }
        return length.value();
    }

    /** Replaces typographic signs, spaces and full-width forms by plain ones, and strips the ends. */
    public static String normalise(String text) {
        return plain(text).strip();
    }

    /** Users' text inside one of our sentences: shortened, and with no control characters. */
    public static String quote(String text) {
        String shown = text.strip();
        return "\"" + printable(shown.length() > 40 ? shown.substring(0, 40) + "…" : shown) + "\"";
    }

    /** The text with a space for each character that a terminal would obey rather than show. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /**
     * Normalises without stripping. Superscripts and fractions stay, since their plain forms would turn 10³ into 103.
     */
    static String plain(String text) {
        if (text.chars().allMatch(c -> c < 128)) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        text.codePoints().forEach(c -> {
            String given = Character.toString(c);
            boolean index =
                    c >= '₀' && c <= '₉' && !plain.isEmpty() && Character.isLetter(plain.charAt(plain.length() - 1));
            boolean kept =
                    (Character.getType(c) == Character.OTHER_NUMBER && !index) || c == '⁺' || c == '⁻' || c == '…';
            plain.append(
                    switch (c) {
                        case '−', '–', '‐', '‑', '‒' -> "-";
                        case '×', '·', '⋅', '∗' -> "*";
                        case '÷', '⁄', '∕' -> "/";
                        case '′', '’', '‘' -> "'";
                        case '″', '”', '“' -> "\"";
                        case '⟨', '〈' -> "<";
                        case '⟩', '〉' -> ">";
                        case '、' -> ",";
                        case 0xfeff, 0x200b, 0x200e, 0x200f, 0x2060, 0x202a, 0x202c, 0x202d -> "";
                        default -> kept ? given : Normalizer.normalize(given, Normalizer.Form.NFKC);
                    });
        });
        return plain.toString();
    }

    /**
     * Prepares one typed number for the parser. It may start with a spreadsheet's equals sign, or have a comma as in
     * ",5".
     */
    static String typed(String text) {
        String plain = normalise(text);
        if (plain.isEmpty()) {
            throw new BadInputException("A number is missing.");
        } else if (plain.length() > Expression.LONGEST) {
            throw new BadInputException(
                    quote(text) + " is longer than the limit of " + Expression.LONGEST + " characters.");
        }
        plain = plain.indexOf(',') == plain.lastIndexOf(',') && plain.contains(",")
                ? BARE_COMMA.matcher(plain).replaceFirst("$1.")
                : plain;
        return plain.startsWith("=") ? " " + plain.substring(1) : plain;
    }

    static boolean isPlain(String text) {
        return DECIMAL.matcher(text).matches();
    }

    static double finite(double value, String text) {
        if (!Double.isFinite(value)) {
            throw new BadInputException(quote(text) + " is not a finite number.");
        }
        return value;
    }
}
