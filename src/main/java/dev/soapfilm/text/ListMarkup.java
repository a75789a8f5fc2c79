package dev.soapfilm.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The comments, prompts, titles and other markup round a list of points. It is replaced by spaces, so that messages
 * still name the right line and character.
 */
final class ListMarkup {
    /** A spreadsheet's error, such as #DIV/0!, stands for a number and starts no comment. */
    private static final String COMMENT = "#(?!\\d|[A-Z/0¡¿]++[!?]|N/?[AVD]\\b|#++[,;\\t])";

    /** Comments, Markdown's fences and rules, and the line that tells Excel the separator. */
    static final Pattern IGNORED_LINE =
            Pattern.compile("(?m)^[ \\t]*+(?:(?:" + COMMENT + "|//|%|```|~~~|sep=).*+|[-|+:= \\t]{3,}+$)");

    private static final Pattern UNIT =
            Pattern.compile("(?im)(?:\\bunits?\"? *+[:=] *+\"?|^[^\\d\\n]{0,80}?(?:\\bin |[(\\[]))(?=[a-z])("
                    + LengthUnit.SPELLING + ")");
    private static final List<Pattern> KNOWN = Stream.of(
                    IGNORED_LINE.pattern(),
                    // Comments at the end of a line.
                    "(?m)(?<=\\s)(?:" + COMMENT + "|//|% ).*+",
                    // Python's imports and prompts, and MATLAB's continuation dots.
                    "(?m)^(?:import|from) .*+|^ *+>>>? |^\\.\\.\\.(?: (?! *+\\.\\.\\.)|$)|(?<=\\S {0,9})\\.\\.\\.$",
                    // The prompts of notebooks, and R's labels of rows and columns.
                    "(?:In|Out) ?\\[\\d++\\](?::=|[:=])|\\[\\d++,\\]|\\[,\\d++\\]",
                    // The types that Julia and NumPy print.
                    "(?m)^\\d++(?:[*x]\\d++|-element) (?:Matrix|Array|Vector).*+",
                    "dtype *+= *+[\\w.'\"]++",
                    // Entries of JSON or YAML that hold a unit or a name.
                    "(?i)\"?\\bunits?\"? *+[:=] *+\"?(?=[a-z])" + LengthUnit.SPELLING + "\"?",
                    "(?i)([\"'])(?:type|name|label|id|title|description)\\1 *+: *+\\1[^\"'\\n]*+\\1",
                    // Block comments of C and Mathematica.
                    "(?s)/\\*.{0,500}?\\*/|\\(\\*.{0,500}?\\*\\)",
                    // Python's type hints.
                    ": *+(?:[Ll]ist|[Tt]uple|np\\.ndarray)[\\p{L}\\[\\], .]*+(?==)",
                    // Shapes that NumPy and R are given, where they mean three numbers to a point.
                    "\\.reshape\\((?:-?\\d++, ?3|\\(-?\\d++, ?3\\))\\)|(?:, *+n(?:col *+= *+3|row *+= *+\\d++)){1,2}, *+byrow *+= *+T(?:RUE)?",
                    // MATLAB's size of a matrix, TeX's subscripts and YAML's dashes.
                    "(?m)(?<== )\\d++\\*3$(?=\\n\\n)|(?<=\\p{L})_\\{\\d++\\}|^ *+- (?=\\p{L}++:)",
                    // Arrows and words between points, and TikZ's paths.
                    "(?<=[\\d)\\]}]) ?(?:->|→)|(?<=[)\\]}]),? ?(?:and\\b|--(?: ?cycle)?)|\\\\(?:draw|fill)\\b",
                    AxisOrder.HEADING.pattern(),
                    // TeX's brackets and spaces, and Markdown's code marks.
                    "\\\\(?:left|right|quad|[,; ])|\\\\(?:begin|end)\\{[pb]?matrix\\}|\\$|(?<![\\d.`])`++",
                    // The numbers and bullets of a list's rows.
                    "(?m)^ *+(?:\\d++(?:\\)|:(?!\\d\\d))|#\\d++|[*•] )",
                    "(?m)^ *+\\d++(?:\\. ++(?=[A-Z]\\b|-?[\\d.]++,)|[.,]?[ \\t]++(?=[(\\[{][^()\\n,]{1,80},))")
            .map(Pattern::compile)
            .toList();
    private static final Pattern CHAIN =
            Pattern.compile("(?m)(?<=^|: )N, ?N, ?N(?: [-/] N, ?N, ?N){2,99}+$".replace("N", "-?[\\d.]++"));
    private static final Pattern SLASHED = Pattern.compile(
            "(?<=\\b[A-Z] ?)\\((?!(?:[^,()]*+,){2}[^,()]*+\\))(N)/(N)/(N)\\)".replace("N", " ?-?[\\d.,]++ ?"));
    private static final Pattern BULLET = Pattern.compile("(?m)^ *+(?:- ){1,3}");
    private static final Pattern TITLE =
            Pattern.compile("\\A\\s*+[^\\d\\n(\\[{=,;]++(?:\\([a-z]++\\):?)?(?=\\n)|\\A\\s*+[\\p{L} ,;\\t\"]++(?=\\n)");
    private static final Pattern NO_TITLE = Pattern.compile("(?i)\\b(?:nan|pi|inf)\\b|[π√¼-¾]|\\A\\s*+[xyz]\\W*+\\z");

    private ListMarkup() {}

    /** The unit that a title, a comment or a "unit:" entry gives for all the points. */
    static @Nullable LengthUnit statedUnit(String text) {
        for (Matcher stated = UNIT.matcher(text); stated.find(); ) {
            if (!text.startsWith(")", stated.end())
                    && !text.startsWith("]", stated.end())
                    && stated.group().matches("(?i).*[(\\[]in")) {
                continue;
            }
            return LengthUnit.named(stated.group(1));
        }
        return null;
    }

    static String blanked(String given) {
        String text = withoutTex(given);
        // Slashes and dashes that part whole points, or a named point's coordinates, are no arithmetic.
        text = CHAIN.matcher(text).replaceAll(chain -> chain.group().replaceAll(" [-/] ", " ; "));
        text = SLASHED.matcher(text).replaceAll("($1|$2|$3)");
        for (Pattern pattern : KNOWN) {
            text = blank(pattern, text);
        }
        Matcher title = TITLE.matcher(text);
        if (title.find() && !NO_TITLE.matcher(title.group()).find()) {
            text = blank(TITLE, text);
        }
        if (text.lines().filter(line -> line.matches(".*\\d.*")).allMatch(line -> BULLET.matcher(line)
                        .lookingAt())
                && text.contains("\n")) {
            text = blank(BULLET, text);
        }
        return withoutQuotes(text);
    }

    static String blank(Pattern pattern, String text) {
        return pattern.matcher(text).replaceAll(match -> match.group().replaceAll("[^\\n]", " "));
    }

    /**
     * Rewrites TeX's π, roots and fractions as arithmetic of the same length. A fraction after a digit may be a mixed
     * number, and is left.
     */
    private static String withoutTex(String given) {
        String text = given;
        for (int depth = 0; depth < 3 && text.contains("\\"); depth++) {
            text = text.replaceAll("\\\\pi\\b", "(π)")
                    .replaceAll("\\\\sqrt\\{([^{}]*+)\\}", "sqrt ($1)")
                    .replaceAll("(?<!\\d ?)\\\\frac\\{([^{}]*+)\\}\\{([^{}]*+)\\}", "((($1)/($2)))");
        }
        return text;
    }

    /** Blanks quotation marks. One that follows a number and closes no quotation means feet or inches, and stays. */
    private static String withoutQuotes(String text) {
        char[] chars = text.toCharArray();
        char open = 0;
        for (int k = 0; k < chars.length; k++) {
            char c = chars[k];
            boolean mark = c == '"' || c == '\'';
            if (c == open && c == '"' && text.startsWith("\"\"\"", k)) {
                chars[++k] = ' ';
            } else if (mark && c == open) {
                chars[k] = ' ';
                open = 0;
            } else if (mark && open == 0 && (k == 0 || " \t\n,;:=|([{".indexOf(chars[k - 1]) >= 0)) {
                chars[k] = ' ';
                open = c;
            }
        }
        return new String(chars);
    }
}
