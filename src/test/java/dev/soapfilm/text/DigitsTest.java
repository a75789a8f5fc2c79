package dev.soapfilm.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource({
        "1.23456789, 3e-5, 1.2346",
        "123.456789, 3e-5, 123.4568",
        "-0.00123456, 2e-7, -0.001235",
        "1.5, 2e-6, 1.50000",
        "1.23456789, 0.5, 1.2",
        "1.25, 0, 1.25000000000000",
        "1234567.8, 20, 1.2346e6",
        "0.000012345, 2e-8, 1.23e-5",
        "0.001, 1, 0",
        "0.002, 1, 0.0020",
        "0, 0, 0"
    })
    void keepsTheDigitsAboveTheError(double value, double error, String text) {
        assertThat(Digits.trusted(value, error)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "0.0001, 0.0001",
        "0.00009, 9e-5",
        "999000, 999000",
        "1000000, 1e6",
        "2.500, 2.5",
        "1234, 1230",
        "NaN, NaN"
    })
    void usesAnExponentOnlyForTheVeryLargeAndSmall(double value, String text) {
        assertThat(Digits.brief(value, 3)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1.01, 2", "0.021, 0.025", "2.5, 2.5", "260, 500", "5.1, 10"})
    void aRoundStepIsTheNextOfOneTwoAndFive(double atLeast, double step) {
        assertThat(Digits.roundStep(atLeast)).isEqualTo(step);
    }

    @Test
    void roundsToAPlaceAndSnapsWhatIsMereRounding() {
        assertThat(Digits.toPlace(12.3456, 0.004)).isEqualTo("12.35");
        assertThat(Digits.toPlace(0.004, 0.004)).isEqualTo("0");
        assertThat(Digits.rounded(12.3456, 3)).isEqualTo(12.3);
        assertThat(Digits.snapped(-5e-10, 1000)).isZero();
        assertThat(Digits.snapped(-5e-9, 1000)).isEqualTo(-5e-9);
        assertThat(Digits.typeset(-1.5e-7, 2)).isEqualTo("−1.5e−7");
    }
}
