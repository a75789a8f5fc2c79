package dev.soapfilm.bench;

import dev.soapfilm.Tools;
import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.BaseMesh.Anchor;
import dev.soapfilm.film.BaseMesh.Stop;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.ReferenceDips;
import dev.soapfilm.wire.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Hands Surface Evolver a coarse film, and finds its quickest recipe to an accuracy. */
final class DipEvolver {
    private static final Pattern REPORT = Pattern.compile("(?m)^AT ([-+.e\\d]+) ([.\\d]+)$");
    private static final String PRINT = " quiet off; printf \"AT %%.17g %%.6f\\n\", %s, clock - started; quiet on;\n";
    private static final String BUDGET_SECONDS = "1.5";
    private static final int STEPS = 3;

    /** What comes before the steps. A recipe that refines is far slower, and is tried only if the others fail. */
    private static final List<String> MODELS = List.of(
            "lagrange 2", "quadratic", "lagrange 3", "lagrange 4", "r; hessian; lagrange 2", "r; hessian; lagrange 3");

    private final String model;
    private final double area;
    private final double target;

    record Result(double millis, String recipe) {
        static final Result NONE = new Result(Double.POSITIVE_INFINITY, "none");

        Result orQuicker(Result other) {
            return other.millis < millis ? other : this;
        }
    }

    DipEvolver(ReferenceDips.Row row, BaseMesh base, double area, double target) {
        // Evolver refuses a Hessian until a plain step has set the pressures.
        model = model(row, base) + "read\nquiet on;" + (base.bubbles().isEmpty() ? "" : " g 1;");
        this.area = area;
        this.target = target;
    }

    /** The quickest way to a mesh whose own area is accurate enough. */
    Result best() throws IOException, InterruptedException {
        Result best = Result.NONE;
        for (String recipe : MODELS) {
            if (recipe.startsWith("r;") && Double.isFinite(best.millis())) {
                break;
            }
            for (String step : List.of("hessian", "hessian_seek")) {
                String steps = (" if clock - started < " + Math.min(1, best.millis() / 1000) + " then { " + step + ";"
                                + PRINT.formatted("total_area") + "};")
                        .repeat(STEPS);
                best = best.orQuicker(run(recipe + ";" + steps, recipe + "; " + step));
            }
        }
        return best;
    }

    /** The same if a script gives it our way of extrapolating from flat triangles. */
    Result extrapolated() throws IOException, InterruptedException {
        String level = "before := total_area; r; hessian;" + PRINT.formatted("(4 * total_area - before) / 3");
        return run(level.repeat(2), "extrapolated");
    }

    /** Runs in a new process and again after a reload. Reading the datafile is not timed. */
    private Result run(String commands, String recipe) throws IOException, InterruptedException {
        Path file = Files.createTempFile("soapfilm", ".fe");
        Files.writeString(file, model + " started := clock; " + commands + "\n");
        String[] command = {
            "env", Evolver.KEEP_MEMORY, "timeout", BUDGET_SECONDS, "stdbuf", "-oL", "evolver", file.toString()
        };
        String output = Tools.run(file.getParent(), "load \"" + file + "\"\nquit 0\n", command)
                .output();
        Evolver.discard(file);
        return REPORT.matcher(output)
                .results()
                .filter(found -> Math.abs(Double.parseDouble(found.group(1)) / area - 1) <= target)
                .map(found -> new Result(1000 * Double.parseDouble(found.group(2)), recipe))
                .reduce(Result.NONE, Result::orQuicker);
    }

    private static String model(ReferenceDips.Row row, BaseMesh base) {
        List<String> curves = IntStream.range(1, row.args().size())
                .filter(k -> row.args().get(k - 1).equals("--curve"))
                .mapToObj(row.args()::get)
                .toList();
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < curves.size(); k++) {
            String[] xyz = curves.get(k).replaceAll("\\bt\\b", "p1").split(",", -1);
            text.append("boundary %d parameters 1\nx1: %s\nx2: %s\nx3: %s\n".formatted(k + 1, xyz[0], xyz[1], xyz[2]));
        }
        text.append("vertices\n");
        for (int k = 0; k < base.positions().size(); k++) {
            Vec3 p = base.positions().get(k);
            Anchor anchor = base.anchors().get(k);
            text.append(k + 1)
                    .append(
                            anchor == null || curves.isEmpty()
                                    ? " " + p.x() + " " + p.y() + " " + p.z()
                                    : " " + 2 * Math.PI * anchor.t() + " boundary " + (anchor.edge() + 1))
                    .append(anchor == null ? "\n" : " fixed\n");
        }
        text.append(edgesAndFaces(base, alongWire(row.network(), base, !curves.isEmpty())));
        text.append(base.bubbles().isEmpty() ? "" : "bodies\n");
        for (int k = 0; k < base.bubbles().size(); k++) {
            List<Integer> sides = base.bubbles().get(k).sides();
            text.append(k + 1);
            IntStream.range(0, sides.size())
                    .filter(face -> sides.get(face) != 0)
                    .forEach(face -> text.append(" ")
                            .append(sides.get(face) * (face + 1))
                            .append(" \\\n"));
            text.append(" volume " + base.bubbles().get(k).volume() + "\n");
        }
        return text.toString();
    }

    /** What the datafile says of each pair of vertices that follow each other on the wire. */
    private static Map<Set<Integer>, String> alongWire(Network network, BaseMesh base, boolean curved) {
        Map<Set<Integer>, String> attributes = new HashMap<>();
        List<List<Stop>> stops = BaseMesh.stops(base.anchors(), network.edges());
        for (int edge = 0; edge < stops.size(); edge++) {
            for (int k = 1; k < stops.get(edge).size(); k++) {
                attributes.put(
                        Set.of(
                                stops.get(edge).get(k - 1).vertex(),
                                stops.get(edge).get(k).vertex()),
                        curved ? " boundary " + (edge + 1) + " fixed" : " fixed");
            }
        }
        return attributes;
    }

    private static String edgesAndFaces(BaseMesh base, Map<Set<Integer>, String> alongWire) {
        Map<Set<Integer>, Integer> numbers = new HashMap<>();
        StringBuilder edges = new StringBuilder("edges\n");
        StringBuilder faces = new StringBuilder("faces");
        for (int side = 0; side < 3 * base.triangles().size(); side++) {
            int from = base.triangles().get(side / 3).corner(side);
            int to = base.triangles().get(side / 3).corner(side + 1);
            Set<Integer> ends = Set.of(from, to);
            if (numbers.putIfAbsent(ends, numbers.size() + 1) == null) {
                edges.append("%d %d %d%s\n"
                        .formatted(
                                numbers.size(),
                                Math.min(from, to) + 1,
                                Math.max(from, to) + 1,
                                alongWire.getOrDefault(ends, "")));
            }
            faces.append(side % 3 == 0 ? "\n" + (side / 3 + 1) : "")
                    .append(from < to ? " " : " -")
                    .append(numbers.get(ends));
        }
        return edges.append(faces).append('\n').toString();
    }
}
