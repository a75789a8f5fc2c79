package dev.soapfilm.bench;

import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.Tools;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Runs Surface Evolver on a reference boundary with many recipes, and keeps its best. */
final class Evolver {
    static final double TARGET = 1e-8;
    private static final double BUDGET_SECONDS = 2;
    private static final int SEEKS = 6;
    private static final int RELOADS = 3;

    /** Keeps freed memory in the process. Faulting it in again can take longer than an easy solve. */
    static final String KEEP_MEMORY = "GLIBC_TUNABLES=glibc.malloc.mmap_max=0:glibc.malloc.trim_threshold=2000000000";

    /** Refinements and Lagrange order, with the usual winners first. */
    private static final int[][] SHAPES = {
        {1, 5}, {1, 6}, {2, 4}, {1, 4}, {0, 6}, {0, 8}, {2, 3}, {3, 3}, {1, 3}, {2, 2}, {3, 4}, {2, 5}, {1, 8}, {2, 6},
        {4, 3}, {4, 4}
    };

    private static final Pattern REPORT = Pattern.compile("(?m)^AT (\\d+) ([-+.e\\d]+) ([.\\d]+)$");
    private static final Comparator<Result> BETTER =
            Comparator.comparingDouble(Result::accuracy).thenComparingDouble(Result::seconds);

    /** {@code seeks} counts the calls of hessian_seek at the final order. */
    record Recipe(int refinements, int order, boolean climbing, int seeks) {
        Recipe withSeeks(int count) {
            return new Recipe(refinements, order, climbing, count);
        }

        String describe() {
            return refinements + " refinements, order " + order + (climbing ? " via 2" : "");
        }
    }

    /** A relative area error, and the seconds that Evolver's own clock showed on reaching it. */
    record Result(double error, double seconds, Recipe recipe) {
        double accuracy() {
            return Math.max(TARGET, error);
        }
    }

    /** The best result in a new process, and the best in one that has solved the boundary before. */
    record Best(Result cold, Result warm) {}

    private Evolver() {}

    /** The quickest way to the target or, failing that, the smallest error within the budget. */
    static Best best(ReferenceAreas.Row row) throws IOException, InterruptedException {
        List<Result> results = new ArrayList<>();
        double limit = BUDGET_SECONDS;
        for (int[] shape : SHAPES) {
            for (boolean climbing : List.of(false, true)) {
                Recipe recipe = new Recipe(shape[0], shape[1], climbing, SEEKS);
                Optional<Result> result =
                        run(row, recipe, 0, limit + 0.05).stream().min(BETTER);
                result.ifPresent(results::add);
                if (result.isPresent() && result.get().error() <= TARGET) {
                    limit = Math.min(limit, result.get().seconds());
                }
            }
        }
        Result cold = Collections.min(results, BETTER);
        for (Result rival : List.copyOf(results)) {
            if (rival.accuracy() <= cold.accuracy() && rival.seconds() <= 2 * cold.seconds()) {
                results.addAll(run(row, rival.recipe(), RELOADS, (RELOADS + 2) * BUDGET_SECONDS));
            }
        }
        return new Best(cold, Collections.min(results, BETTER));
    }

    private static List<Result> run(ReferenceAreas.Row row, Recipe recipe, int reloads, double seconds)
            throws IOException, InterruptedException {
        Path file = Files.createTempFile("soapfilm", ".fe");
        Files.writeString(file, script(row.boundary(), recipe));
        String commands = ("load \"" + file + "\"\n").repeat(reloads) + "quit 0\n";
        String[] command = {
            "env", KEEP_MEMORY, "timeout", String.valueOf(seconds), "stdbuf", "-oL", "evolver", file.toString()
        };
        String output = Tools.run(file.getParent(), commands, command).output();
        discard(file);
        return REPORT.matcher(output)
                .results()
                .map(report -> new Result(
                        Math.abs(Double.parseDouble(report.group(2)) / row.minimalArea() - 1),
                        Double.parseDouble(report.group(3)),
                        recipe.withSeeks(Integer.parseInt(report.group(1)))))
                .toList();
    }

    /** Deletes a datafile, and the dump that Evolver leaves beside it when its time runs out. */
    static void discard(Path file) throws IOException {
        Files.delete(file);
        Files.deleteIfExists(Path.of(file + ".dmp"));
    }

    private static String script(Quadrilateral boundary, Recipe recipe) {
        StringBuilder script = new StringBuilder("vertices\n");
        for (int k = 0; k < 4; k++) {
            Vec3 corner = boundary.corner(k);
            script.append(k + 1 + " " + corner.x() + " " + corner.y() + " " + corner.z() + " fixed\n");
        }
        script.append("edges\n1 1 2 fixed\n2 2 3 fixed\n3 3 4 fixed\n4 4 1 fixed\nfaces\n1 1 2 3 4\n");
        script.append("read\nquiet on; started := clock; g 3;");
        script.append(" r; g 5; u; hessian_seek;".repeat(recipe.refinements()));
        script.append(recipe.climbing() ? " lagrange 2; hessian_seek; hessian_seek;" : "");
        script.append(" lagrange " + recipe.order() + ";\n");
        for (int seek = 1; seek <= recipe.seeks(); seek++) {
            script.append("hessian_seek; quiet off; printf \"AT " + seek
                    + " %.17g %.6f\\n\", total_area, clock - started; quiet on;\n");
        }
        return script.toString();
    }
}
