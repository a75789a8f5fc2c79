package dev.soapfilm.render.raster;

import dev.soapfilm.figure.Layout;
import dev.soapfilm.picture.Background;
import dev.soapfilm.picture.Picture;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/** Draws whole pictures into images. */
public final class Images {
    private Images() {}

    public static BufferedImage of(Picture picture, Runnable cancellationCheck) {
        Background background = picture.background();
        BufferedImage image = new BufferedImage(
                picture.width(),
                picture.height(),
                background == Background.TRANSPARENT ? BufferedImage.TYPE_INT_ARGB_PRE : BufferedImage.TYPE_INT_RGB);
        Layout layout = picture.layout();
        if (layout == null) {
            Arrays.fill(pixels(image), background.colour());
        } else {
            new Rasteriser(layout, 1, layout.width() * layout.height() <= 1e6 ? 4 : 2)
                    .draw(
                            pixels(image),
                            background.colour(),
                            Runtime.getRuntime().availableProcessors(),
                            cancellationCheck);
        }
        Graphics2D graphics = image.createGraphics();
        try {
            picture.lettering().accept(new ImagePainter(graphics));
        } finally {
            graphics.dispose();
        }
        return image;
    }

    /** The live pixels: premultiplied if the image has alpha, and opaque otherwise. */
    public static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }
}
