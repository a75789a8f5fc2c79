package dev.soapfilm.bench;

import dev.soapfilm.Soapfilm;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.solve.ReferenceWires;
import dev.soapfilm.solve.collocation.PiecewiseSolver;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Times the solver of any wire: with the corners, during a drag, and against Surface Evolver at its accuracy. */
public final class WireRace {
    private static final int[] SIZES = {6, 8, 10, 12, 14, 16, 20, 24, 28, 32, 48, 64};

    private WireRace() {}

    public static void main(String[] args) throws Exception {
        for (int round = 0; round < 4; round++) {
            ReferenceWires.rows().forEach(row -> new PiecewiseSolver(20).solve(row.wire()));
        }
        for (int corners : new int[] {6, 12, 24}) {
            System.out.printf(
                    Locale.ROOT,
                    "Crown of %d corners: %.1f ms%n",
                    corners,
                    millis(() -> Soapfilm.span(crown(corners, 0))));
        }
        drag("octagon", crown(8, 0), crown(8, 0.02));
        drag(
                "two rings",
                Wire.pair(ReferenceWires.ring(1, 0), ReferenceWires.ring(1, 1)),
                Wire.pair(ReferenceWires.ring(1, 0), ReferenceWires.ring(1, 1.02)));
        System.out.println("| Row | Error | Evolver ms | N | ms | Ratio |\n" + "|---".repeat(6) + "|");
        List<Double> ratios = new ArrayList<>();
        for (ReferenceWires.Row row : ReferenceWires.rows()) {
            if (args.length == 0 || List.of(args).contains(row.name())) {
                WireEvolver.best(row)
                        .ifPresentOrElse(
                                evolver -> ratios.add(race(row, evolver)),
                                () -> System.out.println("| " + row + " | Evolver gave no area |"));
            }
        }
        Collections.sort(ratios);
        System.out.printf(Locale.ROOT, "Median ratio %.1f, worst %.1f%n", ratios.get(ratios.size() / 2), ratios.get(0));
    }

    private static double race(ReferenceWires.Row row, WireEvolver.Result evolver) {
        int n = IntStream.of(SIZES)
                .filter(size -> {
                    FilmResult film = new PiecewiseSolver(size).solve(row.wire());
                    return film.converged() && Math.abs(film.area() / row.area() - 1) <= evolver.error();
                })
                .findFirst()
                .orElseThrow();
        double millis = millis(() -> new PiecewiseSolver(n).solve(row.wire()));
        double peer = 1000 * evolver.seconds();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0e | %.1f | %d | %.2f | %.1f |%n",
                row,
                evolver.error(),
                peer,
                n,
                millis,
                peer / millis);
        return peer / millis;
    }

    private static void drag(String name, Wire from, Wire to) {
        PiecewiseSolver solver = new PiecewiseSolver(10);
        FilmResult before = solver.solve(from);
        System.out.printf(
                Locale.ROOT,
                "Dragging %s at N = 10: solve %.1f ms, mesh %.1f ms%n",
                name,
                millis(() -> solver.solve(Network.of(to), before, FilmListener.NONE)),
                millis(() -> before.film().mesh(24, () -> {})));
    }

    private static Wire crown(int corners, double lift) {
        return Wire.polygon(IntStream.range(0, corners)
                .mapToObj(k -> new Vec3(
                        Math.cos(2 * Math.PI * k / corners),
                        Math.sin(2 * Math.PI * k / corners),
                        (k % 2 * 4.0 - 2) / corners + (k == 0 ? lift : 0)))
                .toList());
    }

    /** The least processor time of several runs. */
    private static double millis(Runnable task) {
        java.lang.management.ThreadMXBean clock = java.lang.management.ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (long spent = 0; spent < 200_000_000; ) {
            long start = clock.getCurrentThreadCpuTime();
            task.run();
            long taken = clock.getCurrentThreadCpuTime() - start;
            least = Math.min(least, taken);
            spent += taken;
        }
        return least / 1e6;
    }
}
