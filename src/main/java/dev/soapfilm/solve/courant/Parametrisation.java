package dev.soapfilm.solve.courant;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.GaussLegendre;
import dev.soapfilm.numerics.Products;
import dev.soapfilm.wire.Loop;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The rising angles θ by which the unit circle can run along a loop. On each edge log θ′ is a cosine series, plus β
 * log(distance) at each corner, where β = π/α - 1 for a film whose angle there is α. On a smooth loop it is a Fourier
 * series. The unknowns are each corner's β, then the coefficients, the lowest terms first. The nodes are graded as in
 * R. Kress, "A Nyström method for boundary integral equations in domains with corners", Numerische Mathematik 58,
 * 1990.
 */
final class Parametrisation {
    private static final GaussLegendre RULE = GaussLegendre.of(4);
    private static final int GRADING = 6;

    final int nodes;
    final int corners;
    final int unknowns;

    /** The loop's velocity at each node, for a step of one from node to node. */
    final Vec3[] velocities;

    private final Loop loop;
    private final int terms;
    private final int each;

    /** The log of the weight, and each term's value, at the Gauss points of every half step of an edge. */
    private final double[] logWeights;

    private final double[][] basis;
    private final double[][] nodeBasis;
    private final double[] nodeLogWeights;

    Parametrisation(Loop loop, int terms, int each) {
        this.loop = loop;
        this.terms = terms;
        this.each = each;
        corners = loop.corners().size();
        nodes = each * loop.edges();
        unknowns = corners + terms * loop.edges();
        double[] abscissas = RULE.nodes();
        double[] weights = RULE.weights();
        basis = new double[2 * each * abscissas.length][];
        logWeights = new double[basis.length];
        for (int k = 0; k < basis.length; k++) {
            int half = k / abscissas.length;
            double sigma = (half + (abscissas[k % abscissas.length] + 1) / 2) / (2 * each);
            basis[k] = terms(sigma);
            logWeights[k] = Math.log(slope(sigma) * weights[k % abscissas.length] / (4 * each));
        }
        nodeBasis = new double[each][];
        nodeLogWeights = new double[each];
        velocities = new Vec3[nodes];
        for (int k = 0; k < each; k++) {
            double sigma = (k + 0.5) / each;
            nodeBasis[k] = terms(sigma);
            nodeLogWeights[k] = Math.log(slope(sigma) / each);
            for (int edge = 0; edge < loop.edges(); edge++) {
                velocities[edge * each + k] =
                        velocity(loop, edge, graded(sigma)).times(slope(sigma) / each);
            }
        }
    }

    /** The derivative along an edge, from the quartic through five points of that edge. */
    static Vec3 velocity(Loop loop, int edge, double t) {
        if (loop.isStraight(edge)) {
            return loop.at(edge, 1).minus(loop.at(edge, 0));
        }
        double h = 1.0 / 4096;
        double centre = Math.max(2 * h, Math.min(1 - 2 * h, t));
        double x = (t - centre) / h;
        Vec3 sum = Vec3.ZERO;
        for (int side = -1; side <= 1; side += 2) {
            double y = side * x;
            double near = (4 + 8 * y - 3 * y * y - 4 * y * y * y) / 6;
            double far = (-1 - y + 3 * y * y + 2 * y * y * y) / 12;
            sum = sum.plus(side * near, loop.at(edge, centre + side * h).minus(loop.at(edge, centre)))
                    .plus(side * far, loop.at(edge, centre + 2 * side * h).minus(loop.at(edge, centre)));
        }
        return sum.times(1 / h);
    }

    /** Kress's grading, which crowds the nodes towards the corners. */
    private double graded(double sigma) {
        return corners == 0 ? sigma : 1 / (1 + Math.pow(cubic(1 - sigma) / cubic(sigma), GRADING));
    }

    private static double cubic(double sigma) {
        double x = 2 * sigma - 1;
        return (0.5 - 1.0 / GRADING) * x * x * x + x / GRADING + 0.5;
    }

    private double slope(double sigma) {
        double x = 2 * sigma - 1;
        double rise = 6 * (0.5 - 1.0 / GRADING) * x * x + 2.0 / GRADING;
        return corners == 0
                ? 1
                : GRADING * graded(sigma) * graded(1 - sigma) * rise / (cubic(sigma) * cubic(1 - sigma));
    }

    private double[] terms(double sigma) {
        return terms(graded(sigma), graded(1 - sigma));
    }

    /** The two corners' terms, then the series, scaled so that the energy's curvature is alike in all of them. */
    private double[] terms(double t, double rest) {
        double[] values = new double[2 + terms];
        if (corners > 0) {
            values[0] = Math.log(2 * Math.sin(Math.PI * t / 2));
            values[1] = Math.log(2 * Math.sin(Math.PI * rest / 2));
        }
        for (int k = 0; k < terms; k++) {
            int wave = corners > 0 ? k : k / 2 + 1;
            double angle = corners > 0 ? Math.PI * wave * t : 2 * Math.PI * wave * t - k % 2 * Math.PI / 2;
            values[2 + k] = Math.cos(angle) * Math.sqrt(wave + 1.0);
        }
        return values;
    }

    private int unknown(int edge, int term) {
        return term < 2 ? (edge + term) % Math.max(1, corners) : corners + (term - 2) * loop.edges() + edge;
    }

    private double[] ofEdge(double[] x, int edge) {
        double[] own = new double[2 + terms];
        Arrays.setAll(own, term -> x[unknown(edge, term)]);
        return own;
    }

    private static double exp(double log, double[] coefficients, double[] values) {
        double sum = log;
        for (int k = 0; k < values.length; k++) {
            sum += coefficients[k] * values[k];
        }
        return Math.exp(Math.max(-600, sum));
    }

    /**
     * The rise of θ from each node to the next, and θ′ at each node, to one common factor. Small angles are only ever
     * formed as sums of these, never as differences.
     */
    final class Angles {
        final double[] rises = new double[nodes];
        final double[] rates = new double[nodes];
        private final double[][] pieces = new double[loop.edges()][basis.length];

        Angles(double[] x) {
            for (int edge = 0; edge < loop.edges(); edge++) {
                double[] own = ofEdge(x, edge);
                for (int k = 0; k < basis.length; k++) {
                    pieces[edge][k] = exp(logWeights[k], own, basis[k]);
                    rises[step(edge, k)] += pieces[edge][k];
                }
                for (int k = 0; k < each; k++) {
                    rates[edge * each + k] = exp(nodeLogWeights[k], own, nodeBasis[k]);
                }
            }
        }

        private int step(int edge, int point) {
            int half = point / (basis.length / (2 * each));
            return Math.floorMod(edge * each + (half + 1) / 2 - 1, nodes);
        }

        /** The gradient in the unknowns, from those in the rises and in the logs of the rates. */
        double[] gradient(double[] byRise, double[] byLogRate) {
            double[] gradient = new double[unknowns];
            for (int edge = 0; edge < loop.edges(); edge++) {
                double[] own = new double[2 + terms];
                for (int k = 0; k < basis.length; k++) {
                    Products.addMultiple(own, byRise[step(edge, k)] * pieces[edge][k], basis[k]);
                }
                for (int k = 0; k < each; k++) {
                    Products.addMultiple(own, byLogRate[edge * each + k], nodeBasis[k]);
                }
                for (int term = 0; term < own.length; term++) {
                    gradient[unknown(edge, term)] += own[term];
                }
            }
            return gradient;
        }
    }

    /** θ at the ends of equal steps of t along every edge, from 0 at the loop's start. */
    double[] evenAngles(double[] x, int steps) {
        double[] abscissas = RULE.nodes();
        double[] weights = RULE.weights();
        double[][] own = IntStream.range(0, loop.edges())
                .mapToObj(edge -> ofEdge(x, edge))
                .toArray(double[][]::new);
        double[] angles = new double[steps * loop.edges() + 1];
        for (int k = 0; k < steps * abscissas.length; k++) {
            int step = k / abscissas.length;
            double t = (step + (abscissas[k % abscissas.length] + 1) / 2) / steps;
            double[] values = terms(t, 1 - t);
            for (int edge = 0; edge < own.length; edge++) {
                angles[edge * steps + step + 1] += weights[k % abscissas.length] * exp(0, own[edge], values);
            }
        }
        for (int k = 1; k < angles.length; k++) {
            angles[k] += angles[k - 1];
        }
        return Arrays.stream(angles)
                .map(sum -> 2 * Math.PI * sum / angles[angles.length - 1])
                .toArray();
    }
}
