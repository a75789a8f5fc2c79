package dev.soapfilm.figure.picture;

import dev.soapfilm.geometry.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * How a picture is exported.
 *
 * @param pixelsPerInch sets its size on paper; null for a picture that is meant for a screen
 */
public record PictureSettings(
        int width, int height, Background background, boolean caption, @Nullable Double pixelsPerInch) {
    public static final int MIN_SIDE = 16;
    public static final int MAX_SIDE = 8192;

    public PictureSettings {
        if (Math.min(width, height) < MIN_SIDE || Math.max(width, height) > MAX_SIDE) {
            throw new BadInputException("Each side of a picture must be from " + MIN_SIDE + " to " + MAX_SIDE
                    + " pixels, but the size is " + width + " x " + height + ".");
        }
    }

    public PictureSettings(int width, int height, Background background, boolean caption) {
        this(width, height, background, caption, null);
    }

    /** Pixels per point: text and lines keep their share of the picture at every size. */
    public double unit() {
        return Math.min(width / 700.0, height / 560.0);
    }
}
