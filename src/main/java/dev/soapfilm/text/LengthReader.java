package dev.soapfilm.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one length at a cursor: an expression, its unit, and the inches that may follow feet. */
final class LengthReader {
    private static final String INCH = " ?(?:\"|''|(?i:in(?:ch(?:es)?)?)\\b)";
    private static final String MIXED = "(\\d++)[ -](\\d++)/(\\d++)";
    private static final Pattern UNIT = Pattern.compile(" *+(" + LengthUnit.SPELLING + ")(?! *+[:=])");
    /** In a list, "0 1/2in" is two numbers, and only a whole part above zero makes a mixed number. */
    private static final Pattern MIXED_NUMBER = Pattern.compile("([-+]?)(?=[1-9])" + MIXED + "(?=" + INCH + ")");

    private static final String INCHES = "(?:" + MIXED + "|(\\d++/\\d++|\\d*+[¼-¾⅐-⅞]|\\d++(?:\\.\\d++)?))";
    private static final Pattern JOINED_INCHES = Pattern.compile("(?:- ?| - )?" + INCHES + INCH);
    private static final Pattern BARE_INCHES = Pattern.compile(INCHES + "(?![\\w./*^'\"])");
    private static final Pattern THOUSANDS = Pattern.compile("(?<=')\\d{3}");
    private static final Pattern SPACED_INCHES = Pattern.compile(" " + INCHES + INCH);
    private static final Pattern FURTHER_TERM = Pattern.compile("(?=[-+])| (?=[-+] )");

    private final TextCursor cursor;
    private final boolean inList;
    private final boolean decimalComma;
    private boolean spaceJoins;

    LengthReader(TextCursor cursor, boolean inList, boolean decimalComma) {
        this.cursor = cursor;
        this.inList = inList;
        this.decimalComma = decimalComma;
        spaceJoins = !inList;
    }

    /** Lets a length hold spaces, for an entry of a list that has some other separator. */
    LengthReader withSpaceJoining(boolean joins) {
        spaceJoins = joins;
        return this;
    }

    Length read() {
        int start = cursor.at;
        Length total = term();
        while (total.unit() != null && cursor.take(FURTHER_TERM) != null) {
            int at = cursor.at;
            double sign = cursor.peek() == '-' ? -1 : 1;
            cursor.at++;
            cursor.skipSpace();
            Length more = term();
            if (more.unit() == null || cursor.text.substring(at + 1, cursor.at).matches(".*[-+].*")) {
                throw cursor.problem("The term", at, "needs a unit of its own");
            }
            total = new Length(total.value() + sign * more.in(total.unit()), total.unit());
        }
        if (!Double.isFinite(total.value()) && inList) {
            throw cursor.problem(
                    NumberText.quote(cursor.text.substring(start, cursor.at)), start, "is not a finite number");
        }
        return total;
    }

    private Length term() {
        Matcher mixed = cursor.look(MIXED_NUMBER);
        double value;
        if (mixed != null && (spaceJoins || !mixed.group().contains(" "))) {
            cursor.at = mixed.end();
            value = (mixed.group(1).equals("-") ? -1 : 1) * mixedNumber(mixed, 2);
        } else {
            value = new Expression(cursor, inList, decimalComma, "")
                    .withSpaceMultiplying(spaceJoins)
                    .sum()
                    .applyAsDouble(0);
        }
        Matcher symbol = cursor.take(UNIT);
        LengthUnit unit = symbol == null ? null : LengthUnit.named(symbol.group(1));
        return new Length(unit == LengthUnit.FT ? value + Math.copySign(inches() / 12, value) : value, unit);
    }

    private double inches() {
        Matcher inches = cursor.take(JOINED_INCHES);
        if (inches == null && cursor.look(THOUSANDS) != null) {
            throw cursor.problem(
                    "The mark", cursor.at - 1, "could mean feet or thousands; leave it out, or mark the inches");
        }
        inches = inches != null ? inches : cursor.take(BARE_INCHES);
        inches = inches != null || !spaceJoins ? inches : cursor.take(SPACED_INCHES);
        if (inches == null) {
            return 0;
        }
        return inches.group(4) == null ? mixedNumber(inches, 1) : NumberText.parse(inches.group(4));
    }

    private static double mixedNumber(Matcher parts, int first) {
        return Double.parseDouble(parts.group(first))
                + Double.parseDouble(parts.group(first + 1)) / Double.parseDouble(parts.group(first + 2));
    }
}
