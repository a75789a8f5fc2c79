package dev.soapfilm.solve.collocation;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Findings;
import dev.soapfilm.film.Stability;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.solve.Patches;
import dev.soapfilm.solver.FilmListener;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The search for one wire's film, and the result that it comes to. */
final class Attempt {
    private static final int COLLAPSE_DEGREE = 5;

    /** Waves that may hide this share of the area are worth a remark. */
    private static final double NOTICEABLE = 1e-4;

    private final Partition partition;
    private final int degree;
    private final FilmListener listener;
    private final ComparisonGrids grids;
    private final PiecewiseSurface comparison;
    private final List<GridRelaxation.State> iterates = new ArrayList<>();
    private NestedDegrees.Outcome outcome = NestedDegrees.Outcome.STALLED;
    private @Nullable Polynomials film;
    private Area area = new Area(0, 0);
    private double unresolved;

    Attempt(Partition partition, int degree, FilmListener listener) {
        this.partition = partition;
        this.degree = degree;
        this.listener = listener;
        grids = new ComparisonGrids(partition, degree);
        comparison = grids.surface();
    }

    /** Solves as {@link NestedDegrees#run} does. A second run replaces the first one's film, and adds to its iterates. */
    void run(@Nullable Function<DomainPoint, Vec3> guess, boolean descend) {
        NestedDegrees iteration = new NestedDegrees(partition, iterates, listener);
        film = iteration.run(degree, guess, descend);
        outcome = iteration.outcome();
        unresolved = partition.unresolvedArea(film.nodes.degree);
        area = new Area(iteration.area().value(), iteration.area().errorEstimate() + unresolved);
    }

    /** Where there is no tube, coarse grids still give iterates in which the neck is seen to close. */
    void showCollapse() {
        new NestedDegrees(partition, iterates, listener).run(Math.min(degree, COLLAPSE_DEGREE), null, false);
    }

    boolean converged() {
        return outcome == NestedDegrees.Outcome.SETTLED || outcome == NestedDegrees.Outcome.SETTLED_COARSER;
    }

    boolean neckClosed() {
        return outcome == NestedDegrees.Outcome.NECK_CLOSED;
    }

    PiecewiseSurface comparison() {
        return comparison;
    }

    /** The film without its comparison surface, which sampling it would otherwise solve for. */
    PiecewiseSurface bareFilm() {
        return PolynomialSurface.of(requireNonNull(film), area);
    }

    FilmResult result(Findings findings) {
        Polynomials last = requireNonNull(film);
        Area found = area;
        PiecewiseSurface surface = new PolynomialSurface(partition, grids.fine, new Lazy<>(() -> last), 1, () -> found);
        return result(surface, FilmResult.Status.of(converged()), remark(findings), findings);
    }

    FilmResult result(TwoDiscs discs, FilmResult.Status status, String remark) {
        return result(discs, status, remark, new Findings(Stability.UNKNOWN, false, discs.area()));
    }

    private FilmResult result(PiecewiseSurface surface, FilmResult.Status status, String remark, Findings findings) {
        return new FilmResult(
                surface,
                surface.area().value(),
                surface.area().errorEstimate(),
                status,
                remark,
                IntStream.range(0, iterates.size()).mapToObj(this::iterate).toList(),
                new FilmResult.Comparison(comparison, Patches.name(partition.domain.loops())),
                findings);
    }

    private FilmResult.Iterate iterate(int index) {
        GridRelaxation.State state = iterates.get(index);
        return new FilmResult.Iterate(
                index, state.residual(), new PolynomialSurface(partition, grids.fine, new Lazy<>(state::surface), 1));
    }

    private String remark(Findings findings) {
        if (!converged()) {
            return partition.domain.isTube()
                    ? "No tube settled between these loops, and whether one exists is not known. Try another N or another method."
                    : "The film did not settle. The wire may be too tangled for this grid; try another N or another method.";
        }
        List<String> remarks = new ArrayList<>();
        if (outcome == NestedDegrees.Outcome.SETTLED_COARSER) {
            remarks.add("The finest grid did not settle, so this is the film of a coarser one.");
        }
        if (unresolved > NOTICEABLE * area.value() && unresolved > area.errorEstimate() / 2) {
            remarks.add("The wire has waves too fine for this grid, and the error estimate allows for them.");
        }
        remarks.add(findings.remark(area.value()));
        return String.join(" ", remarks).strip();
    }
}
