package dev.soapfilm.colour;

import dev.soapfilm.geometry.Keyed;

/** The colours of everything that is not a colour map. */
public enum Theme implements Keyed {
    LIGHT(0xffffffff, 0xff1f2328, 0xff656d76, 0xffd8dee4, 0xff4a5563, 0xff1257b8),
    DARK(0xff0d1117, 0xffe6edf3, 0xff9aa4af, 0xff30363d, 0xffaab4c0, 0xff9fd8ff);

    public static final int FILM = 0xff62c0f7;
    public static final int FILM_BACK = 0xffb57ff0;
    public static final int BILINEAR = 0xfffcc565;
    public static final int BILINEAR_BACK = 0xffe8733f;
    public static final int FILM_LINE = 0xff1479c9;
    public static final int BILINEAR_LINE = 0xffd9820f;
    public static final int HIGHLIGHT = 0xffd6336c;
    public static final int JUNCTION = 0xfff4f7fa;
    public static final int GREEN = 0xff1a9c6b;

    /** Surfaces are light in both themes, so lines on them are dark in both. */
    public static final int ON_SURFACE = 0xff16202c;

    public final int background;
    public final int text;
    public final int muted;
    public final int faint;
    public final int wire;

    /** The colour of the lines where transparent sheets meet. */
    public final int tripleLine;

    Theme(int background, int text, int muted, int faint, int wire, int tripleLine) {
        this.background = background;
        this.text = text;
        this.muted = muted;
        this.faint = faint;
        this.wire = wire;
        this.tripleLine = tripleLine;
    }

    /** The colour of text that remarks on the picture. */
    public int remark() {
        return Colours.mix(HIGHLIGHT, text, 0.25);
    }

    public static int axisColour(int axis) {
        return axis == 0 ? 0xffd9543f : axis == 1 ? GREEN : 0xff3b82e0;
    }
}
