package dev.soapfilm.figure.picture;

import dev.soapfilm.geometry.BadInputException;

/** How a picture is exported. */
public record PictureSettings(int width, int height, Background background, boolean caption) {
    public static final int MIN_SIDE = 16;
    public static final int MAX_SIDE = 8192;

    public PictureSettings {
        if (Math.min(width, height) < MIN_SIDE || Math.max(width, height) > MAX_SIDE) {
            throw new BadInputException("Each side of a picture must be from " + MIN_SIDE + " to " + MAX_SIDE
                    + " pixels, but the size is " + width + " x " + height + ".");
        }
    }

    /** Pixels per point: text and lines keep their share of the picture at every size. */
    public double unit() {
        return Math.min(width / 700.0, height / 560.0);
    }
}
