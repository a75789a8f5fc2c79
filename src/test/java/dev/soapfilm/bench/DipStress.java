package dev.soapfilm.bench;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.solve.dip.Dipping;
import dev.soapfilm.solve.dip.Found;
import dev.soapfilm.solve.dip.Laws;
import dev.soapfilm.solve.dip.RandomWires;
import dev.soapfilm.solve.mesh.RefinedFilm;
import dev.soapfilm.solve.mesh.Refinement;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Looks for the least film on seeded wires. Each is held to Plateau's laws, and a fifth to its own refinement at twice
 * the N. The arguments are the number of wires, and the first seed.
 */
public final class DipStress {
    private DipStress() {}

    /** The estimate is a share of the area, and infinite if there is no film. */
    private record Trial(String kind, double estimate, List<String> faults) {}

    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        int first = args.length > 1 ? Integer.parseInt(args[1]) : 0;
        List<Trial> trials =
                IntStream.range(first, first + count).mapToObj(DipStress::trial).toList();
        System.out.println("| Kind | Wires | With a film | Estimate under 1e-3 | Worst estimate | False |");
        trials.stream()
                .map(Trial::kind)
                .distinct()
                .forEach(kind -> summarise(
                        kind,
                        trials.stream()
                                .filter(trial -> trial.kind().equals(kind))
                                .toList()));
        summarise("all", trials);
    }

    private static void summarise(String name, List<Trial> trials) {
        List<Double> estimates =
                trials.stream().map(Trial::estimate).filter(Double::isFinite).toList();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %d | %.0e | %d |%n",
                name,
                trials.size(),
                estimates.size(),
                estimates.stream().filter(estimate -> estimate < 1e-3).count(),
                estimates.stream().max(Double::compare).orElse(0.0),
                trials.stream().filter(trial -> !trial.faults().isEmpty()).count());
    }

    private static Trial trial(int seed) {
        Network wire = RandomWires.of(seed);
        Found film =
                Dipping.least(wire, Refinement.DEFAULT_N, FilmListener.NONE).orElse(null);
        if (film == null) {
            System.out.println("Seed " + seed + " has no film.");
            return new Trial(RandomWires.kind(seed), Double.POSITIVE_INFINITY, List.of());
        }
        List<String> faults = new ArrayList<>(Laws.broken(wire, film));
        Area area = film.refined().area();
        if (seed % 5 == 0) {
            RefinedFilm finer =
                    Refinement.of(wire, film.base(), 2 * Refinement.DEFAULT_N, StepRule.NEWTON, FilmListener.NONE);
            if (!finer.isAtRest()) {
                faults.add("no rest on finer triangles");
            } else if (Math.abs(finer.area().value() - area.value())
                    > area.errorEstimate() + finer.area().errorEstimate()) {
                faults.add("an area outside its estimate");
            }
        }
        if (!faults.isEmpty()) {
            System.out.println("Seed " + seed + " has " + String.join(", ", faults) + ".");
        }
        return new Trial(RandomWires.kind(seed), area.errorEstimate() / area.value(), faults);
    }
}
