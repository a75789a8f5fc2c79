package dev.soapfilm.text;

import dev.soapfilm.geometry.BadInputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words that may stand among a list's numbers: axes, names of points, and what programs call their containers. */
final class ListWords {
    /** R's arrow, unless it opens a vector such as {@code <-1, 0, 0>}. */
    private static final String ARROW = "<-(?![\\d.][^<>]{0,200}+(?<!-)>)";

    private static final String BEFORE_AXIS = " [xyzXYZ] *+[:=]";
    private static final Pattern AXIS = Pattern.compile(
            "(?i)([xyz](?:_?\\d{1,4}|s|_?(?:coords?|vals?|values))?)(?![\\w.])(?: *+(?:[:=]|->|" + ARROW + "))?");
    private static final Pattern ASSIGNED = Pattern.compile("\\p{L}[\\p{L}\\w.]*+(?:(?!" + BEFORE_AXIS
            + ") [\\p{L}\\d]++){0,3}(?:\\[\\d*+\\]|\\(\\d++(?:,:)?\\)){0,2}'?(?: *+(?::=|[:=]|->|" + ARROW + ")|(?="
            + BEFORE_AXIS + "))");
    private static final Pattern LABEL = Pattern.compile(
            "(?i)(?:(?:point|corner|vertex|node) \\d++(?= *+\\()|[a-df-w]'?"
                    + "|(?:[a-dpqrv]|pt|point|corner|vertex)_?\\d++|points?|corners?|vertex|(?:np\\.|numpy\\.)?array|name|new|const|let|var)(?![\\p{L}\\w.])");
    private static final Pattern CONSTRUCTOR = Pattern.compile(
            "(?i)(?:\\w++\\.){0,3}(?:(?:as)?array|matrix|tensor|list|tuple|dict|rbind|xyz|graphics3d|polyhedron|(?:data)?frame"
                    + "|(?:vec|vector|point|pt|float)(?:[23][df]?)?"
                    + "|(?:add|multi)?(?:polygon|line|linestring|polyline|point)(?: ?z)?) *+(?=[(\\[{])");
    private static final Pattern OF_COLUMNS =
            Pattern.compile("(?i)(?:\\w++\\.)?(?:transpose|cbind|column_stack|zip|plot3) *+(?=[(\\[])");
    private static final Pattern ROW_NAME =
            Pattern.compile("\\p{L}[\\p{L}\\w-]*+(?: \\p{L}[\\p{L}\\w-]*+){0,5}(?=[ \\t,;|])");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(?:nan|inf|infinity)\\b");
    private static final Pattern IDENTIFIER =
            Pattern.compile("(?i)(?:id|index|no|name|label) *+[:=] *+[\\w-]++(?= *+[,}\\n])");
    private static final Pattern POINT_E = Pattern.compile("E(?= ?\\([^()\\n]{1,80}[,;|])");

    private ListWords() {}

    /** A name for a message, without the sign that assigns to it. */
    static String quoted(String name) {
        return NumberText.quote(name.replaceFirst("[-:=<> ]++$", ""));
    }

    enum Role {
        /** A word such as "array", which says nothing of the numbers. */
        FILLER,
        /** A word such as "transpose", which opens a list whose members are the axes. */
        COLUMNS,
        AXIS,
        NAME,
        /** Any other words at the start of a line, which may be a name or a slip. */
        ROW_NAME
    }

    record Word(Role role, String text, int at) {
        static final Word NONE = new Word(Role.FILLER, "", -1);
    }

    /**
     * Takes the word at the cursor, or returns null if arithmetic or nothing known stands there. {@code last} is the
     * axis or name before it.
     */
    static @Nullable Word take(TextCursor cursor, boolean lineStart, Word last) {
        int start = cursor.at;
        Matcher word = cursor.look(NOT_FINITE);
        if (word != null) {
            throw new BadInputException(
                    NumberText.quote(word.group()) + " is not a finite number, at " + cursor.place(start) + ".");
        } else if (!Character.isLetter(cursor.peek())) {
            return null;
        } else if (cursor.take(OF_COLUMNS) != null) {
            return new Word(Role.COLUMNS, "", start);
        } else if ((word = cursor.take(AXIS)) != null) {
            return new Word(Role.AXIS, word.group(1).toLowerCase(Locale.ROOT), start);
        } else if (cursor.take(IDENTIFIER) != null
                || (cursor.look(ASSIGNED) == null && cursor.take(CONSTRUCTOR) != null)) {
            return Word.NONE;
        } else if (cursor.text.startsWith("c(", start) && cursor.look(ASSIGNED) == null) {
            cursor.at++;
            return Word.NONE;
        }
        Role role = Role.NAME;
        if (cursor.take(ASSIGNED) == null && cursor.take(POINT_E) == null) {
            Matcher name = cursor.look(Expression.NAME);
            if (name != null && name.group().equalsIgnoreCase("e") && last.text.equalsIgnoreCase("d")) {
                cursor.at++;
            } else if (name != null && Functions.isKnown(Functions.canonical(name.group()))) {
                return null;
            } else if (cursor.take(LABEL) == null) {
                if (!lineStart || cursor.take(ROW_NAME) == null) {
                    return null;
                }
                role = Role.ROW_NAME;
            }
        }
        return new Word(role, cursor.text.substring(start, cursor.at), start);
    }
}
