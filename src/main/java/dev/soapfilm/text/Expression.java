package dev.soapfilm.text;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compiles arithmetic by recursive descent, and stops at the first thing that cannot continue it. */
final class Expression {
    static final int LONGEST = 2000;
    static final int DEEPEST = 50;
    static final Pattern NAME = Pattern.compile("π|(?:[A-Za-z]++\\.)?[A-Za-z]++(?:\\d++(?=[(\\[]))?");

    static final Pattern PARAMETER = Pattern.compile("[A-Za-zα-ω][A-Za-zα-ω\\d_]*+");

    private static final Pattern POWER = Pattern.compile(" *+(?:\\.?\\^|\\*\\*) *+");
    private static final Pattern TIMES = Pattern.compile(" *+(?:\\.?([*/])|x(?= ?10[\\^⁺⁻⁰¹²³⁴-⁹])) *+");
    private static final Pattern PLUS = Pattern.compile("\\s*+([-+])\\s*+");
    /** As in MATLAB, "1 -2" is two numbers, while "1-2" and "1 - 2" are one. */
    private static final Pattern PLUS_IN_LIST = Pattern.compile("(?: ++(?=[-+] ))?([-+]) *+");

    private final TextCursor cursor;
    private final boolean decimalComma;
    private final String variable;
    private @Nullable ToDoubleFunction<String> parameters;
    private final int start;
    private boolean inList;
    private boolean spaceMultiplies;
    private int calls;
    private int depth;

    /** {@code inList} says that a space may end the expression; {@code variable} is empty if there is none. */
    Expression(TextCursor cursor, boolean inList, boolean decimalComma, String variable) {
        this.cursor = cursor;
        this.inList = inList;
        this.decimalComma = decimalComma;
        this.variable = variable;
        spaceMultiplies = !inList;
        start = cursor.at;
    }

    /** Lets a space multiply even in a list, as in Mathematica's, where "2 Pi" is one entry. */
    Expression withSpaceMultiplying(boolean multiplies) {
        spaceMultiplies |= multiplies;
        return this;
    }

    /** Lets any name that is not a function's or a constant's stand for a parameter. */
    Expression withParameters(ToDoubleFunction<String> values) {
        parameters = values;
        return this;
    }

    /** The parameter that is named here, if one is. An unknown name before a bracket is more likely a misspelt function. */
    private @Nullable String parameterHere() {
        Matcher word = parameters == null ? null : cursor.look(PARAMETER);
        if (word == null || !Formula.canNameParameter(word.group()) || cursor.text.startsWith("π", cursor.at)) {
            return null;
        }
        return word.end() < cursor.text.length() && "([.".indexOf(cursor.text.charAt(word.end())) >= 0
                ? null
                : word.group();
    }

    DoubleUnaryOperator sum() {
        DoubleUnaryOperator sum = product();
        for (Matcher sign; (sign = cursor.take(inList ? PLUS_IN_LIST : PLUS)) != null; ) {
            DoubleUnaryOperator a = sum;
            DoubleUnaryOperator b = product();
            sum = sign.group(1).equals("+")
                    ? t -> a.applyAsDouble(t) + b.applyAsDouble(t)
                    : t -> a.applyAsDouble(t) - b.applyAsDouble(t);
        }
        return sum;
    }

    private DoubleUnaryOperator product() {
        DoubleUnaryOperator product = signed();
        boolean divided = false;
        while (true) {
            int before = cursor.at;
            Matcher operator = cursor.take(TIMES);
            if (operator == null && !factorFollows()) {
                return product;
            } else if (operator == null && divided && cursor.at == before) {
                throw cursor.problem("The factor", before, "could be above or below the line; add brackets");
            }
            divided = operator != null && "/".equals(operator.group(1));
            DoubleUnaryOperator a = product;
            DoubleUnaryOperator b = signed();
            product = divided
                    ? t -> a.applyAsDouble(t) / b.applyAsDouble(t)
                    : t -> a.applyAsDouble(t) * b.applyAsDouble(t);
        }
    }

    /** Whether a factor follows with no operator, as in 2pi or 3(1+t). Advances to the factor if so. */
    private boolean factorFollows() {
        int before = cursor.at;
        while (spaceMultiplies && cursor.peek() == ' ') {
            cursor.at++;
        }
        Matcher word = cursor.look(NAME);
        String name = word == null ? "" : Functions.canonical(word.group());
        // After a digit, an e is a broken exponent far more often than Euler's number.
        boolean broken = name.equals("e") && cursor.at == before && !cursor.text.startsWith("^", before + 1);
        boolean follows = word == null
                ? cursor.peek() == '(' || cursor.peek() == '√'
                : !broken && (name.equals(variable) || Functions.isKnown(name));
        follows |= !broken && !inList && parameterHere() != null;
        if (!follows) {
            cursor.at = before;
        }
        return follows;
    }

    private DoubleUnaryOperator signed() {
        if (!inList) {
            cursor.skipSpace();
        }
        if (++depth > DEEPEST) {
            throw cursor.problem("The expression", start, "is nested deeper than the limit of " + DEEPEST);
        } else if (cursor.at - start > LONGEST) {
            throw cursor.problem("The expression", start, "is longer than the limit of " + LONGEST + " characters");
        }
        char sign = cursor.peek();
        DoubleUnaryOperator result;
        if (sign == '-' || sign == '+' || sign == '√') {
            cursor.at++;
            DoubleUnaryOperator a = signed();
            result = sign == '+' ? a : a.andThen(sign == '-' ? x -> -x : Math::sqrt);
        } else {
            result = power();
        }
        depth--;
        return result;
    }

    private DoubleUnaryOperator power() {
        DoubleUnaryOperator base = atom();
        Double exponent = Literal.takeRaised(cursor);
        if (exponent != null) {
            return base.andThen(x -> Math.pow(x, exponent));
        } else if (cursor.peek() == '°') {
            if (calls == 0) {
                throw cursor.problem("The angle", cursor.at, "is not a length");
            }
            cursor.at++;
            return base.andThen(Math::toRadians);
        }
        return cursor.take(POWER) == null ? base : apply(Math::pow, base, signed());
    }

    private DoubleUnaryOperator atom() {
        // Among a function's arguments a comma is never a decimal mark: Log[2,8] is not the logarithm of 2.8.
        Double number = Literal.take(cursor, decimalComma && calls == 0);
        if (number != null) {
            return constant(number);
        } else if (cursor.peek() == '(') {
            cursor.at++;
            DoubleUnaryOperator inner = sum();
            expect(')');
            return inner;
        }
        return named();
    }

    private DoubleUnaryOperator named() {
        String parameter = parameterHere();
        if (parameter != null && parameters != null) {
            cursor.at += parameter.length();
            return constant(parameters.applyAsDouble(parameter));
        }
        Matcher word = cursor.look(NAME);
        String name = word == null ? "" : Functions.canonical(word.group());
        if (word == null || !(name.equals(variable) || Functions.isKnown(name))) {
            throw cursor.unexpected();
        }
        cursor.at = word.end();
        Double constant = Functions.constant(name);
        if (name.equals(variable)) {
            return t -> t;
        } else if (constant != null) {
            return constant(constant);
        }
        cursor.skipSpace();
        char open = cursor.peek();
        if (open != '(' && open != '[') {
            throw cursor.problem(NumberText.quote(word.group()), word.start(), "needs its argument in brackets");
        }
        cursor.at++;
        boolean wasInList = inList;
        boolean didMultiply = spaceMultiplies;
        inList = false;
        spaceMultiplies = true;
        calls++;
        DoubleUnaryOperator result = sum();
        DoubleUnaryOperator unary = Functions.unary(name);
        DoubleBinaryOperator binary = Functions.binary(name);
        if (unary != null) {
            result = result.andThen(unary);
        } else if (binary != null) {
            expect(',');
            result = apply(binary, result, sum());
        }
        expect(open == '(' ? ')' : ']');
        calls--;
        inList = wasInList;
        spaceMultiplies = didMultiply;
        return result;
    }

    private void expect(char wanted) {
        cursor.skipSpace();
        if (cursor.peek() != wanted) {
            throw cursor.atEnd()
                    ? cursor.problem("A \"" + wanted + "\"", cursor.at, "is missing")
                    : cursor.unexpected();
        }
        cursor.at++;
    }

    private static DoubleUnaryOperator constant(double value) {
        return t -> value;
    }

    private static DoubleUnaryOperator apply(DoubleBinaryOperator f, DoubleUnaryOperator a, DoubleUnaryOperator b) {
        return t -> f.applyAsDouble(a.applyAsDouble(t), b.applyAsDouble(t));
    }
}
