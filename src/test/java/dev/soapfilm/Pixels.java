package dev.soapfilm;

import dev.soapfilm.colour.Colours;
import java.util.stream.IntStream;

/** Compares colours. */
public final class Pixels {
    private Pixels() {}

    /** The sum over red, green and blue. */
    public static int difference(int one, int other) {
        return IntStream.range(0, 3)
                .map(k -> Math.abs(Colours.channel(one, k) - Colours.channel(other, k)))
                .sum();
    }
}
