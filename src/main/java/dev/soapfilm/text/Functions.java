package dev.soapfilm.text;

import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The constants and functions that an expression may name. Angles are in radians. */
final class Functions {
    private Functions() {}

    /** The one spelling that the tables below use: np.arcsin, ArcSin and asin are all asin. */
    static String canonical(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceFirst("^(np|numpy|math|sp|sympy|torch)\\.", "")
                .replaceFirst("^arc?(?=sin|cos|tan)", "a");
    }

    static boolean isKnown(String name) {
        return constant(name) != null || unary(name) != null || binary(name) != null;
    }

    static @Nullable Double constant(String name) {
        return switch (name) {
            case "pi", "π" -> Math.PI;
            case "tau" -> 2 * Math.PI;
            case "e" -> Math.E;
            case "degree", "deg" -> Math.PI / 180;
            case "goldenratio" -> (1 + Math.sqrt(5)) / 2;
            default -> null;
        };
    }

    static @Nullable DoubleUnaryOperator unary(String name) {
        return switch (name) {
            case "sqrt" -> Math::sqrt;
            case "cbrt", "cuberoot" -> Math::cbrt;
            case "abs", "fabs" -> Math::abs;
            case "exp" -> Math::exp;
            case "ln", "log" -> Math::log;
            case "log10", "lg" -> Math::log10;
            case "log2" -> x -> Math.log(x) / Math.log(2);
            case "sin" -> Math::sin;
            case "cos" -> Math::cos;
            case "tan" -> Math::tan;
            case "cot" -> x -> 1 / Math.tan(x);
            case "sec" -> x -> 1 / Math.cos(x);
            case "csc" -> x -> 1 / Math.sin(x);
            case "sind" -> x -> Math.sin(Math.toRadians(x));
            case "cosd" -> x -> Math.cos(Math.toRadians(x));
            case "tand" -> x -> Math.tan(Math.toRadians(x));
            case "radians", "deg2rad" -> Math::toRadians;
            case "asin" -> Math::asin;
            case "acos" -> Math::acos;
            case "atan" -> Math::atan;
            case "sinh" -> Math::sinh;
            case "cosh" -> Math::cosh;
            case "tanh" -> Math::tanh;
            case "coth" -> x -> 1 / Math.tanh(x);
            case "sech" -> x -> 1 / Math.cosh(x);
            case "csch" -> x -> 1 / Math.sinh(x);
            // These go through log1p, which keeps the digits of small results.
            case "asinh" -> x -> Math.copySign(Math.log1p(Math.abs(x) + x * (x / (1 + Math.hypot(1, x)))), x);
            case "acosh" -> x -> Math.log1p(x - 1 + Math.sqrt(x - 1) * Math.sqrt(x + 1));
            case "atanh" -> x -> (Math.log1p(x) - Math.log1p(-x)) / 2;
            case "float", "float32", "float64", "int32", "int64" -> x -> x;
            default -> null;
        };
    }

    static @Nullable DoubleBinaryOperator binary(String name) {
        return switch (name) {
            case "pow", "power" -> Math::pow;
            case "atan2" -> Math::atan2;
            case "hypot" -> Math::hypot;
            case "rational", "fraction" -> (a, b) -> a / b;
            default -> null;
        };
    }
}
