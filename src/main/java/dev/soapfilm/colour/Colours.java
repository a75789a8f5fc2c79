package dev.soapfilm.colour;

/** Colours are packed as 0xAARRGGBB. */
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
