package dev.soapfilm.io.animation;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A GIF that loops, with one palette for all frames so that no colour flickers. */
final class GifFile {
    private static final int FRAMES_SAMPLED = 6;

    private GifFile() {}

    static void write(FrameSequence frames, OutputStream out) throws IOException {
        int sampled = Math.min(FRAMES_SAMPLED, frames.count());
        GifPalette palette = new GifPalette(
                IntStream.range(0, sampled).mapToObj(k -> frames.draw(k * (frames.count() - 1) / (sampled - 1))));
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            frames.each((index, image) -> {
                BufferedImage indexed = palette.apply(image);
                // Delays are whole hundredths of a second; rounding the running time keeps the total right.
                long delay = Math.round(100.0 * (index + 1) / frames.fps()) - Math.round(100.0 * index / frames.fps());
                writer.writeToSequence(new IIOImage(indexed, null, metadata(writer, indexed, delay, index == 0)), null);
                stream.flushBefore(stream.getStreamPosition());
            });
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadata metadata(ImageWriter writer, BufferedImage image, long delay, boolean first)
            throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        String format = metadata.getNativeMetadataFormatName();
        IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(format);
        child(root, "GraphicControlExtension").setAttribute("delayTime", String.valueOf(delay));
        child(root, "ImageDescriptor").setAttribute("interlaceFlag", "FALSE");
        // ImageIO offers a standard palette here, which would replace the picture's own.
        root.removeChild(child(root, "LocalColorTable"));
        if (first) {
            IIOMetadataNode forever = new IIOMetadataNode("ApplicationExtension");
            forever.setAttribute("applicationID", "NETSCAPE");
            forever.setAttribute("authenticationCode", "2.0");
            forever.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(forever);
        }
        metadata.setFromTree(format, root);
        return metadata;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        return (IIOMetadataNode) parent.getElementsByTagName(name).item(0);
    }
}
