package dev.soapfilm.solve;

import dev.soapfilm.solve.dip.Wires;
import dev.soapfilm.wire.Network;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Wires with the films that are known on them; dips.tsv says how. */
public final class ReferenceDips {
    private ReferenceDips() {}

    /** The accuracy is relative. */
    public record Known(double area, double accuracy, int sheets, int tetrahedralPoints) {}

    /** The options are those of the command line. */
    public record Row(String name, List<Known> films, List<String> args) {
        public Network network() {
            return Wires.of(args);
        }

        /** The volume of the bubble that the films hold. */
        public OptionalDouble bubble() {
            int at = args.indexOf("--bubble");
            return at < 0 ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(args.get(at + 1)));
        }

        public Known nearest(double area) {
            return Collections.min(films, Comparator.comparingDouble(film -> Math.abs(film.area() - area)));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    public static List<Row> rows() {
        try (InputStream in = Objects.requireNonNull(ReferenceDips.class.getResourceAsStream("dips.tsv"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split("\t", -1)))
                    .map(cells -> new Row(
                            cells.get(0),
                            Stream.of(cells.get(1).split(" ", -1))
                                    .map(ReferenceDips::known)
                                    .toList(),
                            cells.subList(2, cells.size())))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Known known(String text) {
        String[] cells = text.split(",", -1);
        return new Known(
                Double.parseDouble(cells[0]),
                Double.parseDouble(cells[1]),
                Integer.parseInt(cells[2]),
                Integer.parseInt(cells[3]));
    }
}
