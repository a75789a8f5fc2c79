package dev.soapfilm.render.raster;

import dev.soapfilm.figure.Box;
import java.util.Arrays;

/** Some rows of a picture at the sampling resolution: premultiplied colours and the nearness of what they show. */
final class Band {
    final int width;
    final int[] colours;
    final float[] nearness;

    /** The rows held, and the part of them that may be drawn on; upper limits are exclusive. */
    int top, bottom, clipLeft, clipRight, clipTop, clipBottom;

    private int background;

    Band(int width, int rows) {
        this.width = width;
        colours = new int[width * rows];
        nearness = new float[width * rows];
    }

    void start(int top, int bottom, int background) {
        this.top = top;
        this.bottom = bottom;
        this.background = background;
        Arrays.fill(colours, background);
        Arrays.fill(nearness, Float.NEGATIVE_INFINITY);
    }

    /** Returns whether any of the box is in this band. */
    boolean clipTo(Box box, double zoom) {
        clipLeft = Math.max(0, (int) Math.round(box.x() * zoom));
        clipRight = Math.min(width, (int) Math.round(box.right() * zoom));
        clipTop = Math.max(top, (int) Math.round(box.y() * zoom));
        clipBottom = Math.min(bottom, (int) Math.round(box.bottom() * zoom));
        return clipTop < clipBottom;
    }

    /** Lays a colour over a sample; opacity is from 0 to 256. */
    void blend(int index, int colour, int opacity) {
        colours[index] = blended(colours[index], colour, opacity);
    }

    private static int blended(int under, int colour, int opacity) {
        int rest = 256 - opacity;
        int redBlue = ((colour & 0xff00ff) * opacity + (under & 0xff00ff) * rest + 0x800080) >>> 8;
        int alphaGreen = (((colour >>> 8) & 0xff) | 0xff0000) * opacity + ((under >>> 8) & 0xff00ff) * rest + 0x800080;
        return (redBlue & 0xff00ff) | (alphaGreen & 0xff00ff00);
    }

    /** The background under a colour, at every opacity. */
    int[] tints(int colour) {
        int[] tints = new int[257];
        for (int opacity = 0; opacity < tints.length; opacity++) {
            tints[opacity] = blended(background, colour, opacity);
        }
        return tints;
    }

    /** Copies the first sample of each of some pixels in a row to all its others. */
    void fillSquares(int y, int from, int to, int side) {
        if (side > 1 && from < to) {
            int start = (y * side - top) * width;
            for (int k = from * side; k < to * side; k++) {
                colours[start + k] = colours[start + (k & -side)];
            }
            for (int row = 1; row < side; row++) {
                System.arraycopy(
                        colours, start + from * side, colours, start + row * width + from * side, (to - from) * side);
            }
        }
    }

    /** Lays a premultiplied colour over a sample. */
    void over(int index, int colour) {
        int under = colours[index];
        int rest = 256 - (colour >>> 24);
        colours[index] = colour
                + ((((under & 0xff00ff) * rest) >>> 8) & 0xff00ff)
                + ((((under >>> 8) & 0xff00ff) * rest) & 0xff00ff00);
    }

    /** Averages squares of samples into the picture's rows. */
    void resolve(int samples, int[] picture) {
        int pictureWidth = width / samples;
        if (samples == 1) {
            System.arraycopy(colours, 0, picture, top * width, (bottom - top) * width);
            return;
        }
        int count = samples * samples;
        for (int y = top / samples; y < bottom / samples; y++) {
            for (int x = 0; x < pictureWidth; x++) {
                int first = (y * samples - top) * width + x * samples;
                int redBlue = 0;
                int alphaGreen = 0;
                for (int row = first; row < first + samples * width; row += width) {
                    for (int k = row; k < row + samples; k++) {
                        redBlue += colours[k] & 0xff00ff;
                        alphaGreen += (colours[k] >>> 8) & 0xff00ff;
                    }
                }
                int shift = Integer.numberOfTrailingZeros(count);
                picture[y * pictureWidth + x] =
                        ((redBlue >>> shift) & 0xff00ff) | (((alphaGreen >>> shift) & 0xff00ff) << 8);
            }
        }
    }
}
