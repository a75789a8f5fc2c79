package dev.soapfilm.colour;

import java.util.HexFormat;

/** Arithmetic on colours that are packed as 0xAARRGGBB. */
public final class Colours {
    private Colours() {}

    /** Channel 0, 1, 2 or 3 is blue, green, red or alpha. */
    public static int channel(int colour, int channel) {
        return (colour >>> (8 * channel)) & 0xff;
    }

    /** A channel of an sRGB colour as an amount of light, from 0 to 1. */
    public static double linear(int colour, int channel) {
        double value = channel(colour, channel) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    /** The sRGB level, from 0 to 255, of an amount of light. */
    public static int level(double light) {
        double clamped = Math.max(0, Math.min(1, light));
        return (int)
                Math.round(255 * (clamped <= 0.0031308 ? 12.92 * clamped : 1.055 * Math.pow(clamped, 1 / 2.4) - 0.055));
    }

    /** The opaque colour of a surface under this much white light. */
    public static int lit(int colour, double light) {
        int lit = 0xff000000;
        for (int k = 0; k < 3; k++) {
            lit |= level(light * linear(colour, k)) << (8 * k);
        }
        return lit;
    }

    /** Undoes premultiplication. */
    public static int straight(int premultiplied) {
        int alpha = premultiplied >>> 24;
        if (alpha == 0 || alpha == 255) {
            return premultiplied;
        }
        int colour = alpha << 24;
        for (int k = 0; k < 3; k++) {
            colour |= Math.min(255, (channel(premultiplied, k) * 255 + alpha / 2) / alpha) << (8 * k);
        }
        return colour;
    }

    /** The colour as CSS and SVG write it, such as #1f2328, without its opacity. */
    public static String hex(int colour) {
        return "#" + HexFormat.of().toHexDigits(colour).substring(2);
    }

    public static int withOpacity(int colour, double opacity) {
        return ((int) Math.round(255 * opacity) << 24) | (colour & 0xffffff);
    }

    public static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int k = 0; k < 4; k++) {
            mixed |= (int) Math.round(channel(from, k) + share * (channel(to, k) - channel(from, k))) << (8 * k);
        }
        return mixed;
    }
}
