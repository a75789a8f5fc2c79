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

    Band(int width, int rows) {
        this.width = width;
        colours = new int[width * rows];
        nearness = new float[width * rows];
    }

    void start(int top, int bottom, int background) {
        this.top = top;
        this.bottom = bottom;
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
        int under = colours[index];
        int rest = 256 - opacity;
        int redBlue = ((colour & 0xff00ff) * opacity + (under & 0xff00ff) * rest + 0x800080) >>> 8;
        int alphaGreen = (((colour >>> 8) & 0xff) | 0xff0000) * opacity + ((under >>> 8) & 0xff00ff) * rest + 0x800080;
        colours[index] = (redBlue & 0xff00ff) | (alphaGreen & 0xff00ff00);
    }

    /** The same over the samples of one pixel, which must all be alike so far. */
    void blendSquare(int x, int y, int side, int colour, int opacity) {
        int first = (y - top) * width + x;
        blend(first, colour, opacity);
        for (int row = first; side > 1 && row < first + side * width; row += width) {
            for (int k = row; k < row + side; k++) {
                colours[k] = colours[first];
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
