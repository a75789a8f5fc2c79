package dev.soapfilm.solve.courant;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Complex;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * The Dirichlet integral of the harmonic extension, in Douglas's form -(1/2π) ∬ γ′(s)·γ′(t) log|2 sin((θ(s) -
 * θ(t))/2)|. The logarithm for evenly spaced angles is integrated by Kress's rule, and the smooth remainder by the
 * trapezoidal rule. See J. Douglas, "Solution of the problem of Plateau", Transactions of the American Mathematical
 * Society 33, 1931, and R. Kress, "Linear Integral Equations", Springer, 1989.
 */
final class DouglasEnergy {
    /** The weight of a penalty that centres the wire's length on the circle, which Möbius maps would leave free. */
    private static final double CENTRING = 0.3;

    final Parametrisation angles;
    private final int size;
    private final double[][] velocity;
    private final double[] lengths;
    private final double constant;
    private final double scale;

    /** The energy, and the sum that is minimised, with its gradient. */
    record Value(double energy, double objective, DMatrixRMaj gradient) {}

    /** The objective is in units of an area that is about the film's. */
    DouglasEnergy(Parametrisation angles, double scale) {
        this.angles = angles;
        this.scale = scale;
        size = angles.nodes;
        velocity = new double[3][2 * size];
        for (int axis = 0; axis < 3; axis++) {
            for (int k = 0; k < 2 * size; k++) {
                velocity[axis][k] = angles.velocities[k % size].coordinate(axis) / Math.sqrt(scale);
            }
        }
        double length =
                Arrays.stream(angles.velocities).mapToDouble(Vec3::length).sum();
        lengths = Arrays.stream(angles.velocities)
                .mapToDouble(one -> one.length() / length)
                .toArray();
        double[] cosines = IntStream.range(0, size)
                .mapToDouble(k -> Math.cos(2 * Math.PI * k / size))
                .toArray();
        double sum = 0;
        for (int gap = 0; gap < size; gap++) {
            double weight = gap == 0 ? -Math.log(2 * Math.PI / size) : -Math.log(Math.sin(Math.PI * gap / size));
            for (int wave = 1; 2 * wave <= size; wave++) {
                weight -= cosines[wave * gap % size] / (2 * wave == size ? size : wave);
            }
            for (int k = 0; k < size; k++) {
                sum += weight * product(k, k + gap);
            }
        }
        constant = sum;
    }

    private double product(int i, int j) {
        return velocity[0][i] * velocity[0][j] + velocity[1][i] * velocity[1][j] + velocity[2][i] * velocity[2][j];
    }

    Value at(double[] x) {
        Parametrisation.Angles theta = angles.new Angles(x);
        double factor = 2 * Math.PI / Arrays.stream(theta.rises).sum();
        double[] rises = new double[2 * size];
        double[] sines = new double[2 * size];
        double[] cosines = new double[2 * size];
        for (int k = 0; k < size; k++) {
            rises[k] = rises[k + size] = factor * theta.rises[k];
            sines[k] = sines[k + size] = Math.sin(rises[k] / 2);
            cosines[k] = cosines[k + size] = Math.cos(rises[k] / 2);
        }
        double[] byRise = new double[2 * size];
        double[] byLogRate = new double[size];
        double[] scratch = new double[size];
        double sum = constant;
        for (int i = 0; i < size; i++) {
            byLogRate[i] = -product(i, i) / (2 * Math.PI);
            sum += product(i, i) * Math.log(factor * theta.rates[i]) + 2 * ahead(i, sines, cosines, byRise, scratch);
        }
        double energy = -sum / (2 * Math.PI);
        double penalty = centring(rises, byRise);
        // Every rise and rate has been divided by the sum of the rises.
        double common = Arrays.stream(byLogRate).sum();
        for (int k = 0; k < 2 * size; k++) {
            common += byRise[k] * rises[k];
        }
        double[] byRawRise = new double[size];
        for (int k = 0; k < size; k++) {
            byRawRise[k] = factor * (byRise[k] + byRise[k + size] - common / (2 * Math.PI));
        }
        return new Value(energy * scale, energy + penalty, new DMatrixRMaj(theta.gradient(byRawRise, byLogRate)));
    }

    /** The pairs of a node with those less than half a circle ahead, so that each is taken once, by its shorter arc. */
    private double ahead(int i, double[] sines, double[] cosines, double[] byRise, double[] slopes) {
        double sine = 0;
        double cosine = 1;
        double sum = 0;
        int count = 0;
        for (; count < size - 1; count++) {
            double next = sine * cosines[i + count] + cosine * sines[i + count];
            cosine = cosine * cosines[i + count] - sine * sines[i + count];
            sine = next;
            if (cosine <= 0) {
                break;
            }
            double product = product(i, i + count + 1);
            sum += product * Math.log(sine);
            slopes[count] = product * cosine / sine;
        }
        double tail = 0;
        for (int k = count - 1; k >= 0; k--) {
            tail += slopes[k];
            byRise[i + k] -= tail / (2 * Math.PI);
        }
        return sum;
    }

    private double centring(double[] rises, double[] byRise) {
        Complex[] moments = new Complex[size];
        Complex centre = Complex.ZERO;
        double angle = 0;
        for (int k = 0; k < size; k++) {
            moments[k] = Complex.polar(lengths[k], angle);
            centre = centre.plus(moments[k]);
            angle += rises[k];
        }
        double tail = 0;
        for (int k = size - 1; k > 0; k--) {
            tail += 2 * CENTRING * (centre.im() * moments[k].re() - centre.re() * moments[k].im());
            byRise[k - 1] += tail;
        }
        return CENTRING * centre.abs() * centre.abs();
    }
}
