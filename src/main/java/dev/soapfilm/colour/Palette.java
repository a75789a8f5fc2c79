package dev.soapfilm.colour;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Colour maps whose lightness is monotonic on each side of the middle, and whose two halves differ for colour-blind
 * eyes too.
 */
@SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
public enum Palette {
    BLUE_RED(0x1B3F8F, 0x3273BD, 0x6AA5D8, 0xAFCFE8, 0xEDECE8, 0xF5BFA3, 0xE88664, 0xC8473A, 0x8E1526),
    PURPLE_ORANGE(0x41217A, 0x6B53A6, 0x9A8BC7, 0xC7C0E0, 0xEDECE8, 0xF8D194, 0xEEA344, 0xC96F14, 0x8C4508),
    NIGHT_TO_SAND(0x23245E, 0x274B86, 0x21719A, 0x2A969E, 0x56B79A, 0x9DD395, 0xE9EDB0);

    private final List<Integer> stops;

    Palette(int... stops) {
        this.stops = IntStream.of(stops).mapToObj(stop -> stop | 0xff000000).toList();
    }

    /** The evenly spaced colours between which the palette runs straight. */
    public List<Integer> stops() {
        return stops;
    }

    /** Shares outside [0, 1] take the colour of the nearer end. */
    public int colour(double share) {
        double along = Math.max(0, Math.min(1, share)) * (stops.size() - 1);
        int below = Math.min(stops.size() - 2, (int) along);
        return Colours.mix(stops.get(below), stops.get(below + 1), Double.isNaN(along) ? 0 : along - below);
    }
}
