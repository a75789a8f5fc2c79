package dev.soapfilm.bench;

import dev.soapfilm.Soapfilm;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.solver.Film;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.wire.ReferenceWires;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Solves seeded polygons of 5 to 10 corners, and checks every fifth against the same wire reversed at N = 44. */
public final class WireStress {
    private WireStress() {}

    private record Trial(boolean converged, boolean remarked, boolean checked, double error, double estimate) {}

    public static void main(String[] args) {
        int count = args.length == 0 ? 2000 : Integer.parseInt(args[0]);
        List<Trial> trials =
                IntStream.range(0, count).parallel().mapToObj(WireStress::trial).toList();
        List<Trial> checked = trials.stream().filter(Trial::checked).toList();
        System.out.printf(
                Locale.ROOT,
                "%d wires: %d converged, %d with a remark, %d checked; estimate too low on %d, over 1000 times the error on %d; worst error %.0e%n",
                count,
                trials.stream().filter(Trial::converged).count(),
                trials.stream().filter(Trial::remarked).count(),
                checked.size(),
                checked.stream().filter(t -> t.error() > t.estimate()).count(),
                checked.stream()
                        .filter(t -> t.estimate() > Math.max(1e-12, 1000 * t.error()))
                        .count(),
                checked.stream().mapToDouble(Trial::error).max().orElse(0));
    }

    private static Trial trial(int seed) {
        Wire.Polygon wire = (Wire.Polygon) ReferenceWires.seeded(seed, 5 + seed % 6);
        Film film = Soapfilm.span(wire);
        if (seed % 5 != 0) {
            return new Trial(film.converged(), !film.remark().isEmpty(), false, 0, 0);
        }
        List<Vec3> relabelled = new ArrayList<>(wire.corners());
        Collections.reverse(relabelled);
        Film finer = Soapfilm.span(Wire.polygon(relabelled), SolverSettings.DEFAULT.withN(44), FilmListener.NONE);
        return new Trial(
                film.converged(),
                !film.remark().isEmpty(),
                film.converged() && finer.converged(),
                Math.abs(film.area() / finer.area() - 1),
                film.errorEstimate() / finer.area());
    }
}
