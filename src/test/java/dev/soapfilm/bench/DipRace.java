package dev.soapfilm.bench;

import com.sun.management.ThreadMXBean;
import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.solve.ReferenceDips;
import dev.soapfilm.solve.dip.Dipping;
import dev.soapfilm.solve.mesh.RefinedFilm;
import dev.soapfilm.solve.mesh.Refinement;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Races the reference dips against Surface Evolver in processor time, and shows how the cost grows with the triangles. */
public final class DipRace {
    private static final double TARGET = 1e-5;
    private static final int[] SIZES = {4, 8, 12, 16, 24, 32};

    private DipRace() {}

    /** The arguments, if there are any, name the rows to run. */
    public static void main(String[] args) throws IOException, InterruptedException {
        List<ReferenceDips.Row> rows = ReferenceDips.rows().stream()
                .filter(row -> args.length == 0 || List.of(args).contains(row.name()))
                .toList();
        Map<Network, BaseMesh> warmUp = new HashMap<>();
        rows.forEach(row -> warmUp.put(row.network(), dip(row)));
        for (double end = millis() + 4000; millis() < end; ) {
            warmUp.forEach((network, base) -> refine(network, base, 4));
        }
        System.out.println("| Wire | Triangles | Evolver ms | Recipe | Extrapolating ms | Refining ms | N | Ratio"
                + " | From the wire ms | Ratio |\n" + "|---".repeat(10) + "|");
        List<double[]> ratios = new ArrayList<>();
        for (ReferenceDips.Row row : rows) {
            ratios.add(race(row));
        }
        System.out.printf(
                Locale.ROOT,
                "Median ratios: %.1f from the mesh, %.1f from the wire, %.1f from the mesh if Evolver extrapolates%n",
                median(ratios, 0),
                median(ratios, 1),
                median(ratios, 2));
        growth(rows.get(0));
    }

    private static double[] race(ReferenceDips.Row row) throws IOException, InterruptedException {
        Network network = row.network();
        BaseMesh base = dip(row);
        // The first dip may find a film that the table lacks.
        double own = refine(network, base, 32).area().value();
        double known = row.nearest(own).area();
        double area = Math.abs(own / known - 1) < 1e-4 ? known : own;
        int n = IntStream.of(SIZES)
                .filter(size -> Math.abs(refine(network, base, size).area().value() / area - 1) <= TARGET)
                .findFirst()
                .orElseThrow();
        DipEvolver evolver = new DipEvolver(row, base, area, TARGET);
        DipEvolver.Result rival = evolver.best();
        double extrapolating = evolver.extrapolated().millis();
        double refining = leastMillis(() -> refine(network, base, n));
        double whole = leastMillis(() -> refine(network, dip(row), n));
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.1f | %s | %.1f | %.2f | %d | %.1f | %.1f | %.1f |%n",
                row.name(),
                base.triangles().size(),
                rival.millis(),
                rival.recipe(),
                extrapolating,
                refining,
                n,
                rival.millis() / refining,
                whole,
                rival.millis() / whole);
        return new double[] {rival.millis() / refining, rival.millis() / whole, extrapolating / refining};
    }

    private static void growth(ReferenceDips.Row row) {
        Network network = row.network();
        BaseMesh base = dip(row);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        System.out.println("| Triangles on " + row.name() + " | ms | µs each | Bytes allocated for each |\n"
                + "|---".repeat(4) + "|");
        for (int parts : new int[] {4, 8, 16}) {
            Runnable solve = () -> Refinement.evenly(network, base, parts, StepRule.NEWTON, FilmListener.NONE);
            long before = threads.getCurrentThreadAllocatedBytes();
            solve.run();
            long bytes = threads.getCurrentThreadAllocatedBytes() - before;
            int triangles = parts * parts * base.triangles().size();
            double millis = leastMillis(solve);
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %.1f | %.2f | %d |%n",
                    triangles,
                    millis,
                    1000 * millis / triangles,
                    bytes / triangles);
        }
    }

    private static BaseMesh dip(ReferenceDips.Row row) {
        Network network = row.network();
        BaseMesh film =
                Dipping.first(network, FilmListener.NONE, Dipping.UNWATCHED).orElseThrow();
        return row.bubble().isEmpty()
                ? film
                : Dipping.blow(network, film, row.bubble().getAsDouble(), null, FilmListener.NONE, Dipping.UNWATCHED)
                        .orElseThrow();
    }

    private static RefinedFilm refine(Network network, BaseMesh base, int n) {
        return Refinement.of(network, base, n, StepRule.NEWTON, FilmListener.NONE);
    }

    /** The least of at least two runs. */
    private static double leastMillis(Runnable run) {
        double least = Double.POSITIVE_INFINITY;
        double end = millis() + 200;
        for (int count = 0; count < 2 || millis() < end; count++) {
            double start = millis();
            run.run();
            least = Math.min(least, millis() - start);
        }
        return least;
    }

    private static double millis() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
    }

    /** Leaves out the rows on which Evolver never got there. */
    private static double median(List<double[]> rows, int column) {
        double[] ratios = rows.stream()
                .mapToDouble(row -> row[column])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return ratios.length == 0 ? Double.NaN : (ratios[(ratios.length - 1) / 2] + ratios[ratios.length / 2]) / 2;
    }
}
