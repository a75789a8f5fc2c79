package dev.soapfilm.figure.raster;

import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.Picture;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/** Draws whole pictures into images. */
public final class Images {
    private Images() {}

    /** The background and the 3D part alone, with {@code ratio} pixels along each of the picture's. */
    public static BufferedImage surfaces(Picture picture, int ratio, Runnable cancellationCheck) {
        return surfaces(
                picture,
                ratio,
                (double) ratio * ratio * picture.width() * picture.height() <= 1e6 ? 4 : 2,
                cancellationCheck);
    }

    private static BufferedImage surfaces(Picture picture, int ratio, int samples, Runnable cancellationCheck) {
        Background background = picture.background();
        BufferedImage image = new BufferedImage(
                ratio * picture.width(),
                ratio * picture.height(),
                background == Background.TRANSPARENT ? BufferedImage.TYPE_INT_ARGB_PRE : BufferedImage.TYPE_INT_RGB);
        Layout layout = picture.layout();
        if (layout == null) {
            Arrays.fill(pixels(image), background.colour());
        } else {
            new Rasteriser(layout, ratio, samples)
                    .draw(
                            pixels(image),
                            background.colour(),
                            Runtime.getRuntime().availableProcessors(),
                            cancellationCheck);
        }
        return image;
    }

    public static BufferedImage of(Picture picture, Runnable cancellationCheck) {
        return lettered(surfaces(picture, 1, cancellationCheck), picture);
    }

    /** With fewer samples, which nobody can tell in a picture that moves. */
    public static BufferedImage ofMoving(Picture picture, Runnable cancellationCheck) {
        return lettered(surfaces(picture, 1, 2, cancellationCheck), picture);
    }

    private static BufferedImage lettered(BufferedImage image, Picture picture) {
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
