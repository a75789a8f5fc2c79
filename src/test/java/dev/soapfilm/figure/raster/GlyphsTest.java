package dev.soapfilm.figure.raster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.text.CurveFormula;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GlyphsTest {
    @Test
    void everyCharacterThatAFormulaTakesCanBeDrawn() {
        // Outside these ranges lie only scripts and pictures, of which no formula is made.
        List<String> taken = IntStream.concat(
                        IntStream.concat(IntStream.range(0, 0x500), IntStream.range(0x1d00, 0x3100)),
                        IntStream.concat(IntStream.range(0xfb00, 0x10000), IntStream.range(0x1d400, 0x1d800)))
                .mapToObj(Character::toString)
                .filter(GlyphsTest::isTaken)
                .toList();
        assertThat(taken).contains("⋅", "∗", "∕", "⟨", "π", "√", "²", "ｔ", "𝑡");
        assertThat(taken)
                .filteredOn(sign -> ImagePainter.REGULAR.canDisplayUpTo(Glyphs.drawable(sign)) >= 0)
                .isEmpty();
    }

    @Test
    void whatTheTypefaceHasStaysAsItWasWritten() {
        assertThat(Glyphs.drawable("⟨2⋅π\tt², √3 × t∕2, −1⟩")).isEqualTo("<2*π t², √3 × t/2, −1>");
    }

    private static boolean isTaken(String sign) {
        return Stream.of("#,t,t", "#t,t,t⟩", "2#t,t,t", "t#,t,t", "#t,t,t", "#t),t,t", "(t#,t,t", "t#t,t")
                .anyMatch(formula -> {
                    try {
                        CurveFormula.parse(formula.replace("#", sign));
                        return true;
                    } catch (BadInputException e) {
                        return false;
                    }
                });
    }
}
