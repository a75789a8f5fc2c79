package dev.soapfilm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.soapfilm.geometry.Quadrilateral;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/** Boundaries whose areas were found in extended precision, good to 1e-12 relative. */
public final class ReferenceAreas {
    private ReferenceAreas() {}

    /** One boundary; {@code newtonTolerance} is the relative area error allowed to collocation at N = 32. */
    public record Row(
            String name, Quadrilateral boundary, double bilinearArea, double minimalArea, double newtonTolerance) {
        @Override
        public String toString() {
            return name;
        }
    }

    public static List<Row> rows() {
        try (InputStream in = ReferenceAreas.class.getResourceAsStream("areas.csv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(ReferenceAreas::parse)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Row named(String name) {
        return rows().stream()
                .filter(row -> row.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Row parse(String line) {
        String[] cells = line.split(",", -1);
        double[] numbers =
                Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray();
        return new Row(cells[0], Quadrilateral.of(Arrays.copyOf(numbers, 12)), numbers[12], numbers[13], numbers[14]);
    }
}
