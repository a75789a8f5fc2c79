package dev.soapfilm.numerics;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.DoubleUnaryOperator;

/** The Gauss–Legendre rule on [-1, 1], with ascending nodes. */
public final class GaussLegendre {
    private static final ConcurrentMap<Integer, GaussLegendre> RULES = new ConcurrentHashMap<>();

    private final double[] nodes;
    private final double[] weights;

    private GaussLegendre(int size) {
        nodes = new double[size];
        weights = new double[size];
        for (int i = 0; i < (size + 1) / 2; i++) {
            double x = Math.cos(Math.PI * (i + 0.75) / (size + 0.5));
            double slope = 1;
            double before = Double.NaN;
            for (int newtonStep = 0; newtonStep < 6 && x != before; newtonStep++) {
                before = x;
                double previous = 1;
                double value = x;
                for (int k = 2; k <= size; k++) {
                    double next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
                    previous = value;
                    value = next;
                }
                slope = size * (previous - x * value) / ((1 - x) * (1 + x));
                x -= value / slope;
            }
            nodes[i] = -x;
            nodes[size - 1 - i] = x;
            weights[i] = 2 / ((1 - x) * (1 + x) * slope * slope);
            weights[size - 1 - i] = weights[i];
        }
    }

    public static GaussLegendre of(int size) {
        return RULES.computeIfAbsent(size, GaussLegendre::new);
    }

    public double[] nodes() {
        return nodes.clone();
    }

    public double[] weights() {
        return weights.clone();
    }

    public double integrate(DoubleUnaryOperator function, double from, double to) {
        double middle = (from + to) / 2;
        double half = (to - from) / 2;
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            sum += weights[i] * function.applyAsDouble(middle + half * nodes[i]);
        }
        return sum * half;
    }
}
