package dev.soapfilm.colour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.color.ColorSpace;
import java.util.List;
import org.junit.jupiter.api.Test;

class ColoursTest {
    @Test
    void levelsAndLightAgreeWithTheJdksSrgb() {
        ColorSpace linear = ColorSpace.getInstance(ColorSpace.CS_LINEAR_RGB);
        for (int level = 0; level < 256; level += 5) {
            float light = linear.fromRGB(new float[] {level / 255f, 0, 0})[0];
            assertThat(Colours.linear(level << 16, 2)).isCloseTo(light, within(5e-4));
            assertThat(Colours.level(light)).isEqualTo(level);
        }
    }

    @Test
    void halfTheLightMakesWhiteLevel188() {
        assertThat(Colours.lit(0xff00ff, 0.5)).isEqualTo(0xffbc00bc);
        assertThat(Colours.lit(0x808080, 9)).isEqualTo(0xffffffff);
    }

    @Test
    void straighteningDividesByTheOpacity() {
        assertThat(Colours.straight(0x33331a01)).isEqualTo(0x33ff8205);
        assertThat(Colours.straight(0x80402001)).isEqualTo(0x80804002);
        assertThat(Colours.straight(0xff123456)).isEqualTo(0xff123456);
        assertThat(Colours.straight(0)).isZero();
        assertThat(Colours.mix(0x10203040, 0x30406000, 0.25)).isEqualTo(0x18283c30);
    }

    @Test
    void aTableHoldsItsContentAtTheMiddleOfEachColumn() {
        ColourTable table = new ColourTable(
                5, (column, row) -> (int) Math.round(1024 * column) + 10_000 * (int) Math.round(4 * row));
        assertThat(table.rows()).isEqualTo(5);
        assertThat(List.of(table.at(0, 0), table.at(0.5, 0.4), table.at(7, 7), table.at(-1, 0.3)))
                .containsExactly(1, 20_513, 41_023, 10_001);
        assertThat(new ColourTable(1, (column, row) -> (int) (9 * row)).at(0.2, 0))
                .isEqualTo(9);
    }

    @Test
    void aScaleIsClippedOnlyByValuesBeyondItsEnds() {
        ColourScale scale = ColourScale.centred("", Palette.BLUE_RED, 0.7, 0.8);
        assertThat(scale.levels(1)).hasSize(9).startsWith(-0.8).endsWith(0.8);
        assertThat(scale.levels(2)).hasSize(17);
        assertThat(scale.clipped()).isFalse();
        assertThat(ColourScale.centred("", scale.palette(), 0.7, 0.81).clipped())
                .isTrue();
        assertThat(scale.colour(0.4)).isEqualTo(scale.palette().colour(0.75));
    }
}
