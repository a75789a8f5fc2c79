package dev.soapfilm.bench;

import dev.soapfilm.Audit;
import dev.soapfilm.RandomBoundaries;
import dev.soapfilm.solver.SolverSettings;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Audits many seeded boundaries of every kind, at N from 4 to 32. Arguments name the kinds, if not all. */
public final class Stress {
    private static final int[] SIZES = {4, 6, 8, 11, 12, 16, 16, 24, 32};

    private Stress() {}

    public static void main(String[] args) {
        int each = 100_000 / RandomBoundaries.values().length;
        System.out.println(
                "| Kind | Boundaries | Refused as collinear | Not converged | No exact answer | Worst error / estimate | Faults |");
        System.out.println("|---|---|---|---|---|---|---|");
        for (RandomBoundaries kind : args.length == 0
                ? List.of(RandomBoundaries.values())
                : Stream.of(args).map(RandomBoundaries::valueOf).toList()) {
            Random random = new Random(kind.name().hashCode());
            Audit audit = new Audit();
            for (int i = 0; i < each; i++) {
                audit.check(kind.next(random), SolverSettings.DEFAULT.withN(SIZES[i % SIZES.length]));
            }
            System.out.println(
                    "| " + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " | " + audit.summary() + " |");
            audit.faults().stream().limit(5).forEach(System.err::println);
        }
    }
}
