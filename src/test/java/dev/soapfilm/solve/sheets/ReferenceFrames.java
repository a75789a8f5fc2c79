package dev.soapfilm.solve.sheets;

import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Frames whose areas are known from elsewhere. */
public final class ReferenceFrames {
    private ReferenceFrames() {}

    public record Row(String name, Frame frame, double area, double accuracy) {
        @Override
        public String toString() {
            return name;
        }
    }

    public static List<Row> rows() {
        try (InputStream in = Objects.requireNonNull(ReferenceFrames.class.getResourceAsStream("frames.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> row(line.split("; ", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Row row(String[] cells) {
        List<Vec3> corners = Arrays.stream(cells[2].split(" ", -1))
                .map(point -> Arrays.stream(point.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(xyz -> new Vec3(xyz[0], xyz[1], xyz[2]))
                .toList();
        Frame frame = new Frame(Frame.Kind.valueOf(cells[1].toUpperCase(Locale.ROOT)), corners);
        return new Row(cells[0], frame, Double.parseDouble(cells[3]), Double.parseDouble(cells[4]));
    }

    /** A regular frame, stretched along x and z. */
    public static Frame stretched(Frame.Kind kind, double x, double z) {
        return new Frame(
                kind,
                Frame.regular(kind).corners().stream()
                        .map(p -> new Vec3(x * p.x(), p.y(), z * p.z()))
                        .toList());
    }
}
