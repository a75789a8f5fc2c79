package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soapfilm.Drawn;
import dev.soapfilm.Pixels;
import dev.soapfilm.Tools;
import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.Picture;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.figure.picture.Pictures;
import dev.soapfilm.io.image.PictureFormat;
import dev.soapfilm.scene.FilmScene;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** SVG and PDF, as programs that we did not write read them. */
class VectorFiguresTest {
    private static final String RENDER = "render -r 2 -N 12 --view difference --caption --size 480x300 -o";

    @TempDir
    Path folder;

    @ParameterizedTest
    @Tag("slow")
    @CsvSource({"svg, rsvg-convert -w 480 -h 300 -o read.png a.svg", "pdf, pdftoppm -r 300 -png -singlefile a.pdf read"
    })
    void anotherRendererDrawsWhatThePngHolds(String ending, String command) throws Exception {
        Cli.line(RENDER, folder.resolve("a." + ending)).succeeded();
        Cli.line(RENDER, folder.resolve("a.png")).succeeded();
        assertThat(Tools.run(folder, "", command.split(" ", -1))).isEqualTo(new Tools.Run("", 0));
        BufferedImage png = ImageIO.read(folder.resolve("a.png").toFile());
        BufferedImage read = ImageIO.read(folder.resolve("read.png").toFile());
        int coloured = 0;
        int differing = 0;
        for (int k = 0; k < 480 * 300; k++) {
            int colour = png.getRGB(k % 480, k / 480);
            if (Math.abs(Colours.channel(colour, 0) - Colours.channel(colour, 2)) > 40) {
                coloured++;
                // Poppler rounds an image's box outwards, which shifts it by up to a pixel.
                int x = k % 480, y = k / 480;
                differing += IntStream.range(0, 4)
                                .allMatch(
                                        near -> Pixels.difference(colour, read.getRGB(x + near % 2, y + near / 2)) > 45)
                        ? 1
                        : 0;
            }
        }
        assertThat(coloured).isGreaterThan(4000);
        assertThat(differing).isLessThan(coloured / 12);
    }

    @Test
    @Tag("slow")
    void aPdfHasSelectableTextEmbeddedFontsAndAFineImage() throws Exception {
        Cli.line(RENDER, folder.resolve("a.pdf")).succeeded();
        assertThat(Tools.run(folder, "", "pdftotext", "a.pdf", "-").output())
                .contains("Film minus saddle", "−0.004", "minimal area 2.3664849");
        assertThat(Tools.run(folder, "", "pdffonts", "a.pdf").output().lines().skip(2))
                .hasSize(2)
                .allMatch(line -> line.matches("Inter.* yes +no +yes .*"));
        assertThat(Tools.run(folder, "", "pdfimages", "-list", "a.pdf").number("\\d+ +0 +(\\d+) +\\d+ +\\S+ +\\S+%"))
                .isGreaterThanOrEqualTo(300);
    }

    @Test
    void aPlotIsAllVectorsAndItsTextStaysText() throws Exception {
        String title = "</text><script>a & \"b\"</script>";
        Picture picture = Pictures.of(List.of(new Plot(
                title,
                new Plot.Axis("across", false),
                new Plot.Axis("up", false),
                List.of(new Plot.Curve(
                        "one", Theme.GREEN, true, List.of(new Plot.Point(0, 1), new Plot.Point(2, 3)))))));
        PictureFormat.SVG.write(folder.resolve("a.svg"), picture, "", () -> {});
        org.w3c.dom.Document svg = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("a.svg").toFile());
        assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(title);
        assertThat(Stream.of("script", "image", "circle")
                        .map(name -> svg.getElementsByTagName(name).getLength()))
                .containsExactly(0, 0, 2);
        PictureFormat.PDF.write(folder.resolve("a.pdf"), picture, "", () -> {});
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains(title, "across");
            assertThat(pdf.getPage(0).getResources().getXObjectNames()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(PictureFormat.class)
    void aCancelledExportLeavesTheOldFile(PictureFormat format) throws IOException {
        Path file = Files.writeString(folder.resolve("a." + format.key()), "old");
        Picture picture = Drawn.picture(FilmScene.DEFAULT, new PictureSettings(32, 32, Background.WHITE, false));
        assertThatThrownBy(() -> format.write(file, picture, "", () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }
}
