package dev.soapfilm.bench;

import dev.soapfilm.Soapfilm;
import dev.soapfilm.solver.Film;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.SolverSettings;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Solves seeded wires of every kind, and checks a fifth of them against the same wire run backwards at N = 56. */
public final class WireStress {
    private WireStress() {}

    private record Trial(SeededWire.Kind kind, boolean converged, boolean checked, double error, double estimate) {}

    public static void main(String[] args) {
        int count = args.length == 0 ? 2000 : Integer.parseInt(args[0]);
        List<Trial> trials =
                IntStream.range(0, count).parallel().mapToObj(WireStress::trial).toList();
        System.out.println("| Kind | Wires | Converged | Checked | Worst error | Estimate too low | Over 1000 times |");
        for (SeededWire.Kind kind : SeededWire.Kind.values()) {
            summarise(kind.name(), trials.stream().filter(t -> t.kind() == kind).toList());
        }
        summarise("all", trials);
    }

    private static void summarise(String name, List<Trial> trials) {
        List<Trial> checked = trials.stream().filter(Trial::checked).toList();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %d | %.0e | %d | %d |%n",
                name,
                trials.size(),
                trials.stream().filter(Trial::converged).count(),
                checked.size(),
                checked.stream().mapToDouble(Trial::error).max().orElse(0),
                checked.stream().filter(t -> t.error() > t.estimate()).count(),
                checked.stream()
                        .filter(t -> t.estimate() > Math.max(1e-12, 1000 * t.error()))
                        .count());
    }

    private static Trial trial(int seed) {
        SeededWire seeded = SeededWire.of(seed);
        Film film = Soapfilm.span(seeded.wire());
        if (seed / 10 % 5 != 0 || !film.converged()) {
            return new Trial(seeded.kind(), film.converged(), false, 0, 0);
        }
        Film finer = Soapfilm.span(seeded.backwards(), SolverSettings.DEFAULT.withN(56), FilmListener.NONE);
        return new Trial(
                seeded.kind(),
                true,
                finer.converged() && finer.errorEstimate() <= Math.max(0.5 * film.errorEstimate(), 1e-12 * film.area()),
                Math.abs(film.area() / finer.area() - 1),
                film.errorEstimate() / finer.area());
    }
}
