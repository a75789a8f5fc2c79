package dev.soapfilm.figure.raster;

import java.util.Arrays;

/**
 * All that is translucent over the samples of a band, as a list for each sample from near to far. So any number of sheets,
 * lines and soft edges blend in their true order, even where they cross. The idea is that of Loren Carpenter, "The A-buffer,
 * an antialiased hidden surface method", Computer Graphics 18, 1984.
 */
final class Fragments {
    /** Ends a list. No fragment is stored at this index. */
    private static final int NONE = 0;

    private static final int FIRST_CAPACITY = 1 << 12;

    /** For each sample, the index of its nearest fragment. */
    private final int[] nearest;

    /** The samples that have any fragment, so that the rest cost nothing. */
    private final int[] covered;

    private int coveredCount;

    private int[] colours = new int[FIRST_CAPACITY];
    private float[] nearness = new float[FIRST_CAPACITY];
    private int[] behind = new int[FIRST_CAPACITY];
    private int count = 1;

    Fragments(int samples) {
        nearest = new int[samples];
        covered = new int[samples];
    }

    /** Takes a premultiplied colour. It is quickest when fragments come from far to near. */
    void add(int sample, int colour, float near) {
        if (count == colours.length) {
            colours = Arrays.copyOf(colours, 2 * count);
            nearness = Arrays.copyOf(nearness, 2 * count);
            behind = Arrays.copyOf(behind, 2 * count);
        }
        int added = count++;
        colours[added] = colour;
        nearness[added] = near;
        int next = nearest[sample];
        if (next == NONE) {
            covered[coveredCount++] = sample;
        }
        int previous = NONE;
        while (next != NONE && nearness[next] > near) {
            previous = next;
            next = behind[next];
        }
        behind[added] = next;
        if (previous == NONE) {
            nearest[sample] = added;
        } else {
            behind[previous] = added;
        }
    }

    /** Blends the fragments that lie before what is opaque into its colours, and forgets them all. */
    void layOver(int[] opaque, float[] opaqueNearness) {
        for (int k = 0; k < coveredCount; k++) {
            int sample = covered[k];
            opaque[sample] = blended(nearest[sample], opaque[sample], opaqueNearness[sample]);
            nearest[sample] = NONE;
        }
        coveredCount = 0;
        count = 1;
    }

    /** Sums two channels in each long, with 16 bits after the point, so that many faint layers lose nothing to rounding. */
    private int blended(int first, int under, float limit) {
        long redBlue = 0x8000_0000_8000L, alphaGreen = 0x8000_0000_8000L;
        int clear = 1 << 16;
        for (int k = first; k != NONE && nearness[k] > limit; k = behind[k]) {
            int colour = colours[k];
            redBlue += clear * pair(colour);
            alphaGreen += clear * pair(colour >>> 8);
            clear = clear * (255 - (colour >>> 24)) / 255;
        }
        return packed(redBlue + clear * pair(under)) | (packed(alphaGreen + clear * pair(under >>> 8)) << 8);
    }

    private static long pair(int colour) {
        return ((colour & 0xff0000L) << 16) | (colour & 0xff);
    }

    private static int packed(long pair) {
        return (int) (((pair >>> 32) & 0xff0000) | ((pair >>> 16) & 0xff));
    }
}
