package dev.soapfilm.numerics;

/** A complex number. */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);

    public static Complex polar(double modulus, double argument) {
        return new Complex(modulus * Math.cos(argument), modulus * Math.sin(argument));
    }

    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    public double abs() {
        return Math.sqrt(re * re + im * im);
    }

    /** The principal value of 1 / √z. */
    public Complex inverseSqrt() {
        return polar(1 / Math.sqrt(abs()), -Math.atan2(im, re) / 2);
    }
}
