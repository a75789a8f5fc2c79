package dev.soapfilm.bench;

import dev.soapfilm.Audit;
import dev.soapfilm.RandomBoundaries;
import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.solve.exact.ExactSolver;
import dev.soapfilm.solve.grid.GridSolver;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.Solver;
import dev.soapfilm.solver.SolverSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Prints the measured errors that docs/accuracy.md quotes. */
public final class Accuracy {
    private static final int RANDOM_EXACT = 10_000;
    private static final int RANDOM_NEWTON = 1000;

    private Accuracy() {}

    public static void main(String[] args) {
        System.out.println(
                "| Method | N | Converged | Median error | Worst error | Median unaided estimate / error | Estimate too low |\n|---|---|---|---|---|---|---|");
        for (Method method : Method.values()) {
            for (int n : method == Method.NEWTON ? List.of(8, 16, 32, 64) : List.of(32)) {
                reference(SolverSettings.DEFAULT.withMethod(method).withN(n));
            }
        }
        randomExact();
        for (int n : List.of(16, 32, 64)) {
            Random random = new Random(n);
            Audit audit = new Audit();
            for (int i = 0; i < RANDOM_NEWTON; i++) {
                audit.check(RandomBoundaries.CUBE.next(random), SolverSettings.DEFAULT.withN(n));
            }
            System.out.println("newton in a cube at N = " + n + " (" + Audit.COLUMNS + "): " + audit.summary());
        }
    }

    private static void reference(SolverSettings settings) {
        List<Double> errors = new ArrayList<>();
        List<Double> slack = new ArrayList<>();
        for (ReferenceAreas.Row row : ReferenceAreas.rows()) {
            Solver solver = settings.method() == Method.EXACT ? new ExactSolver() : GridSolver.unaided(settings);
            Solution solution = solver.solve(row.boundary());
            if (solution.converged()) {
                double error = Math.abs(solution.area() - row.minimalArea());
                errors.add(error / row.minimalArea());
                slack.add(solution.errorEstimate() / error);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d of %d | %.0e | %.0e | %.0f | %d |%n",
                settings.method().key(),
                settings.n(),
                errors.size(),
                ReferenceAreas.rows().size(),
                median(errors),
                Collections.max(errors),
                median(slack),
                slack.stream().filter(ratio -> ratio < 1).count());
    }

    /** Renumbering the corners changes every step of the computation, but not the answer. */
    private static void randomExact() {
        Random random = new Random(1);
        Solver solver = new ExactSolver();
        int solved = 0;
        double slowest = 0;
        double disagreement = 0;
        for (int i = 0; i < RANDOM_EXACT; i++) {
            Quadrilateral q = RandomBoundaries.CUBE.next(random);
            long start = System.nanoTime();
            Solution solution = solver.solve(q);
            slowest = Math.max(slowest, (System.nanoTime() - start) / 1e6);
            Solution again = solver.solve(
                    RandomBoundaries.turned(new Quadrilateral(q.p2(), q.p3(), q.p4(), q.p1()), new Random(i)));
            solved += solution.converged() ? 1 : 0;
            disagreement = Math.max(
                    disagreement,
                    solution.converged() && again.converged() ? Math.abs(again.area() / solution.area() - 1) : 0);
        }
        System.out.printf(
                Locale.ROOT,
                "exact solved %d of %d; slowest %.0f ms; turned and renumbered, the area moved by at most %.0e%n",
                solved,
                RANDOM_EXACT,
                slowest,
                disagreement);
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
