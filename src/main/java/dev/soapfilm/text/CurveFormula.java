package dev.soapfilm.text;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A curve "x(t), y(t), z(t)", compiled. It is immutable, and equal to another with the same text and values. */
public final class CurveFormula {
    private static final Pattern LABEL = Pattern.compile("(?i)\\s*+([xyz])(?:[(\\[]t_?[)\\]])? *+:?=");
    private static final Pattern SEPARATOR = Pattern.compile("\\s*+[,;]");

    private final String text;
    private final Map<String, Double> values;
    private final List<DoubleUnaryOperator> axes;

    private CurveFormula(String text, Map<String, Double> values, List<DoubleUnaryOperator> axes) {
        this.text = text;
        this.values = values;
        this.axes = axes;
    }

    /**
     * Reads three formulas in t, or two for a curve in the plane z = 0. They may stand in brackets, and may name
     * parameters, which have no values yet.
     *
     * @throws BadInputException naming the place of a fault
     */
    public static CurveFormula parse(String text) {
        return parse(text, Map.of());
    }

    /** The names of its parameters, in the order of their first use. */
    public Set<String> parameters() {
        return values.keySet();
    }

    public CurveFormula withValues(Map<String, Double> given) {
        return values.isEmpty() ? this : parse(text, given);
    }

    private static CurveFormula parse(String text, Map<String, Double> given) {
        Map<String, Double> values = new LinkedHashMap<>();
        if (text.length() > 3 * Expression.LONGEST) {
            throw new BadInputException(
                    "The curve is longer than the limit of " + 3 * Expression.LONGEST + " characters.");
        }
        TextCursor cursor = new TextCursor(unwrapped(NumberText.normalise(text)));
        List<DoubleUnaryOperator> parts = new ArrayList<>();
        try {
            do {
                Matcher label = cursor.take(LABEL);
                if (label != null && Character.toLowerCase(label.group(1).charAt(0)) != 'x' + parts.size()) {
                    throw cursor.problem(
                            NumberText.quote(label.group(1)), label.start(1), "is out of the order x, y, z");
                }
                parts.add(new Expression(cursor, false, false, "t")
                        .withParameters(
                                name -> values.computeIfAbsent(name, key -> given.getOrDefault(key, Double.NaN)))
                        .sum());
            } while (cursor.take(SEPARATOR) != null);
            cursor.requireEnd();
        } catch (BadInputException e) {
            throw new BadInputException("Cannot read the curve " + NumberText.quote(text) + ". " + e.getMessage(), e);
        }
        if (parts.size() < 2 || parts.size() > 3) {
            throw new BadInputException("A curve needs formulas for x, y and z, parted by commas, but "
                    + NumberText.quote(text) + " has " + parts.size() + ".");
        }
        return new CurveFormula(text.strip(), values, parts);
    }

    /** The point at t. It is not finite where a formula is undefined, which the caller must check. */
    public Vec3 at(double t) {
        return new Vec3(
                axes.get(0).applyAsDouble(t),
                axes.get(1).applyAsDouble(t),
                axes.size() > 2 ? axes.get(2).applyAsDouble(t) : 0);
    }

    /** The text as it was given. */
    public String text() {
        return text;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CurveFormula formula && text.equals(formula.text) && values.equals(formula.values);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }

    /** Blanks one pair of brackets round the whole, so that messages still name the right character. */
    private static String unwrapped(String text) {
        int depth = 0;
        for (int k = 0; k < text.length(); k++) {
            depth += "([{<".indexOf(text.charAt(k)) >= 0 ? 1 : ")]}>".indexOf(text.charAt(k)) >= 0 ? -1 : 0;
            if (depth <= 0) {
                return k > 0 && k == text.length() - 1 ? " " + text.substring(1, k) : text;
            }
        }
        return text;
    }
}
