package dev.soapfilm.bench;

import dev.soapfilm.Tools;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.ReferenceWires;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.Turns;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Runs Surface Evolver on a reference wire with several recipes, and keeps its best. */
final class WireEvolver {
    private static final String BUDGET_SECONDS = "0.7";

    /** Refinements and Lagrange order. */
    private static final int[][] RECIPES = {{0, 6}, {1, 4}, {1, 6}, {2, 3}, {2, 4}, {3, 3}};

    private static final Pattern REPORT = Pattern.compile("(?m)^AT ([-+.e\\d]+) ([.\\d]+)$");

    /** A relative area error, no less than the target, and the seconds on Evolver's own clock. */
    record Result(double error, double seconds) {}

    private final StringBuilder boundaries = new StringBuilder();
    private final StringBuilder vertices = new StringBuilder("vertices\n");
    private final StringBuilder edges = new StringBuilder("edges\n");
    private final StringBuilder faces = new StringBuilder("faces\n");

    /** A cone over one loop, or a band between two that run alike. Curved edges follow their exact formulas. */
    private WireEvolver(ReferenceWires.Row row) {
        List<Loop> loops = Network.of(row.wire()).loops();
        int n = loops.get(0).corners().isEmpty() ? 8 : loops.get(0).edges();
        Vec3 centre = Vec3.ZERO;
        for (int k = 0; k < n * loops.size(); k++) {
            Loop loop = loops.get(k / n);
            int id = k + 1;
            String ends = id + " " + id + " " + (k / n * n + id % n + 1);
            Vec3 point = loop.at((double) (k % n) / n);
            centre = centre.plus(1.0 / n, point);
            if (loop.corners().isEmpty() || !loop.isStraight(k % n)) {
                String[] xyz = loop.corners().isEmpty() ? curve(row.formulas().get(k / n), k % n, n) : arc(loop, k % n);
                boundaries.append("boundary " + id + " parameters 1\nx1: " + xyz[0] + "\nx2: " + xyz[1] + "\nx3: "
                        + xyz[2] + "\n");
                vertices.append(id + " 0 boundary " + id + " fixed\n");
                edges.append(ends + " boundary " + id + " fixed\n");
            } else {
                vertices.append(id + " " + point.x() + " " + point.y() + " " + point.z() + " fixed\n");
                edges.append(ends + " fixed\n");
            }
        }
        int rim = n * loops.size();
        if (loops.size() == 1) {
            vertices.append((n + 1) + " " + centre.x() + " " + centre.y() + " " + centre.z() + "\n");
        }
        for (int id = 1; id <= n; id++) {
            edges.append((rim + id) + " " + id + " " + (n + (loops.size() == 1 ? 1 : id)) + "\n");
            faces.append(id + " " + id + " " + (rim + id % n + 1) + (loops.size() == 1 ? "" : " -" + (n + id)) + " -"
                    + (rim + id) + "\n");
        }
    }

    private static String[] curve(String formula, int edge, int count) {
        return formula.replace("ln", "log")
                .replaceAll("\\bt\\b", "((p1+" + edge + ")*2*pi/" + count + ")")
                .split(",", -1);
    }

    private static String[] arc(Loop loop, int edge) {
        Vec3 from = loop.at(edge, 0), middle = loop.at(edge, 0.5), to = loop.at(edge, 1);
        double angle = 2 * Turns.at(from, middle, to);
        Vec3 centre = middle.plus(
                from.distanceTo(to) / 2 / Math.sin(angle / 2),
                from.towards(to, 0.5).minus(middle).unit());
        Vec3 a = from.minus(centre).times(1 / Math.sin(angle)),
                b = to.minus(centre).times(1 / Math.sin(angle));
        return IntStream.range(0, 3)
                .mapToObj(k -> "(" + centre.coordinate(k) + ")+(" + a.coordinate(k) + ")*sin(" + angle + "*(1-p1))+("
                        + b.coordinate(k) + ")*sin(" + angle + "*p1)")
                .toArray(String[]::new);
    }

    /** The quickest way to the target or, failing that, the smallest error within the budget. */
    static Optional<Result> best(ReferenceWires.Row row) throws java.io.IOException, InterruptedException {
        WireEvolver model = new WireEvolver(row);
        List<Result> results = new ArrayList<>();
        Path file = Files.createTempFile("soapfilm", ".fe");
        for (int[] recipe : RECIPES) {
            Files.writeString(
                    file,
                    "" + model.boundaries + model.vertices + model.edges + model.faces
                            + "read\nquiet on; started := clock; g 3;" + " r; g 5; u; hessian_seek;".repeat(recipe[0])
                            + " lagrange " + recipe[1] + ";\n"
                            + "hessian_seek; quiet off; printf \"AT %.17g %.6f\\n\", total_area, clock - started; quiet on;\n"
                                    .repeat(6));
            String output = Tools.run(
                            file.getParent(),
                            "quit 0\n",
                            "timeout",
                            BUDGET_SECONDS,
                            "stdbuf",
                            "-oL",
                            "evolver",
                            file.toString())
                    .output();
            REPORT.matcher(output)
                    .results()
                    .forEach(report -> results.add(new Result(
                            Math.max(Evolver.TARGET, Math.abs(Double.parseDouble(report.group(1)) / row.area() - 1)),
                            Double.parseDouble(report.group(2)))));
        }
        Evolver.discard(file);
        return results.stream().min(Comparator.comparingDouble(Result::error).thenComparingDouble(Result::seconds));
    }
}
