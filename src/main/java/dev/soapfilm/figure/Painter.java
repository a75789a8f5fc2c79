package dev.soapfilm.figure;

import dev.soapfilm.colour.Palette;

/** Flat drawing in pixels, for whichever toolkit is at hand. */
public interface Painter {
    void fill(Box box, int colour);

    /** Fills a box of whole pixels with a palette, from the bottom or from the left. */
    void ramp(Box box, Palette palette, boolean upwards);

    /** Takes x and y of each point in turn. */
    void polygon(int colour, double... xy);

    /** Takes x and y of each point in turn. */
    void line(int colour, double width, double... xy);

    void disc(double x, double y, double radius, int colour);

    /**
     * Draws one line of text, centred on y.
     *
     * @param align 0 to start at x, 0.5 to centre on it, 1 to end at it
     */
    void text(String text, double x, double y, double align, TextStyle type);

    double width(String text, TextStyle type);

    /** A size in pixels, a weight and a colour. */
    record TextStyle(double size, boolean bold, int colour) {
        /** From the middle of a capital letter down to the baseline, in sizes. */
        public static final double BASELINE = 0.36;

        public static final String REGULAR_FONT = "/com/formdev/flatlaf/fonts/inter/Inter-Regular.otf";
        public static final String BOLD_FONT = "/com/formdev/flatlaf/fonts/inter/Inter-SemiBold.otf";
    }

    /** Shrinks the type, if need be, until the text fits. */
    default TextStyle fitted(String text, TextStyle type, double room) {
        double width = width(text, type);
        return width <= room
                ? type
                : new TextStyle(type.size() * Math.max(0.3, room / width), type.bold(), type.colour());
    }
}
