package dev.soapfilm.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class GammaTest {
    private static final double EULER = 0.5772156649015329;

    @Test
    void theLogarithmHasItsKnownValues() {
        assertThat(Gamma.log(1)).isCloseTo(0, within(2e-15));
        assertThat(Gamma.log(0.5)).isCloseTo(Math.log(Math.PI) / 2, within(2e-15));
        assertThat(Gamma.log(-0.5)).isCloseTo(Math.log(4 * Math.PI) / 2, within(2e-15));
        assertThat(Gamma.log(1e-20)).isCloseTo(Math.log(1e20), within(2e-14));
    }

    @Test
    void digammaHasItsKnownValues() {
        assertThat(Gamma.digamma(1)).isCloseTo(-EULER, within(2e-15));
        assertThat(Gamma.digamma(0.25)).isCloseTo(-EULER - Math.PI / 2 - 3 * Math.log(2), within(2e-15));
        assertThat(Gamma.digamma(-0.5)).isCloseTo(2 - EULER - 2 * Math.log(2), within(2e-15));
    }
}
