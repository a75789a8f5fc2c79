package dev.soapfilm.figure.raster;

import dev.soapfilm.figure.Box;
import java.util.Arrays;

/** Some rows of a picture at the sampling resolution: premultiplied colours and the nearness of what they show. */
final class Band {
    private static final int STRETCH = 256;

    final int width;
    final int[] colours;
    final float[] nearness;
    private final Fragments fragments;

    /** The rows held, and the part of them that may be drawn on; upper limits are exclusive. */
    int top, bottom, clipLeft, clipRight, clipTop, clipBottom;

    private int background;
    private final int[] bare = new int[STRETCH];

    Band(int width, int rows) {
        this.width = width;
        colours = new int[width * rows];
        nearness = new float[width * rows];
        fragments = new Fragments(width * rows);
    }

    void start(int top, int bottom, int background) {
        this.top = top;
        this.bottom = bottom;
        this.background = background;
        Arrays.fill(bare, background);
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

    /** Paints a sample that nothing opaque hides, in a premultiplied colour. */
    void paint(int index, int colour, float near) {
        if (colour >>> 24 == 255) {
            colours[index] = colour;
            nearness[index] = near;
        } else {
            fragments.add(index, colour, near);
        }
    }

    /** Paints a plain colour at an opacity from 0 to 256. */
    void paint(int index, int colour, int opacity, float near) {
        paint(index, blended(0, colour, opacity), near);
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

    /** Lays all that is translucent so far over what is opaque. */
    void blendFragments() {
        fragments.layOver(colours, nearness);
    }

    /** Averages squares of samples into the picture's rows. */
    void resolve(int samples, int[] picture) {
        blendFragments();
        int pictureWidth = width / samples;
        if (samples == 1) {
            System.arraycopy(colours, 0, picture, top * width, (bottom - top) * width);
            return;
        }
        for (int y = top / samples; y < bottom / samples; y++) {
            int first = (y * samples - top) * width;
            if (samples == 2) {
                averageFours(first, picture, y * pictureWidth);
            } else {
                averageSquares(samples, first, picture, y * pictureWidth);
            }
        }
    }

    /** Written out, since this is the way of every large picture. Stretches of bare background are not averaged. */
    private void averageFours(int first, int[] picture, int start) {
        for (int from = 0; from < width; from += STRETCH) {
            int to = Math.min(width, from + STRETCH);
            if (isBare(first + from, first + to) && isBare(first + width + from, first + width + to)) {
                System.arraycopy(bare, 0, picture, start + from / 2, (to - from) / 2);
            } else {
                averageFours(first + from, first + to, picture, start + from / 2);
            }
        }
    }

    private boolean isBare(int from, int to) {
        return Arrays.equals(colours, from, to, bare, 0, to - from);
    }

    private void averageFours(int from, int to, int[] picture, int start) {
        for (int k = from, at = start; k < to; k += 2, at++) {
            int a = colours[k], b = colours[k + 1], c = colours[k + width], d = colours[k + width + 1];
            picture[at] = a == b && c == d && a == c
                    ? a
                    : averaged(
                            redBlue(a) + redBlue(b) + redBlue(c) + redBlue(d),
                            alphaGreen(a) + alphaGreen(b) + alphaGreen(c) + alphaGreen(d),
                            2);
        }
    }

    private void averageSquares(int samples, int first, int[] picture, int start) {
        int shift = Integer.numberOfTrailingZeros(samples * samples);
        for (int x = 0; x < width / samples; x++) {
            int redBlue = 0, alphaGreen = 0;
            for (int row = first + x * samples, line = 0; line < samples; line++, row += width) {
                for (int k = row; k < row + samples; k++) {
                    redBlue += redBlue(colours[k]);
                    alphaGreen += alphaGreen(colours[k]);
                }
            }
            picture[start + x] = averaged(redBlue, alphaGreen, shift);
        }
    }

    private static int redBlue(int colour) {
        return colour & 0xff00ff;
    }

    private static int alphaGreen(int colour) {
        return (colour >>> 8) & 0xff00ff;
    }

    private static int averaged(int redBlue, int alphaGreen, int shift) {
        return ((redBlue >>> shift) & 0xff00ff) | (((alphaGreen >>> shift) & 0xff00ff) << 8);
    }
}
