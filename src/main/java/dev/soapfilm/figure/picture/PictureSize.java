package dev.soapfilm.figure.picture;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.text.Length;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.text.NumberText;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A picture's size in pixels.
 *
 * @param pixelsPerInch sets its size on paper; null for a picture that is meant for a screen
 */
public record PictureSize(int width, int height, @Nullable Double pixelsPerInch) {
    public static final int MIN_SIDE = 16;
    public static final int MAX_SIDE = 8192;

    /** Where no size on paper is asked for, 1920 pixels span a journal's page. */
    public static final double USUAL_PIXELS_PER_INCH = 300;

    /** What journals ask of figures that mix lines and shades. */
    public static final double FINE_PIXELS_PER_INCH = 600;

    /** A little finer still, and such that every half millimetre is a whole number of pixels. */
    private static final double METRIC_PIXELS_PER_INCH = 24 * 25.4;

    private static final double SHORTEST_MILLIMETRES = 5;
    private static final double LONGEST_MILLIMETRES = 2500;

    public PictureSize {
        if (Math.min(width, height) < MIN_SIDE || Math.max(width, height) > MAX_SIDE) {
            throw new BadInputException("Each side of a picture must be from " + MIN_SIDE + " to " + MAX_SIDE
                    + " pixels, but the size is " + width + " x " + height + ".");
        }
    }

    /** Reads two whole numbers of pixels, or two lengths such as 89mm. A unit on one side serves both. */
    public static PictureSize parse(String width, String height) {
        Length across = Length.parse(width), down = Length.parse(height);
        LengthUnit unit = Length.firstUnit(List.of(across, down));
        if (unit == null) {
            return new PictureSize(pixels("Width", across, width), pixels("Height", down, height), null);
        }
        double wide = across.orIn(unit).in(LengthUnit.MM),
                high = down.orIn(unit).in(LengthUnit.MM);
        if (Math.min(wide, high) < SHORTEST_MILLIMETRES || Math.max(wide, high) > LONGEST_MILLIMETRES) {
            throw new BadInputException("Each side of a picture on paper must be from 5 mm to 2.5 m, but the size is "
                    + NumberText.quote(width + " x " + height) + ".");
        }
        double density = unit == LengthUnit.IN || unit == LengthUnit.FT ? FINE_PIXELS_PER_INCH : METRIC_PIXELS_PER_INCH;
        while (Math.max(wide, high) / 25.4 * density > MAX_SIDE) {
            density /= 2;
        }
        return new PictureSize(
                (int) Math.round(wide / 25.4 * density), (int) Math.round(high / 25.4 * density), density);
    }

    private static int pixels(String side, Length length, String text) {
        if (length.value() != (int) length.value()) {
            throw new BadInputException(side + " must be a whole number of pixels or a length such as 89mm, but it is "
                    + NumberText.quote(text) + ".");
        }
        return (int) length.value();
    }

    /** Of a printer's point, which is 1/72 of an inch. */
    double pixelsPerPoint() {
        return Objects.requireNonNullElse(pixelsPerInch, USUAL_PIXELS_PER_INCH) / 72;
    }

    /** The same picture, on the same paper, with a share of its pixels along each side. */
    PictureSize scaled(double share) {
        return new PictureSize(
                Math.max(MIN_SIDE, (int) (width * share)),
                Math.max(MIN_SIDE, (int) (height * share)),
                pixelsPerInch == null ? null : pixelsPerInch * share);
    }
}
