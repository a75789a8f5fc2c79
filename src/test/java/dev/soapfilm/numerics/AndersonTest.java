package dev.soapfilm.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AndersonTest {
    /** On a linear problem it is a Krylov method, and so needs one step more than there are eigenvalues. */
    @Test
    void solvesALinearSystemThatThePlainIterationCannot() {
        double[] eigenvalues = {0.01, 1, 3, -0.5};
        Anderson anderson = new Anderson(4);
        double[] x = new double[4];
        for (int step = 0; step < 5; step++) {
            double[] residual = new double[4];
            for (int k = 0; k < 4; k++) {
                residual[k] = 1 - eigenvalues[k] * x[k];
            }
            double[] move = anderson.move(x, residual, residual, 1);
            x = x.clone();
            Products.addMultiple(x, 1, move);
        }
        assertThat(x).containsExactly(new double[] {100, 1, 1 / 3.0, -2}, within(1e-7));
    }
}
