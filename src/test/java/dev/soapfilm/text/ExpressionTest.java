package dev.soapfilm.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            10³|1000
            2×10⁻²|0.02
            1½|1.5
            ,5|0.5
            =1,5/2|0.75
            -2^2|-4
            2**3**2|512
            8/4/2 - 1 - 1|-1
            2(1+2)|6
            1.5`20*^2|150
            √9/2|1.5
            np.sin(math.pi/6) + Cos[60 Degree] + tan(45°)|2
            sind(30) + cosd(60) + tand(45) + cos(radians(60))|2.5
            cot(pi/4) + sec(pi/3) + csc(tau/12)|5
            (ArcSin[1/2] + acos(1/2) + arctan(1) + atan2(1, 0))/π|1.25
            sinh(ln(2)) + cosh(ln(2)) + tanh(Log[2])|2.6
            coth(ln(3)) + sech(ln(2)) + csch(ln(3))|2.8
            exp(asinh(-0.75)) + exp(acosh(1.25)) + E^atanh(0.6)|4.5
            log10(1000) + log2(8) + cbrt(27) + abs(-1)|10
            pow(2,3) + hypot(3,4) + Rational[1,2] + GoldenRatio^2 - GoldenRatio|14.5
            """)
    void evaluates(String text, double value) {
        assertThat(NumberText.parse(text)).isCloseTo(value, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            textBlock =
                    """
            5' 6"|5.5|FT
            -0'-6"|-0.5|FT
            5ft 4 1/2in|5.375|FT
            5′6|5.5|FT
            1 1/2"|1.5|IN
            -1-1/2 in|-1.5|IN
            1m - 20cm + 50mm|0.85|M
            1in+25.4mm|2|IN
            sqrt(4) centimetres|2|CM
            """)
    void readsLengths(String text, double value, LengthUnit unit) {
        assertThat(Length.parse(text).unit()).isEqualTo(unit);
        assertThat(Length.parse(text).value()).isCloseTo(value, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            1 2|"2" at character 3
            2e|"e" at character 2
            10₂|character 3
            1/2pi|add brackets
            Log[2,8]|"," at character 6
            sin 2|in brackets
            (1+2|is missing
            sqrt(-1)|not a finite number
            30°|not a length
            exit(0)|"exit" at character 1
            2m|has a unit
            1m+2|unit of its own
            """)
    void refuses(String text, String cause) {
        assertThatThrownBy(() -> NumberText.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void hasLimits() {
        assertThat(NumberText.parse("(".repeat(49) + "1" + ")".repeat(49))).isEqualTo(1);
        assertThatThrownBy(() -> NumberText.parse("(".repeat(50) + "1" + ")".repeat(50)))
                .hasMessageContaining("limit of 50");
        assertThatThrownBy(() -> NumberText.parse("1+".repeat(1000) + "1")).hasMessageContaining("limit of 2000");
        assertThatThrownBy(() -> CornerText.read("1+".repeat(1100) + "1")).hasMessageContaining("limit of 2000");
    }

    @Test
    void curvesAreFormulasInT() {
        assertThat(CurveFormula.parse("{2 t, (t+1)(t-1), -t^2/3}").at(3)).isEqualTo(new Vec3(6, 8, -3));
        assertThat(CurveFormula.parse("x(t) = 2t; y = 1").at(3)).isEqualTo(new Vec3(6, 1, 0));
        assertThat(CurveFormula.parse("(t),1,(2)").at(3)).isEqualTo(new Vec3(3, 1, 2));
        assertThatThrownBy(() -> CurveFormula.parse("cos(t), sine(t), 0"))
                .hasMessageContaining("\"sine\" at character 9");
        CurveFormula named = CurveFormula.parse("R cos(t), 2r2, r - e");
        assertThat(named.parameters()).containsExactly("R", "r2", "r");
        assertThat(named.withValues(Map.of("R", 3.0, "r2", 4.0, "r", 0.0)).at(0))
                .isEqualTo(new Vec3(3, 8, -Math.E));
        assertThatThrownBy(() -> CurveFormula.parse("y=t, x=1")).hasMessageContaining("order");
        assertThatThrownBy(() -> CurveFormula.parse("t,t,t,t")).hasMessageContaining("has 4");
    }

    private record Sample(String text, double value) {}

    @Test
    void randomExpressionsHaveTheValueTheyWereBuiltWith() {
        Random random = new Random(5);
        for (int trial = 0; trial < 300; trial++) {
            Sample sample = sample(random, 4);
            assertThat(NumberText.parse(sample.text)).as(sample.text).isEqualTo(sample.value);
        }
    }

    private static Sample sample(Random random, int depth) {
        if (depth == 0) {
            double value = random.nextGaussian();
            return new Sample(String.valueOf(value), value);
        }
        Sample a = sample(random, depth - 1);
        Sample b = sample(random, random.nextInt(depth));
        return switch (random.nextInt(4)) {
            case 0 -> new Sample("(" + a.text + " + " + b.text + ")", a.value + b.value);
            case 1 -> new Sample("(" + a.text + "-" + b.text + "*2)", a.value - b.value * 2);
            case 2 -> new Sample("(" + a.text + "/" + b.text + ")", a.value / b.value);
            default -> new Sample("Sqrt[abs(" + a.text + ")]", Math.sqrt(Math.abs(a.value)));
        };
    }
}
