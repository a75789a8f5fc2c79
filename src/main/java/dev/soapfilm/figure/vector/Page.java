package dev.soapfilm.figure.vector;

import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Painter;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.Picture;
import dev.soapfilm.figure.picture.PictureSize;
import dev.soapfilm.figure.raster.Images;
import java.awt.image.BufferedImage;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A picture on paper. Unless it says otherwise, its pixels count 300 to the inch, so that 1920 of them span a journal's page.
 *
 * @param surfaces the 3D part, at 300 dots to the inch or more, if there is one
 */
record Page(Picture picture, @Nullable BufferedImage surfaces) {
    /** Up to this many pixels, the 3D part gets twice as many along each side, unless it is fine already. */
    private static final double SMALL = 4e6;

    static Page of(Picture picture, Runnable cancellationCheck) {
        boolean small = (double) picture.width() * picture.height() <= SMALL;
        int ratio = small && pixelsPerInch(picture) < PictureSize.FINE_PIXELS_PER_INCH ? 2 : 1;
        return new Page(picture, picture.layout() == null ? null : Images.surfaces(picture, ratio, cancellationCheck));
    }

    static double pixelsPerInch(Picture picture) {
        return Objects.requireNonNullElse(picture.pixelsPerInch(), PictureSize.USUAL_PIXELS_PER_INCH);
    }

    void paint(Painter painter) {
        if (surfaces == null && picture.background() != Background.TRANSPARENT) {
            painter.fill(
                    new Box(0, 0, picture.width(), picture.height()),
                    picture.background().colour());
        }
        picture.lettering().accept(painter);
    }
}
