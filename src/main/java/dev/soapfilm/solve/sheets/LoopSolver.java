package dev.soapfilm.solve.sheets;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmResult.Status;
import dev.soapfilm.film.Findings;
import dev.soapfilm.film.Stability;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.CatenoidBarrier;
import dev.soapfilm.solve.Listeners;
import dev.soapfilm.solve.Patches;
import dev.soapfilm.solve.mesh.Ending;
import dev.soapfilm.solve.mesh.RefinedFilm;
import dev.soapfilm.solve.mesh.Refinement;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solve.sheets.LoopLayouts.Cut;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.LoopChecks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the disc on one loop, or the tube between two, that lies near the comparison surface. */
record LoopSolver(StepRule rule, int n, FilmListener listener) {
    /** The comparison surface is sampled with each side of a layout in at most so many parts, and refined from there. */
    private static final int START_PARTS = 4;

    private record Relaxed(SheetLayout layout, RefinedFilm film) {}

    FilmResult solve(List<Loop> loops) {
        loops.forEach(LoopChecks::requireSpan);
        if (loops.size() == 1) {
            return result(discs(loops), null);
        }
        Relaxed tube = relax(LoopLayouts.tube(loops), Comparisons::positions);
        Relaxed discs = new LoopSolver(StepRule.NEWTON, n, Listeners.silent(listener::isCancelled)).discs(loops);
        boolean snapped =
                tube.film().ending() == Ending.NECK_CLOSES || CatenoidBarrier.forbidsTube(loops.get(0), loops.get(1));
        FilmResult result = result(tube, discs.film().area());
        return snapped ? snapped(result, discs) : result;
    }

    /** A start from the comparison surface can fold beside an inward corner, where the triangles of least area do not. */
    private Relaxed discs(List<Loop> loops) {
        Relaxed fans = relax(LoopLayouts.discs(loops, Cut.FAN), Comparisons::positions);
        if (fans.film().isAtRest()) {
            return fans;
        }
        Relaxed diagonals = relax(LoopLayouts.discs(loops, Cut.DIAGONALS), Triangulation::positions);
        return diagonals.film().isAtRest() ? diagonals : fans;
    }

    private Relaxed relax(SheetLayout coarse, Function<Triangulation, List<Vec3>> start) {
        SheetLayout layout = coarse.finer(Math.max(1, Math.min(START_PARTS, coarse.partsFor(4.0 * n * n) / 4)), start);
        return new Relaxed(layout, Refinement.of(layout.network, layout.base, n, rule, listener));
    }

    private FilmResult result(Relaxed relaxed, @Nullable Area discs) {
        SheetLayout layout = relaxed.layout();
        ChartedSheet comparison = Comparisons.surface(layout, layout.partsFor(4.0 * n * n));
        FilmResult plain = MeshFilms.of(relaxed.film(), comparison, listener);
        Findings findings =
                new Findings(plain.findings().stability(), plain.findings().crossesItself(), discs);
        return new FilmResult(
                plain.film(),
                plain.area(),
                plain.errorEstimate(),
                plain.status(),
                plain.converged()
                        ? findings.remark(plain.area())
                        : plain.remark() + " Try another method, or a larger N.",
                plain.iterates(),
                new FilmResult.Comparison(comparison, Patches.name(layout.network.loops())),
                findings);
    }

    /** The tube's iterates, and then the two discs. */
    private FilmResult snapped(FilmResult tube, Relaxed discs) {
        Area area = discs.film().area();
        ChartedSheet film = new ChartedSheet(
                discs.layout(),
                MeshFilms.fitted(discs.layout(), discs.film().finest()),
                null,
                new SheetSurface.Known(() -> area, null, null, true));
        List<FilmResult.Iterate> iterates = new ArrayList<>(tube.iterates());
        listener.onStep(iterates.size(), 0);
        iterates.add(new FilmResult.Iterate(iterates.size(), 0, film));
        return new FilmResult(
                film,
                area.value(),
                area.errorEstimate(),
                Status.NO_TUBE,
                "No tube spans these loops: its neck closes, and leaves a disc on each.",
                List.copyOf(iterates),
                tube.comparison(),
                new Findings(Stability.UNKNOWN, false, area));
    }
}
