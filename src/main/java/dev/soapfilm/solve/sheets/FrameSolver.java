package dev.soapfilm.solve.sheets;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Findings;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.Listeners;
import dev.soapfilm.solve.dip.Dipping;
import dev.soapfilm.solve.mesh.RefinedFilm;
import dev.soapfilm.solve.mesh.Refinement;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solve.sheets.SheetSurface.Known;
import dev.soapfilm.solver.FilmListener;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Relaxes the usual films of a frame, and says so if the frame does not bear them. */
final class FrameSolver {
    private static final int ROUNDS = 10;
    private static final int ROUGH_PARTS = 2;
    private static final int RULED_PARTS = 2;

    /** The points have stopped moving once no line changes by more than this share of itself. */
    private static final double STILL = 0.1;

    /** With one edge under this share of another, the pattern's triangles are too long to resolve the short lines. */
    private static final double THIN = 0.08;

    private final FramePattern pattern;
    private final StepRule rule;
    private final Shrinkage shrinkage;
    private final List<FilmResult.Iterate> iterates = new ArrayList<>();
    private final FilmListener listener;

    FrameSolver(FramePattern pattern, StepRule rule, FilmListener listener) {
        this.pattern = pattern;
        this.rule = rule;
        shrinkage = new Shrinkage(pattern);
        this.listener = Listeners.of(
                (index, residual) -> listener.onStep(iterates.size() + index, residual), listener::isCancelled);
    }

    /** Tetrahedral points that move far distort the triangles, so these are laid afresh until the points stay put. */
    FilmResult solve(int n) {
        SheetLayout layout = pattern.layout(pattern.guess());
        for (int round = 0; round < ROUNDS; round++) {
            RefinedFilm rough = Refinement.evenly(layout.network, layout.base, ROUGH_PARTS, rule, listener);
            FilmResult result = result(layout, rough);
            if (shrinkage
                    .ofLine(((SheetSurface) result.film()).fitted(), Shrinkage.SHORT)
                    .isPresent()) {
                return result;
            }
            SheetLayout before = layout;
            layout = pattern.layout(points(rough));
            if (isNear(before, layout)) {
                break;
            }
        }
        FilmResult result = result(layout, Refinement.of(layout.network, layout.base, n, rule, listener));
        return result.converged() && isThin() ? remeshed(layout, result, n) : result;
    }

    private boolean isThin() {
        DoubleSummaryStatistics lengths = pattern.network().edges().stream()
                .mapToDouble(edge -> edge.at(0).distanceTo(edge.at(1)))
                .summaryStatistics();
        return lengths.getMin() < THIN * lengths.getMax();
    }

    /** The same films on triangles that are sized by the lines near them, if they come to rest so. */
    private FilmResult remeshed(SheetLayout layout, FilmResult slivers, int n) {
        FilmListener silent = Listeners.silent(listener::isCancelled);
        return Dipping.finish(layout.network, layout.base, n, rule, silent, Dipping.UNWATCHED)
                .map(found -> MeshFilms.of(layout.network, found))
                .filter(even -> even.converged()
                        && even.film().topology().equals(slivers.film().topology()))
                .map(even -> {
                    double residual = even.iterates().get(even.iterations()).residual();
                    listener.onStep(0, residual);
                    iterates.add(new FilmResult.Iterate(iterates.size(), residual, even.film()));
                    return even.withIterates(List.copyOf(iterates));
                })
                .orElse(slivers);
    }

    private List<Vec3> points(RefinedFilm film) {
        return IntStream.range(0, pattern.guess().size())
                .mapToObj(film.finest()::position)
                .toList();
    }

    private static boolean isNear(SheetLayout before, SheetLayout after) {
        return before.sheets.tripleLines().stream()
                .allMatch(line -> chord(before, line).distanceTo(chord(after, line))
                        <= STILL * chord(before, line).length());
    }

    private static Vec3 chord(SheetLayout layout, List<Integer> line) {
        return layout.base
                .positions()
                .get(line.get(line.size() - 1))
                .minus(layout.base.positions().get(line.get(0)));
    }

    /** Its iterates follow those of the earlier rounds, and its morphs start from ruled films on the same points. */
    private FilmResult result(SheetLayout layout, RefinedFilm refined) {
        SheetSurface ruled = new SheetSurface(
                layout,
                () -> new FittedSurface(
                        layout.split(RULED_PARTS), pattern.ruled(layout.split(RULED_PARTS), points(refined))),
                null,
                Known.NOTHING);
        FilmResult own = MeshFilms.of(refined, ruled, listener);
        own.iterates()
                .forEach(
                        step -> iterates.add(new FilmResult.Iterate(iterates.size(), step.residual(), step.surface())));
        Optional<String> loss = shrinkage.in(((SheetSurface) own.film()).fitted(), refined.isAtRest());
        boolean converged = own.converged() && loss.isEmpty();
        // Films that would rearrange themselves have an area of which nothing is known.
        return new FilmResult(
                own.film(),
                own.area(),
                converged ? own.errorEstimate() : own.area(),
                FilmResult.Status.of(converged),
                loss.orElse(own.remark()),
                List.copyOf(iterates),
                null,
                converged ? own.findings() : Findings.NONE);
    }
}
