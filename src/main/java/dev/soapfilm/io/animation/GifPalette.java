package dev.soapfilm.io.animation;

import dev.soapfilm.colour.Colours;
import dev.soapfilm.figure.raster.Images;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * 256 colours for a whole animation, by the median cut of P. Heckbert, "Color image quantization for frame buffer
 * display", Computer Graphics, 1982. ImageIO would choose new ones for each frame, and the colour bar would then
 * shimmer.
 */
final class GifPalette {
    private static final int SIZE = 256;
    private static final int[] BAYER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    private final int[] colours;
    private final IndexColorModel model;

    /** For each colour of six bits a channel, the index of the nearest in the palette, or -1 until that is needed. */
    private final short[] nearest = new short[1 << 18];

    GifPalette(Stream<BufferedImage> samples) {
        Map<Integer, Integer> counts = new HashMap<>();
        samples.forEach(image -> {
            int[] pixels = Images.pixels(image);
            for (int k = 0; k < pixels.length; k += 1 + pixels.length / 200_000) {
                counts.merge(pixels[k] & 0xffffff, 1, Integer::sum);
            }
        });
        int background = Collections.max(counts.keySet(), Comparator.comparing(counts::get));
        List<Group> groups =
                new ArrayList<>(List.of(Group.of(new ArrayList<>(new TreeSet<>(counts.keySet())), counts)));
        while (groups.size() < SIZE - 1) {
            Group widest = Collections.max(groups, Comparator.comparingDouble(Group::spread));
            if (widest.members().size() == 1) {
                break;
            }
            groups.removeIf(group -> group.members() == widest.members());
            groups.addAll(widest.split(counts));
        }
        colours = Arrays.copyOf(
                IntStream.concat(IntStream.of(background), groups.stream().mapToInt(Group::mean))
                        .toArray(),
                SIZE);
        model = new IndexColorModel(8, SIZE, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
        Arrays.fill(nearest, (short) -1);
    }

    /** Some colours, their mean, and the channel along which they spread most. */
    private record Group(List<Integer> members, int mean, int channel, double spread) {
        /**
         * A colour weighs the square root of its count, so that the large surface leaves some of the palette to the
         * thin colour bar.
         */
        static Group of(List<Integer> members, Map<Integer, Integer> counts) {
            int mean = 0;
            int widest = 0;
            double spread = -1;
            for (int channel = 0; channel < 3; channel++) {
                double weight = 0, sum = 0, squares = 0;
                for (int colour : members) {
                    double share = Math.sqrt(counts.getOrDefault(colour, 0));
                    int level = Colours.channel(colour, channel);
                    weight += share;
                    sum += share * level;
                    squares += share * level * level;
                }
                mean |= (int) Math.round(sum / weight) << (8 * channel);
                double variance = members.size() == 1 ? 0 : squares - sum * sum / weight;
                widest = variance > spread ? channel : widest;
                spread = Math.max(spread, variance);
            }
            return new Group(members, mean, widest, spread);
        }

        List<Group> split(Map<Integer, Integer> counts) {
            members.sort(Comparator.comparingInt(colour -> Colours.channel(colour, channel)));
            long below = members.stream()
                    .filter(colour -> Colours.channel(colour, channel) <= Colours.channel(mean, channel))
                    .count();
            int cut = (int) Math.max(1, Math.min(members.size() - 1, below));
            return List.of(
                    of(new ArrayList<>(members.subList(0, cut)), counts),
                    of(new ArrayList<>(members.subList(cut, members.size())), counts));
        }
    }

    /**
     * The picture in this palette. An ordered dither hides the steps, and unlike error diffusion does not crawl from
     * frame to frame.
     */
    BufferedImage apply(BufferedImage image) {
        BufferedImage indexed =
                new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
        byte[] indices = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
        int[] pixels = Images.pixels(image);
        for (int k = 0; k < pixels.length; k++) {
            if ((pixels[k] & 0xffffff) != colours[0]) {
                int noise = BAYER[4 * (k / image.getWidth() % 4) + k % image.getWidth() % 4] / 2 - 4;
                int key = 0;
                for (int channel = 0; channel < 3; channel++) {
                    key |= (Math.max(0, Math.min(255, Colours.channel(pixels[k], channel) + noise)) >> 2)
                            << (6 * channel);
                }
                nearest[key] = nearest[key] < 0 ? search(key) : nearest[key];
                indices[k] = (byte) nearest[key];
            }
        }
        return indexed;
    }

    private short search(int key) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int index = 0; index < SIZE; index++) {
            int distance = 0;
            for (int channel = 0; channel < 3; channel++) {
                int difference = 4 * ((key >> (6 * channel)) & 63) + 2 - Colours.channel(colours[index], channel);
                distance += difference * difference;
            }
            best = distance < least ? index : best;
            least = Math.min(least, distance);
        }
        return (short) best;
    }
}
