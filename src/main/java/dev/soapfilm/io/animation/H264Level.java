package dev.soapfilm.io.animation;

import dev.soapfilm.geometry.BadInputException;
import java.util.List;

/**
 * What a video asks of its decoder, by Table A-1 of ITU-T Recommendation H.264, "Advanced video coding for generic
 * audiovisual services". A macroblock has 16 by 16 pixels.
 *
 * @param code ten times the level's number
 */
record H264Level(int code, int macroblocks, int macroblocksPerSecond, int megabitsPerSecond) {
    /** Windows decodes no frame of more than 4096 by 2304 pixels, which is also where these levels end. */
    private static final int MAX_SIDE = 4096;

    /** Every player has level 4, so the lower ones are left out. */
    private static final List<H264Level> LEVELS = List.of(
            new H264Level(40, 8192, 245_760, 20),
            new H264Level(41, 8192, 245_760, 50),
            new H264Level(42, 8704, 522_240, 50),
            new H264Level(50, 22_080, 589_824, 135),
            new H264Level(51, 36_864, 983_040, 240),
            new H264Level(52, 36_864, 2_073_600, 240));

    private static final H264Level HIGHEST = LEVELS.get(LEVELS.size() - 1);

    /** Throws BadInputException if no level holds such a video. */
    static void require(int width, int height, int fps) {
        int blocks = macroblocksOf(width, height);
        if (Math.max(width, height) > MAX_SIDE || blocks > HIGHEST.macroblocks) {
            throw new BadInputException("A video may have at most " + MAX_SIDE
                    + " pixels a side, and no more in all than 4096 x 2304, or common players cannot show it.");
        } else if (blocks * fps > HIGHEST.macroblocksPerSecond) {
            throw new BadInputException("A video of this size plays at most " + HIGHEST.macroblocksPerSecond / blocks
                    + " frames a second.");
        }
    }

    /** The lowest level that holds the video. One whose bit rate is beyond them all gets the highest. */
    static H264Level lowest(int width, int height, int fps, long bitsPerSecond) {
        int blocks = macroblocksOf(width, height);
        return LEVELS.stream()
                .filter(level -> blocks <= level.macroblocks
                        && blocks * fps <= level.macroblocksPerSecond
                        && bitsPerSecond <= level.megabitsPerSecond * 1_000_000L)
                .findFirst()
                .orElse(HIGHEST);
    }

    private static int macroblocksOf(int width, int height) {
        return ((width + 15) / 16) * ((height + 15) / 16);
    }
}
