package dev.soapfilm.bench;

import dev.soapfilm.Audit;
import dev.soapfilm.RandomBoundaries;
import dev.soapfilm.solver.SolverSettings;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Audits many seeded boundaries of every kind, at N from 4 to 32. Arguments name the kinds, if not all; the property
 * stress.boundaries takes only the start of each kind's sequence. */
public final class Stress {
    private static final int BOUNDARIES = Integer.getInteger("stress.boundaries", 100_000);
    private static final int[] SIZES = {4, 6, 8, 11, 12, 16, 16, 24, 32};

    private Stress() {}

    public static void main(String[] args) {
        System.out.println("| Kind | " + Audit.COLUMNS + " |\n" + "|---".repeat(10) + "|");
        Stream<RandomBoundaries> kinds = args.length == 0
                ? Stream.of(RandomBoundaries.values())
                : Stream.of(args).map(RandomBoundaries::valueOf);
        kinds.parallel().forEach(Stress::audit);
    }

    private static void audit(RandomBoundaries kind) {
        Random random = new Random(kind.name().hashCode());
        Audit audit = new Audit();
        for (int i = 0; i < BOUNDARIES / RandomBoundaries.values().length; i++) {
            audit.check(kind.next(random), SolverSettings.DEFAULT.withN(SIZES[i % SIZES.length]));
        }
        System.out.println(
                "| " + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " | " + audit.summary() + " |");
        audit.faults().stream().limit(5).forEach(System.err::println);
    }
}
