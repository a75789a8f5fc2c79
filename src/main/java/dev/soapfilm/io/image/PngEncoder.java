package dev.soapfilm.io.image;

import dev.soapfilm.io.CancellableStream;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Encodes a picture as PNG, through ImageIO. */
public final class PngEncoder {
    private static final double METRES_PER_INCH = 0.0254;

    private PngEncoder() {}

    /** {@code text} is a keyword, a zero and its value, or empty. */
    static void write(
            BufferedImage image,
            String text,
            @Nullable Double pixelsPerInch,
            OutputStream out,
            Runnable cancellationCheck)
            throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode chunks = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        if (pixelsPerInch != null) {
            String perMetre = String.valueOf(Math.round(pixelsPerInch / METRES_PER_INCH));
            IIOMetadataNode density = new IIOMetadataNode("pHYs");
            density.setAttribute("pixelsPerUnitXAxis", perMetre);
            density.setAttribute("pixelsPerUnitYAxis", perMetre);
            density.setAttribute("unitSpecifier", "meter");
            chunks.appendChild(density);
        }
        if (!text.isEmpty()) {
            IIOMetadataNode entry = new IIOMetadataNode("tEXtEntry");
            entry.setAttribute("keyword", text.substring(0, text.indexOf(0)));
            entry.setAttribute("value", text.substring(text.indexOf(0) + 1));
            chunks.appendChild(new IIOMetadataNode("tEXt")).appendChild(entry);
        }
        metadata.mergeTree(chunks.getNodeName(), chunks);
        try (ImageOutputStream stream =
                new MemoryCacheImageOutputStream(new CancellableStream(out, cancellationCheck))) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    public static byte[] bytes(BufferedImage image, Runnable cancellationCheck) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(image, "", null, out, cancellationCheck);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
