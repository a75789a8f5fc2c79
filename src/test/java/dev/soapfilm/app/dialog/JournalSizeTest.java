package dev.soapfilm.app.dialog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.Picture;
import dev.soapfilm.figure.picture.PictureSize;
import dev.soapfilm.io.image.PictureFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sizes that the export dialog offers for paper have that size in every format. */
class JournalSizeTest {
    @ParameterizedTest
    @CsvSource({"Journal column, 89mm, 3.503937", "Journal page, 7in, 7"})
    void theWidthOnPaperIsTheJournals(String name, String written, double width, @TempDir Path folder)
            throws IOException {
        PictureSize size = ImageDialog.SIZES.stream()
                .filter(offered -> offered.name().startsWith(name))
                .map(offered -> PictureSize.parse(offered.width(), offered.height()))
                .findFirst()
                .orElseThrow();
        Picture strip = new Picture(size.width(), 16, Background.WHITE, null, painter -> {}, size.pixelsPerInch());
        for (PictureFormat format : PictureFormat.values()) {
            format.write(folder.resolve("a." + format.key()), strip, "", () -> {});
        }

        assertThat(Files.readString(folder.resolve("a.svg"))).contains("width=\"" + written + "\"");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72.0).isCloseTo(width, within(1e-4));
        }
        assertThat(size.width() * millimetresPerPixel(folder.resolve("a.png")) / 25.4)
                .isCloseTo(width, within(1e-4));
    }

    private static double millimetresPerPixel(Path png) throws IOException {
        try (ImageInputStream in = ImageIO.createImageInputStream(png.toFile())) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            IIOMetadataNode tree = (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_1.0");
            IIOMetadataNode pixel = (IIOMetadataNode)
                    tree.getElementsByTagName("HorizontalPixelSize").item(0);
            return Double.parseDouble(pixel.getAttribute("value"));
        }
    }
}
