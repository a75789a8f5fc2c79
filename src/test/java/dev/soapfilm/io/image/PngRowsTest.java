package dev.soapfilm.io.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngRowsTest {

    /** One strip, exactly two, and several with a last one of a single row. Noise does not compress, and fills any buffer. */
    @ParameterizedTest
    @CsvSource({"1, 1, 3", "65, 17, 4", "1024, 1024, 3", "1030, 1019, 4", "40000, 27, 3"})
    void stripsJoinIntoOneStreamThatOthersRead(int width, int height, int channels) throws IOException {
        BufferedImage image = new BufferedImage(
                width, height, channels == 4 ? BufferedImage.TYPE_INT_ARGB_PRE : BufferedImage.TYPE_INT_RGB);
        Random random = new Random(width);
        int[] colours = new int[width * height];
        for (int k = 0; k < colours.length; k++) {
            boolean asAbove = k >= width && (k / width) % 3 != 0 && random.nextInt(200) > 0;
            boolean clear = channels == 4 && random.nextInt(5) == 0;
            colours[k] = asAbove ? colours[k - width] : clear ? 0 : 0xff000000 | random.nextInt();
        }
        image.setRGB(0, 0, width, height, colours, 0, width);

        BufferedImage read = ImageIO.read(new ByteArrayInputStream(PngEncoder.bytes(image, () -> {})));
        assertThat(read.getRGB(0, 0, width, height, null, 0, width)).isEqualTo(colours);
        // Only reading to the very end makes zlib compare the checksum.
        byte[] stream = new PngRows(image, channels, () -> {}).compressed();
        assertThat(new InflaterInputStream(new ByteArrayInputStream(stream)).readAllBytes().length)
                .isEqualTo(height * (1 + channels * width));
    }
}
