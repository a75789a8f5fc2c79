package dev.soapfilm.bench;

import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.Tools;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Runs Surface Evolver on a reference boundary with many recipes, and keeps its best. */
final class Evolver {
    static final double TARGET = 1e-8;
    private static final double BUDGET_SECONDS = 2;

    /** Refinements and Lagrange order, with the usual winners first. */
    private static final int[][] RECIPES = {
        {1, 5}, {1, 6}, {2, 4}, {1, 4}, {0, 6}, {0, 8}, {2, 3}, {3, 3}, {1, 3}, {2, 2}, {3, 4}, {2, 5}, {1, 8}, {2, 6},
        {4, 3}, {4, 4}
    };

    private static final Pattern REPORT = Pattern.compile("(?m)^AT (\\S+) (\\S+)$");

    /** A relative area error, and the seconds that Evolver's own clock showed on reaching it. */
    record Result(double error, double seconds, String recipe) {}

    private Evolver() {}

    /** The quickest way to the target or, failing that, the smallest error within the budget. */
    static Result best(ReferenceAreas.Row row) throws IOException, InterruptedException {
        Comparator<Result> better = Comparator.<Result>comparingDouble(result -> Math.max(TARGET, result.error()))
                .thenComparingDouble(Result::seconds);
        Result best = new Result(1, BUDGET_SECONDS, "none");
        Path file = Files.createTempFile("soapfilm", ".fe");
        for (int[] recipe : RECIPES) {
            for (boolean climbing : List.of(false, true)) {
                double limit = best.error() <= TARGET ? best.seconds() : BUDGET_SECONDS;
                Files.writeString(file, script(row.boundary(), recipe[0], recipe[1], climbing));
                String output = Tools.run(
                                file.getParent(),
                                "",
                                "timeout",
                                String.valueOf(limit + 0.05),
                                "stdbuf",
                                "-oL",
                                "evolver",
                                file.toString())
                        .output();
                for (MatchResult report : REPORT.matcher(output)
                        .results()
                        .filter(match -> !match.group().contains("n"))
                        .toList()) {
                    Result result = new Result(
                            Math.abs(Double.parseDouble(report.group(1)) / row.minimalArea() - 1),
                            Double.parseDouble(report.group(2)),
                            recipe[0] + " refinements, order " + recipe[1] + (climbing ? " via 2" : ""));
                    best = better.compare(result, best) < 0 ? result : best;
                }
            }
        }
        Files.delete(file);
        return best;
    }

    private static String script(Quadrilateral boundary, int refinements, int order, boolean climbing) {
        StringBuilder script = new StringBuilder("vertices\n");
        for (int k = 0; k < 4; k++) {
            Vec3 corner = boundary.corner(k);
            script.append(k + 1 + " " + corner.x() + " " + corner.y() + " " + corner.z() + " fixed\n");
        }
        script.append(
                "edges\n1 1 2 fixed\n2 2 3 fixed\n3 3 4 fixed\n4 4 1 fixed\nfaces\n1 1 2 3 4\nread\nquiet on; started := clock; g 3;");
        script.append(" r; g 5; u; hessian_seek;".repeat(refinements));
        script.append(climbing ? " lagrange 2; hessian_seek; hessian_seek;" : "")
                .append(" lagrange " + order + ";\n");
        script.append("hessian_seek; quiet off; printf \"AT %.17g %.6f\\n\", total_area, clock - started; quiet on;\n"
                .repeat(6));
        return script.append("quit 0\n").toString();
    }
}
