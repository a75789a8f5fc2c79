package dev.soapfilm.bench;

import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.Soapfilm;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolverSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times newton and exact against Surface Evolver on every reference row, at the accuracy that Evolver reached. */
public final class Race {
    private static final int[] SIZES = {
        4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 24, 28, 32, 40, 48, 56, 64, 80, 96, 112, 128
    };

    private Race() {}

    private record Line(String name, double cold, double warm, double newton, double exact) {}

    public static void main(String[] args) throws Exception {
        for (int round = 0; round < 3; round++) {
            for (String n : List.of("6", "10", "32", "exact")) {
                millis("irregular " + n, 300);
            }
        }
        System.out.println(
                "| Row | Error | Evolver ms, cold | warm | Recipe | N | newton ms | Ratio | exact ms | Ratio |\n"
                        + "|---".repeat(10) + "|");
        List<Line> lines = new ArrayList<>();
        for (ReferenceAreas.Row row : ReferenceAreas.rows()) {
            if (args.length == 0 || List.of(args).contains(row.name())) {
                lines.add(race(row));
            }
        }
        summarise("newton, Evolver warm", lines, line -> line.warm() / line.newton(), 1);
        summarise("exact, Evolver warm", lines, line -> line.warm() / line.exact(), 20);
        summarise("newton, Evolver cold", lines, line -> line.cold() / line.newton(), 1);
        summarise("exact, Evolver cold", lines, line -> line.cold() / line.exact(), 20);
    }

    private static Line race(ReferenceAreas.Row row) throws Exception {
        Evolver.Best evolver = Evolver.best(row);
        double target = evolver.warm().accuracy();
        OptionalInt n = IntStream.of(SIZES)
                .filter(size -> {
                    Solution solution =
                            Soapfilm.solver(SolverSettings.DEFAULT.withN(size)).solve(row.boundary());
                    return solution.converged() && Math.abs(solution.area() / row.minimalArea() - 1) <= target;
                })
                .findFirst();
        double newton = n.isPresent() ? millis(row.name() + " " + n.getAsInt(), 80) : Double.POSITIVE_INFINITY;
        double exact = millis(row.name() + " exact", 80);
        double cold = 1000 * evolver.cold().seconds();
        double peer = 1000 * evolver.warm().seconds();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0e | %.1f | %.1f | %s | %s | %.3f | %.1f | %.3f | %.0f |%n",
                row.name(),
                target,
                cold,
                peer,
                evolver.warm().recipe().describe(),
                n.isPresent() ? n.getAsInt() : "over 128",
                newton,
                peer / newton,
                exact,
                peer / exact);
        return new Line(row.name(), cold, peer, newton, exact);
    }

    private static double millis(String task, int iterationMillis) throws RunnerException {
        TimeValue time = TimeValue.milliseconds(iterationMillis);
        return new Runner(new OptionsBuilder()
                        .include(SolverBenchmark.class.getSimpleName())
                        .param("task", task)
                        .forks(0)
                        .warmupIterations(2)
                        .warmupTime(time)
                        .measurementIterations(3)
                        .measurementTime(time)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
    }

    private static void summarise(String method, List<Line> lines, ToDoubleFunction<Line> ratio, int floor) {
        List<Line> sorted =
                lines.stream().sorted(Comparator.comparingDouble(ratio)).toList();
        System.out.printf(
                Locale.ROOT,
                "%s: median ratio %.0f on %s, worst %.2f on %s, under %d on %s%n",
                method,
                ratio.applyAsDouble(sorted.get(sorted.size() / 2)),
                sorted.get(sorted.size() / 2).name(),
                ratio.applyAsDouble(sorted.get(0)),
                sorted.get(0).name(),
                floor,
                sorted.stream()
                        .filter(line -> ratio.applyAsDouble(line) < floor)
                        .map(Line::name)
                        .toList());
    }
}
