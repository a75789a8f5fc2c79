package dev.soapfilm.solve.sheets;

import static java.util.Objects.requireNonNull;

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
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the disc on one loop, or the tube between two, that lies near the comparison surface. */
record LoopSolver(StepRule rule, int n, FilmListener listener) {
    /** The comparison surface is sampled with each side of a layout in at most so many parts, and refined from there. */
    private static final int START_PARTS = 4;

    private record Attempt(Cut cut, SheetLayout layout, RefinedFilm film) {}

    FilmResult solve(List<Loop> loops) {
        loops.forEach(LoopChecks::requireSpan);
        if (loops.size() == 1) {
            Attempt disc = disc(loops.get(0));
            return result(disc.layout(), disc.film(), null);
        }
        SheetLayout layout = started(LoopLayouts.tube(loops), Comparisons::positions);
        RefinedFilm tube = refine(layout);
        FilmListener silent = Listeners.silent(listener::isCancelled);
        List<Attempt> discs = loops.stream()
                .map(new LoopSolver(StepRule.NEWTON, n, silent)::disc)
                .toList();
        Area first = discs.get(0).film().area(), second = discs.get(1).film().area();
        Area both = new Area(first.value() + second.value(), first.errorEstimate() + second.errorEstimate());
        boolean snapped =
                tube.ending() == Ending.NECK_CLOSES || CatenoidBarrier.forbidsTube(loops.get(0), loops.get(1));
        FilmResult result = result(layout, tube, both);
        return snapped ? snapped(result, loops, discs, both) : result;
    }

    /** A start from the comparison surface can fold beside an inward corner, where the triangles of least area do not. */
    private Attempt disc(Loop loop) {
        Attempt fan = attempt(loop, Cut.FAN);
        if (fan.film().isAtRest()) {
            return fan;
        }
        Attempt diagonals = attempt(loop, Cut.DIAGONALS);
        return diagonals.film().isAtRest() ? diagonals : fan;
    }

    private Attempt attempt(Loop loop, Cut cut) {
        SheetLayout layout = started(
                LoopLayouts.disc(loop, cut), cut == Cut.FAN ? Comparisons::positions : Triangulation::positions);
        return new Attempt(cut, layout, refine(layout));
    }

    private SheetLayout started(SheetLayout coarse, Function<Triangulation, List<Vec3>> positions) {
        return coarse.finer(Math.max(1, Math.min(START_PARTS, coarse.partsFor(4.0 * n * n) / 4)), positions);
    }

    private RefinedFilm refine(SheetLayout layout) {
        return Refinement.of(layout.network, layout.base, n, rule, listener);
    }

    private FilmResult result(SheetLayout layout, RefinedFilm refined, @Nullable Area discs) {
        ChartedSheet comparison = Comparisons.surface(layout, layout.partsFor(4.0 * n * n));
        FilmResult plain =
                MeshFilms.of(refined, (mesh, known) -> comparison.leadingTo(MeshFilms.fitted(layout, mesh), known));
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

    /** The tube's iterates, and then the two discs over one chart. */
    private FilmResult snapped(FilmResult tube, List<Loop> loops, List<Attempt> discs, Area area) {
        SheetLayout layout =
                LoopLayouts.discs(loops, discs.stream().map(Attempt::cut).toList());
        Supplier<FittedSurface> joined = () -> {
            Triangulation triangles = layout.split(layout.partsFor(4.0 * n * n));
            List<Function<Place, Vec3>> halves =
                    discs.stream().map(disc -> positions(disc)).toList();
            int inFirst = (int) IntStream.range(0, layout.base.triangles().size())
                    .filter(triangle -> layout.sheets.sheetOf(triangle) == 0)
                    .count();
            return new FittedSurface(
                    triangles,
                    triangles.atVertices(place -> place.triangle() < inFirst
                            ? halves.get(0).apply(place)
                            : halves.get(1)
                                    .apply(new Place(place.triangle() - inFirst, place.second(), place.third()))));
        };
        ChartedSheet film =
                new ChartedSheet(layout, joined, null, new SheetSurface.Known(() -> area, null, null, true));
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

    /** Where a disc's film is at each place of the few triangles that it was first cut into. */
    private static Function<Place, Vec3> positions(Attempt disc) {
        SheetLayout layout = disc.layout();
        Chart coarse = requireNonNull(LoopLayouts.disc(layout.network.loops().get(0), disc.cut()).chart);
        FittedSurface film = MeshFilms.fitted(layout, disc.film().finest()).get();
        return place -> film.position(requireNonNull(layout.chart).at(coarse.flat(place)));
    }
}
