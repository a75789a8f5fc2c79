package dev.soapfilm.solve.exact;

import dev.soapfilm.numerics.Complex;

/**
 * The Wronskian of one solution from each end of a side. On the film its value is the target times the two corners' σ,
 * each to the power 1 or -1.
 *
 * @param size that of its terms, to which its rounding is in proportion
 */
record Wronskian(double value, double size, double target, int firstPower, int secondPower) {
    /** The four of a side, from its corners' solutions at its middle, where their slopes point at each other. */
    static Wronskian[] across(SideState a, SideState b, double side, Complex halfTurn) {
        double ga = size(a.g(), a.gSlope(), side), ha = size(a.h(), a.hSlope(), side);
        double gb = size(b.g(), b.gSlope(), side), hb = size(b.h(), b.hSlope(), side);
        double cos = halfTurn.re();
        double sin = halfTurn.im();
        return new Wronskian[] {
            new Wronskian(a.g() * b.hSlope() + a.gSlope() * b.h(), ga * hb, cos, -1, 1),
            new Wronskian(a.g() * b.gSlope() + a.gSlope() * b.g(), ga * gb, -sin, -1, -1),
            new Wronskian(a.h() * b.hSlope() + a.hSlope() * b.h(), ha * hb, sin, 1, 1),
            new Wronskian(a.h() * b.gSlope() + a.hSlope() * b.g(), ha * gb, cos, 1, -1)
        };
    }

    private static double size(double value, double slope, double side) {
        return Math.sqrt(value * value * 2 / side + slope * slope * side / 2);
    }

    double misfit(double firstSigma, double secondSigma) {
        return (value - target * power(firstSigma, firstPower) * power(secondSigma, secondPower)) / size;
    }

    private static double power(double sigma, int power) {
        return power > 0 ? sigma : 1 / sigma;
    }
}
