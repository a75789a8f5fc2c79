package dev.soapfilm.figure.picture;

import dev.soapfilm.figure.Wording;
import dev.soapfilm.figure.raster.Glyphs;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.NumberText;
import org.jspecify.annotations.Nullable;

/**
 * How a picture is exported.
 *
 * @param title null for the figure's own, and empty for none
 * @param letters whether corners are named
 * @param fontSize of all text, in printer's points; null to let text keep its share of the picture
 */
public record PictureSettings(
        PictureSize size,
        Background background,
        boolean caption,
        @Nullable String title,
        boolean letters,
        @Nullable Double fontSize) {
    /** The least that text has on paper unless the author says otherwise, in printer's points. */
    private static final double LEGIBLE_POINTS = 7;

    /** Larger text would leave the film no room between the titles and the bars. */
    private static final int FEWEST_LINES = 10;

    public PictureSettings {
        double largest = largestFont(size);
        if (fontSize != null && !(fontSize > 0 && fontSize <= largest)) {
            throw new BadInputException("The font size must be above 0 and, on a picture of this size, at most "
                    + Digits.brief(Math.floor(10 * largest) / 10, 4) + " points, but it is "
                    + Digits.brief(fontSize, 6) + ".");
        }
    }

    public PictureSettings(int width, int height, Background background, boolean caption) {
        this(new PictureSize(width, height, null), background, caption, null, true, null);
    }

    public int width() {
        return size.width();
    }

    public int height() {
        return size.height();
    }

    /** Pixels per point of a line's width: lines keep their share of the picture at every size. */
    public double unit() {
        return Math.min(width() / 700.0, height() / 560.0);
    }

    /** The same picture with a share of its pixels along each side, as a preview. */
    public PictureSettings scaled(double share) {
        PictureSize small = size.scaled(share);
        // The paper of a picture for the screen shrinks with it, and so must its text.
        double shrink = size.pixelsPerPoint() * share / small.pixelsPerPoint();
        Double points = fontSize == null ? null : Math.min(fontSize * shrink, largestFont(small));
        return new PictureSettings(small, background, caption, title, letters, points);
    }

    private static double largestFont(PictureSize size) {
        return Math.min(size.width(), size.height()) / size.pixelsPerPoint() / FEWEST_LINES;
    }

    /** What the author should be told of these settings, or nothing. */
    public String remark() {
        return title == null || Glyphs.suffice(title)
                ? ""
                : "The typeface lacks some characters of the title. Only an SVG or a web page can show them.";
    }

    /** Takes the line that is written if a caption is wanted. */
    Wording wording(String line) {
        return new Wording(
                title == null
                        ? null
                        : Glyphs.drawable(NumberText.printable(title).strip()),
                caption ? Glyphs.drawable(line) : "",
                letters,
                typeSize());
    }

    private @Nullable Double typeSize() {
        if (fontSize != null) {
            return fontSize * size.pixelsPerPoint();
        }
        // On a thumbnail even legible text has no room.
        double legible = Math.min(LEGIBLE_POINTS, largestFont(size) / 2) * size.pixelsPerPoint();
        return size.pixelsPerInch() != null && Wording.USUAL_TYPE_SIZE * unit() < legible ? legible : null;
    }
}
