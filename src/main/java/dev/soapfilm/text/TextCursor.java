package dev.soapfilm.text;

import dev.soapfilm.geometry.BadInputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A place in a text, which the readers advance and which their messages name. */
final class TextCursor {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+|(?s:.)");

    final String text;
    int at;

    TextCursor(String text) {
        this.text = text;
    }

    boolean atEnd() {
        return at >= text.length();
    }

    /** The character at the cursor, or zero at the end. */
    char peek() {
        return atEnd() ? 0 : text.charAt(at);
    }

    /** What the pattern matches here, without advancing. */
    @Nullable
    Matcher look(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        return matcher.useTransparentBounds(true).useAnchoringBounds(false).lookingAt() ? matcher : null;
    }

    /** What the pattern matches here, which the cursor then passes. */
    @Nullable
    Matcher take(Pattern pattern) {
        Matcher matcher = look(pattern);
        if (matcher != null) {
            at = matcher.end();
        }
        return matcher;
    }

    void skipSpace() {
        while (Character.isWhitespace(peek())) {
            at++;
        }
    }

    void requireEnd() {
        skipSpace();
        if (!atEnd()) {
            throw unexpected();
        }
    }

    BadInputException unexpected() {
        Matcher word = look(WORD);
        if (word == null) {
            return new BadInputException("Something is missing at the end.");
        }
        int first = text.codePointAt(at);
        if (first == '\n') {
            return problem("A number", at, "is missing");
        }
        boolean unseen = Character.isISOControl(first) || Character.getType(first) == Character.FORMAT;
        return problem(
                unseen ? String.format(Locale.ROOT, "U+%04X", first) : NumberText.quote(word.group()),
                at,
                "is not understood");
    }

    BadInputException problem(String subject, int index, String predicate) {
        return new BadInputException(subject + " at " + place(index) + " " + predicate + ".");
    }

    String place(int index) {
        String column = "character " + (index - text.lastIndexOf('\n', index - 1));
        return text.indexOf('\n') < 0
                ? column
                : "line " + (text.chars().limit(index).filter(c -> c == '\n').count() + 1) + ", " + column;
    }
}
