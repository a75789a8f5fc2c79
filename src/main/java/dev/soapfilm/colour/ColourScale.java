package dev.soapfilm.colour;

import dev.soapfilm.text.Digits;
import java.util.List;
import java.util.stream.LongStream;

/**
 * A palette laid over a range of values.
 *
 * @param step the distance between the colour bar's numbers
 * @param clipped whether some values lie beyond the range
 */
public record ColourScale(String title, Palette palette, double low, double high, double step, boolean clipped) {
    private static final int MOST_STEPS = 4;

    /**
     * A scale from minus to plus a round number that is at least {@code reach}. The values go up to {@code largest}.
     */
    public static ColourScale centred(String title, Palette palette, double reach, double largest) {
        double step = Digits.roundStep(reach / MOST_STEPS);
        double limit = step * Math.ceil(reach / step - 1e-9);
        return new ColourScale(title, palette, -limit, limit, step, largest > limit * 1.001);
    }

    /** The half of this scale from its low end to zero. */
    public ColourScale negativeHalf() {
        return new ColourScale(title, palette, low, 0, step, clipped);
    }

    /** Where a value lies, from 0 at the low end to 1 at the high end. */
    public double share(double value) {
        return (value - low) / (high - low);
    }

    public int colour(double value) {
        return palette.colour(share(value));
    }

    /** The multiples of the step, or of a fraction of it, from one end to the other. */
    public List<Double> levels(int perStep) {
        double spacing = step / perStep;
        return LongStream.rangeClosed(Math.round(low / spacing), Math.round(high / spacing))
                .mapToObj(k -> k * spacing)
                .toList();
    }
}
