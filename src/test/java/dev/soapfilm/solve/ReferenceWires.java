package dev.soapfilm.solve;

import static java.lang.Math.cos;
import static java.lang.Math.cosh;
import static java.lang.Math.log;
import static java.lang.Math.sin;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Wires whose areas are known independently; wires.tsv says how. */
public final class ReferenceWires {
    private static final Map<String, Wire> CURVES = Map.of(
            "ellipse", Wire.curve(t -> new Vec3(2 * cos(t), sin(t), 0)),
            "saddle-ring", Wire.curve(t -> new Vec3(cos(t), sin(t), 0.5 * cos(2 * t))),
            "monkey-ring", Wire.curve(t -> new Vec3(cos(t), sin(t), 0.3 * cos(3 * t))),
            "enneper-0.5", enneper(0.5),
            "enneper-0.9", enneper(0.9),
            "scherk-1.2",
                    Wire.curve(t -> new Vec3(1.2 * cos(t), 1.2 * sin(t), log(cos(1.2 * cos(t)) / cos(1.2 * sin(t))))),
            "catenoid-0.5-0.5", Wire.pair(ring(cosh(0.5), -0.5), ring(cosh(0.5), 0.5)),
            "catenoid-1.1-1.1", Wire.pair(ring(cosh(1.1), -1.1), ring(cosh(1.1), 1.1)),
            "catenoid-0.2-1.0", Wire.pair(ring(cosh(0.2), -0.2), ring(cosh(1), 1)));

    private ReferenceWires() {}

    /** The accuracy of the area, and the tolerance that the default N must meet, are relative. */
    public record Row(String name, Wire wire, double area, double accuracy, double tolerance, List<String> formulas) {
        @Override
        public String toString() {
            return name;
        }
    }

    public static Wire ring(double radius, double z) {
        return Wire.curve(t -> new Vec3(radius * cos(t), radius * sin(t), z));
    }

    public static Wire enneper(double r) {
        double third = r * r * r / 3;
        return Wire.curve(
                t -> new Vec3(r * cos(t) - third * cos(3 * t), -r * sin(t) - third * sin(3 * t), r * r * cos(2 * t)));
    }

    public static List<Vec3> points(String text) {
        return Arrays.stream(text.split(" ", -1))
                .map(point -> Arrays.stream(point.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(xyz -> new Vec3(xyz[0], xyz[1], xyz[2]))
                .toList();
    }

    /** A polygon like the table's: corners round a ring, each moved at random. */
    public static Wire seeded(int seed, int corners) {
        java.util.SplittableRandom random = new java.util.SplittableRandom(seed);
        return Wire.polygon(IntStream.range(0, corners)
                .mapToObj(k -> {
                    double angle = 2 * Math.PI * (k + random.nextDouble(-0.3, 0.3)) / corners;
                    double radius = random.nextDouble(0.6, 1.4);
                    return new Vec3(radius * cos(angle), radius * sin(angle), random.nextDouble(-0.7, 0.7));
                })
                .toList());
    }

    public static List<Row> rows() {
        try (java.io.InputStream in = Objects.requireNonNull(ReferenceWires.class.getResourceAsStream("wires.tsv"))) {
            return new String(in.readAllBytes(), java.nio.charset.StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> row(line.split("\t", -1)))
                    .toList();
        } catch (java.io.IOException e) {
            throw new java.io.UncheckedIOException(e);
        }
    }

    private static Row row(String[] cells) {
        Wire wire = CURVES.get(cells[0]);
        for (int k = 5; k < cells.length; k += 2) {
            if (cells[k].equals("--corners")) {
                Wire loop = Wire.polygon(points(cells[k + 1]));
                wire = wire == null ? loop : Wire.pair(wire, loop);
            } else if (cells[k].equals("--arc") && wire instanceof Wire.Polygon polygon) {
                wire = polygon.withArc(
                        cells[k + 1].charAt(0) - '1',
                        points(cells[k + 1].substring(2)).get(0));
            }
        }
        return new Row(
                cells[0],
                Objects.requireNonNull(wire),
                Double.parseDouble(cells[1]),
                Double.parseDouble(cells[2]),
                Double.parseDouble(cells[3]),
                IntStream.range(5, cells.length)
                        .filter(k -> cells[k - 1].equals("--curve"))
                        .mapToObj(k -> cells[k])
                        .toList());
    }
}
