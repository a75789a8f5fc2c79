package dev.soapfilm.text;

import dev.soapfilm.geometry.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** Arithmetic that may name parameters, such as a corner's coordinate "h/2". */
public record Formula(String text) {
    private static final Pattern WITHIN_POINT = Pattern.compile(" *+, *+");
    private static final Pattern BETWEEN_POINTS = Pattern.compile("[\\s;]++|\\z");

    /** Whether a word is free to be a parameter: it is a name, and not t, a function or a constant. */
    public static boolean canNameParameter(String word) {
        String name = Functions.canonical(word);
        return Expression.PARAMETER.matcher(word).matches() && !name.equals("t") && !Functions.isKnown(name);
    }

    /**
     * The names of its parameters, in the order of their first use.
     *
     * @throws BadInputException naming the place of a fault
     */
    public Set<String> parameters() {
        Set<String> names = new LinkedHashSet<>();
        evaluate(name -> names.add(name) ? 1 : 0);
        return names;
    }

    /** Its value, which is not finite if a parameter has none. */
    public double value(Map<String, Double> values) {
        return evaluate(name -> values.getOrDefault(name, Double.NaN));
    }

    private double evaluate(ToDoubleFunction<String> values) {
        TextCursor cursor = new TextCursor(NumberText.normalise(text));
        try {
            double value = new Expression(cursor, false, false, "")
                    .withParameters(values)
                    .sum()
                    .applyAsDouble(0);
            cursor.requireEnd();
            return value;
        } catch (BadInputException e) {
            throw new BadInputException("Cannot read the formula " + NumberText.quote(text) + ". " + e.getMessage(), e);
        }
    }

    /** The coordinates of points written as "x,y,z x,y,z", three for each; empty unless the text is just that. */
    public static List<Formula> ofPoints(String text) {
        TextCursor cursor = new TextCursor(NumberText.normalise(text));
        List<Formula> coordinates = new ArrayList<>();
        try {
            while (!cursor.atEnd()) {
                int start = cursor.at;
                new Expression(cursor, true, false, "")
                        .withParameters(name -> 1)
                        .sum();
                coordinates.add(new Formula(cursor.text.substring(start, cursor.at)));
                if (cursor.take(coordinates.size() % 3 == 0 ? BETWEEN_POINTS : WITHIN_POINT) == null) {
                    return List.of();
                }
            }
        } catch (BadInputException otherLayout) {
            return List.of();
        }
        return coordinates.size() % 3 == 0 ? coordinates : List.of();
    }
}
