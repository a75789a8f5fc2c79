package dev.soapfilm;

import dev.soapfilm.colour.Palette;
import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Painter;
import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A painter that writes down what it is asked to draw. Each character is 0.6 sizes wide, whatever fonts the machine has. */
public final class Recorder implements Painter {
    public final List<Text> texts = new ArrayList<>();
    public final List<Box> ramps = new ArrayList<>();
    public final List<Mark> lines = new ArrayList<>();
    public final List<Mark> discs = new ArrayList<>();
    private final StringBuilder log = new StringBuilder();

    /** Some text and the box of its capitals. */
    public record Text(String text, Box box) {}

    /** A line or a disc, with its points. */
    public record Mark(int colour, List<Vec3> points) {}

    public static Recorder of(Consumer<Painter> drawing) {
        Recorder recorder = new Recorder();
        drawing.accept(recorder);
        return recorder;
    }

    public Text text(String text) {
        return texts.stream()
                .filter(drawn -> drawn.text().equals(text))
                .findFirst()
                .orElseThrow();
    }

    /** Every call, one to a line. */
    public String log() {
        return log.toString();
    }

    @Override
    public void fill(Box box, int colour) {
        note("fill", colour, box.x(), box.y(), box.width(), box.height());
    }

    @Override
    public void ramp(Box box, Palette palette, boolean upwards) {
        ramps.add(box);
        note("ramp " + palette + " " + upwards, 0, box.x(), box.y(), box.width(), box.height());
    }

    @Override
    public void polygon(int colour, double... xy) {
        note("polygon", colour, xy);
    }

    @Override
    public void line(int colour, double width, double... xy) {
        lines.add(new Mark(
                colour,
                IntStream.range(0, xy.length / 2)
                        .mapToObj(k -> new Vec3(xy[2 * k], xy[2 * k + 1], 0))
                        .toList()));
        note(
                "line",
                colour,
                DoubleStream.concat(DoubleStream.of(width), DoubleStream.of(xy)).toArray());
    }

    @Override
    public void disc(double x, double y, double radius, int colour) {
        discs.add(new Mark(colour, List.of(new Vec3(x, y, 0))));
        note("disc", colour, x, y, radius);
    }

    @Override
    public void text(String text, double x, double y, double align, TextStyle type) {
        if (!text.isEmpty()) {
            texts.add(new Text(
                    text,
                    new Box(
                            x - align * width(text, type),
                            y - 0.4 * type.size(),
                            width(text, type),
                            0.8 * type.size())));
            note("text \"" + text + "\" " + type.bold(), type.colour(), x, y, align, type.size());
        }
    }

    @Override
    public double width(String text, TextStyle type) {
        return 0.6 * type.size() * text.length();
    }

    /** Of a long path, the first numbers and the sum stand for the rest. */
    private void note(String call, int colour, double... numbers) {
        log.append(call).append(' ').append(Integer.toHexString(colour));
        DoubleStream.concat(
                        DoubleStream.of(numbers).limit(7),
                        numbers.length > 7
                                ? DoubleStream.of(DoubleStream.of(numbers).sum())
                                : DoubleStream.empty())
                .forEach(number -> log.append(' ').append(Math.round(10 * number + 1e-4) / 10.0));
        log.append('\n');
    }
}
