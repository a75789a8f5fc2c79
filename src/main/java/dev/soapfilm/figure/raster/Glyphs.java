package dev.soapfilm.figure.raster;

import dev.soapfilm.text.NumberText;
import java.util.stream.Collectors;

/** Formulas may be written with more signs than our typeface has. */
public final class Glyphs {
    private Glyphs() {}

    /** The text with each character that would be drawn as a box in its plain form. */
    public static String drawable(String text) {
        return text.codePoints()
                .mapToObj(character -> canDraw(character) ? Character.toString(character) : plain(character))
                .collect(Collectors.joining());
    }

    /** Whether nothing of the text would be drawn as a box. */
    public static boolean suffice(String text) {
        return drawable(text).codePoints().allMatch(Glyphs::canDraw);
    }

    private static boolean canDraw(int character) {
        return !Character.isISOControl(character) && ImagePainter.REGULAR.canDisplay(character);
    }

    private static String plain(int character) {
        boolean space = Character.isWhitespace(character) || Character.isSpaceChar(character);
        return space ? " " : NumberText.normalise(Character.toString(character));
    }
}
