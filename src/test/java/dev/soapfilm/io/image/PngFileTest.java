package dev.soapfilm.io.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.soapfilm.Pixels;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our encoder against the JDK's reader. */
class PngFileTest {
    @TempDir
    Path folder;

    private static BufferedImage noise(int type) {
        BufferedImage image = new BufferedImage(7, 5, type);
        Random random = new Random(1);
        IntStream.range(0, 35).forEach(k -> image.setRGB(k % 7, k / 7, random.nextInt() | 0x40000000));
        return image;
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_INT_ARGB_PRE})
    void everyPixelIsReadBack(int type) throws IOException {
        BufferedImage image = noise(type);
        BufferedImage read = ImageIO.read(new ByteArrayInputStream(PngEncoder.bytes(image, () -> {})));
        assertThat(List.of(read.getWidth(), read.getHeight())).containsExactly(7, 5);
        for (int k = 0; k < 35; k++) {
            assertThat(read.getRGB(k % 7, k / 7) >>> 24).isEqualTo(image.getRGB(k % 7, k / 7) >>> 24);
            // The two may round a division by the opacity differently.
            assertThat(Pixels.difference(read.getRGB(k % 7, k / 7), image.getRGB(k % 7, k / 7)))
                    .isLessThanOrEqualTo(image.isAlphaPremultiplied() ? 3 : 0);
        }
    }

    @Test
    void itsTextIsFoundUnlessItIsAbsentDamagedOrCutShort() throws IOException {
        Path file = folder.resolve("a.png");
        PngFile.write(file, noise(BufferedImage.TYPE_INT_RGB), "key\0some words", () -> {});
        assertThat(PngFile.isPng(file)).isTrue();
        assertThat(PngFile.isPng(folder)).isFalse();
        assertThat(PngFile.isPng(Files.writeString(folder.resolve("b.png"), "no picture")))
                .isFalse();
        assertThat(PngFile.readText(file, "key", 100)).isEqualTo("some words");
        assertThatThrownBy(() -> PngFile.readText(file, "other", 100)).hasMessageContaining("carries no scene");
        assertThatThrownBy(() -> PngFile.readText(file, "key", 8)).hasMessageContaining("too large");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 45));
        assertThatThrownBy(() -> PngFile.readText(file, "key", 100)).hasMessageContaining("cut short");
    }

    /** The JDK writes the chunk, as an editor would. */
    private Path withText(String chunk, String text, Map<String, String> attributes) throws IOException {
        String format = "javax_imageio_png_1.0";
        IIOMetadataNode entry = new IIOMetadataNode(chunk + "Entry");
        entry.setAttribute("keyword", "key");
        entry.setAttribute("text", text);
        attributes.forEach(entry::setAttribute);
        IIOMetadataNode root = new IIOMetadataNode(format);
        root.appendChild(new IIOMetadataNode(chunk)).appendChild(entry);
        BufferedImage image = noise(BufferedImage.TYPE_INT_RGB);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        metadata.mergeTree(format, root);
        Path file = Files.createTempFile(folder, chunk, ".png");
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata));
        }
        return file;
    }

    @Test
    void compressedAndInternationalTextIsFoundUpToTheLimit() throws IOException {
        Path compressed = withText("zTXt", "é".repeat(1000), Map.of("compressionMethod", "deflate"));
        assertThat(PngFile.readText(compressed, "key", 1000)).isEqualTo("é".repeat(1000));
        assertThatThrownBy(() -> PngFile.readText(compressed, "key", 999)).hasMessageContaining("too large");
        for (String flag : List.of("TRUE", "FALSE")) {
            Path international = withText(
                    "iTXt",
                    "2π",
                    Map.of(
                            "compressionFlag",
                            flag,
                            "compressionMethod",
                            "0",
                            "languageTag",
                            "el",
                            "translatedKeyword",
                            "κ"));
            assertThat(PngFile.readText(international, "key", 100)).isEqualTo("2π");
        }
    }

    /** 254 pixels to the inch are 10,000 to the metre, and PNG's code for the metre is 1. */
    @Test
    void itsDensityIsStored() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PngEncoder.write(noise(BufferedImage.TYPE_INT_RGB), "", 254.0, out, () -> {});
        assertThat(out.toByteArray())
                .containsSequence(ByteBuffer.allocate(13)
                        .put("pHYs".getBytes(StandardCharsets.US_ASCII))
                        .putInt(10_000)
                        .putInt(10_000)
                        .put((byte) 1)
                        .array());
    }

    @Test
    void aCancelledPictureLeavesNoFile() {
        assertThatThrownBy(() -> PngFile.write(folder.resolve("a.png"), noise(BufferedImage.TYPE_INT_RGB), "", () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }
}
