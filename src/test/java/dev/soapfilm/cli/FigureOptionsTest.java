package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The title, the letters, the size of text and the size on paper, as a reader of the PDF finds them. */
class FigureOptionsTest {
    @TempDir
    Path folder;

    /** A page's sides in millimetres, its pieces of text, and the size of each character in points. */
    private record Printed(double width, double height, List<String> texts, List<Double> sizes) {}

    private Printed print(Object... options) throws IOException {
        Path file = folder.resolve("figure.pdf");
        Cli.line(
                        "render -N 8 -o",
                        Stream.concat(Stream.of(file), Stream.of(options)).toArray())
                .succeeded();
        List<String> texts = new ArrayList<>();
        List<Double> sizes = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            new PDFTextStripper() {
                @Override
                protected void writeString(String text, List<TextPosition> positions) {
                    texts.add(text);
                    positions.forEach(
                            at -> sizes.add((double) at.getTextMatrix().getScalingFactorX()));
                }
            }.getText(pdf);
            PDRectangle page = pdf.getPage(0).getMediaBox();
            return new Printed(page.getWidth() * 25.4 / 72, page.getHeight() * 25.4 / 72, texts, sizes);
        }
    }

    @ParameterizedTest
    @CsvSource({"40mmx30mm, 40, 30", "4.45x3cm, 44.5, 30", "1.5inx30.48mm, 38.1, 30.48", "300x240, 25.4, 20.32"})
    void thePageAndAllItsTextHaveTheSizesAskedFor(String size, double width, double height) throws IOException {
        Printed printed = print("--view", "difference", "--size", size, "--font-size", 3.5);
        assertThat(printed.width()).isCloseTo(width, within(1e-3));
        assertThat(printed.height()).isCloseTo(height, within(1e-3));
        assertThat(printed.sizes()).hasSizeGreaterThan(30).allMatch(points -> Math.abs(points - 3.5) < 1e-3);
    }

    @Test
    void aJournalsColumnIsLegibleUnasked() throws IOException {
        assertThat(print("--size", "89mmx70mm", "--caption").sizes())
                .isNotEmpty()
                .allMatch(points -> points > 6.99);
    }

    @Test
    void aTitleReplacesOnePanelsOwnAndStandsAboveSeveral() throws IOException {
        String title = "Schwarz's <D> & π";
        assertThat(print("--size", "400x300", "--title", title, "--layers", "").texts())
                .containsExactlyInAnyOrder(title, "A", "B", "C", "D");
        assertThat(print("--size", "400x300", "--title", title, "--view", "all").texts())
                .contains(title, "Film minus saddle");
    }

    @Test
    void aTitleThatTheTypefaceLacksIsPointedOut() {
        assertThat(Cli.line("render -N 6 --size 64x64 --title 石鹸膜 -o", folder.resolve("a.png"))
                        .succeeded()
                        .err())
                .contains("The typeface lacks");
    }

    @Test
    void aFigureCanHaveNoWordsAtAll() throws IOException {
        assertThat(print("--size", "400x300", "--title", "", "--no-labels", "--layers", "floor")
                        .texts())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "--size 89mmx1mm, from 5 mm to 2.5 m",
        "--size 89kgx70kg, like 89mmx70mm",
        "--size 640.5x480, whole number of pixels",
        "--font-size 0, above 0",
        "--size 89mmx70mm --font-size 20, at most 19.8 points"
    })
    void whatCannotBeDrawnIsRefused(String options, String cause) {
        Cli refused = Cli.line("render " + options + " -o", folder.resolve("a.png"));
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains(cause);
        assertThat(Files.exists(folder.resolve("a.png"))).isFalse();
    }
}
