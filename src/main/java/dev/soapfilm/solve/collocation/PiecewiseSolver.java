package dev.soapfilm.solve.collocation;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.film.ChartedSurface;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Findings;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.solve.Examination;
import dev.soapfilm.solve.Listeners;
import dev.soapfilm.solve.WireSolver;
import dev.soapfilm.solve.triangles.FlatNet;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.ConvexShadow;
import dev.soapfilm.wire.FlatArea;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.LoopChecks;
import dev.soapfilm.wire.Network;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Solves on any wire, with polynomials of degree N / 2 on each piece. */
public final class PiecewiseSolver implements WireSolver {
    private static final int SKETCH_DEGREE = 4;

    /** A wire that has moved by more than this share of its size is solved afresh. */
    private static final double NEARBY = 0.3;

    private final int fullDegree;

    public PiecewiseSolver(int n) {
        fullDegree = Math.max(3, (n + 1) / 2);
    }

    /** A rough comparison surface, without a solve or the checks of one. */
    public static ChartedSurface sketch(Network wire) {
        Partition partition = partition(wire.loops());
        Supplier<Polynomials> start = new Lazy<>(() -> NestedDegrees.comparison(partition, SKETCH_DEGREE));
        return new PolynomialSurface(partition, start, start, 0);
    }

    private static Partition partition(List<Loop> loops) {
        loops.forEach(LoopChecks::requireSpan);
        return new Partition(loops);
    }

    @Override
    public Optional<String> obstacle(Network wire) {
        int loops = wire.loops().size();
        return loops == 1 || loops == 2
                ? WireSolver.tooManyCorners("newton", wire)
                : Optional.of(
                        "The method newton finds a single film on one loop or two; for a frame, use pinkall-polthier or dziuk.");
    }

    @Override
    public FilmResult solve(Network wire, @Nullable FilmResult nearby, FilmListener listener) {
        listener.throwIfCancelled();
        List<Loop> loops = wire.loops();
        Partition partition = partition(loops);
        LoopChecks.requireApart(loops, partition.size);
        FilmResult solution = solve(partition, nearby, listener);
        return solution.film() instanceof FlatSurface flat && !ConvexShadow.isCastBy(loops.get(0))
                ? flat(
                        FlatNet.of(loops.get(0), flat.area()),
                        requireNonNull(solution.comparison()).name())
                : solution;
    }

    private FilmResult solve(Partition partition, @Nullable FilmResult nearby, FilmListener listener) {
        int degree = partition.degree(fullDegree);
        Domain domain = partition.domain;
        Supplier<Polynomials> start = new Lazy<>(() -> NestedDegrees.comparison(partition, degree));
        String name = domain instanceof Disc disc
                ? (disc.hasFourEdges() ? "Coons patch" : "harmonic surface")
                : "ruled surface";
        Optional<Area> flat =
                domain.isTube() ? Optional.empty() : FlatArea.of(domain.loops().get(0), partition.size);
        if (flat.isPresent()) {
            return flat(partition, flat.get(), name, listener);
        }
        PiecewiseSurface comparison =
                new PolynomialSurface(partition, start, start, 0, () -> comparisonArea(partition, start.get()));
        Function<DomainPoint, Vec3> guess = guess(partition, nearby);
        NestedDegrees iteration = new NestedDegrees(partition, start, listener);
        Polynomials last = iteration.run(degree, guess);
        Area area = new Area(iteration.area(), iteration.errorEstimate());
        PiecewiseSurface film = new PolynomialSurface(partition, start, () -> last, 1, () -> area);
        PiecewiseSurface discs =
                domain.isTube() ? new TwoDiscs(comparison, disc(domain, 0, listener), disc(domain, 1, listener)) : null;
        PiecewiseSurface shown = discs != null && iteration.snapped ? discs : film;
        // A grid that is too coarse for a wavy wire can make its only film look unstable.
        boolean unstable = iteration.unstable
                && (domain.isTube() || !ConvexShadow.isCastBy(domain.loops().get(0)));
        Findings findings = new Findings(
                !iteration.converged
                        ? dev.soapfilm.film.Stability.UNKNOWN
                        : unstable ? dev.soapfilm.film.Stability.UNSTABLE : dev.soapfilm.film.Stability.STABLE,
                iteration.converged && Examination.crossesItself(film, listener),
                discs == null ? null : discs.area());
        return new FilmResult(
                shown,
                shown.area().value(),
                shown.area().errorEstimate(),
                iteration.snapped ? FilmResult.Status.NO_TUBE : FilmResult.Status.of(iteration.converged),
                remark(iteration, area, findings),
                List.copyOf(iteration.iterates),
                new FilmResult.Comparison(comparison, name),
                findings);
    }

    private Area comparisonArea(Partition partition, Polynomials comparison) {
        double value = comparison.area(2);
        return new Area(
                value,
                4
                                * Math.abs(value
                                        - NestedDegrees.comparison(partition, 3 * comparison.nodes.degree / 4)
                                                .area(1.5))
                        + 1e-13 * value);
    }

    private PiecewiseSurface disc(Domain tube, int loop, FilmListener listener) {
        return (PiecewiseSurface)
                solve(new Partition(List.of(tube.loops().get(loop))), null, Listeners.silent(listener::isCancelled))
                        .film();
    }

    /** The area is exact. A grid is still needed to draw the film, and is found when it is drawn. */
    private FilmResult flat(Partition partition, Area area, String name, FilmListener listener) {
        listener.throwIfCancelled();
        int degree = partition.degree(Math.min(fullDegree, 12));
        Supplier<Polynomials> start = new Lazy<>(() -> NestedDegrees.comparison(partition, degree));
        Supplier<Polynomials> grid =
                new Lazy<>(() -> new NestedDegrees(partition, start, FilmListener.NONE).run(degree, null));
        return flat(new FlatSurface(new PolynomialSurface(partition, grid, grid, 0, () -> area)), name);
    }

    private static FilmResult flat(ChartedSurface film, String name) {
        Area area = film.area();
        return new FilmResult(
                film,
                area.value(),
                area.errorEstimate(),
                FilmResult.Status.CONVERGED,
                "",
                List.of(),
                new FilmResult.Comparison(film, name),
                Findings.SOUND);
    }

    /** The nearby film, carried along with the wire. */
    private static @Nullable Function<DomainPoint, Vec3> guess(Partition partition, @Nullable FilmResult nearby) {
        Domain domain = partition.domain;
        if (nearby == null
                || !nearby.converged()
                || nearby.iterates().isEmpty()
                || !(nearby.film() instanceof PolynomialSurface old)
                || !edges(old.partition.domain).equals(edges(domain))) {
            return null;
        }
        Function<DomainPoint, Vec3> move = place -> domain.start(place).minus(old.partition.domain.start(place));
        boolean close = domain.boundaries().stream().allMatch(z -> Domain.Ring.even(z, 48).turns().stream()
                .allMatch(turn -> move.apply(new DomainPoint(turn, z)).length() < NEARBY * partition.size));
        return close ? place -> old.position(place).plus(move.apply(place)) : null;
    }

    private static List<Integer> edges(Domain domain) {
        return domain.loops().stream().map(loop -> loop.corners().size()).toList();
    }

    private static String remark(NestedDegrees iteration, Area area, Findings findings) {
        if (iteration.snapped) {
            return "No tube exists between these loops: its neck closes, and the film snaps to two discs.";
        }
        if (!iteration.converged) {
            return "The film did not settle. The wire may be too tangled for this grid; try another N or another method.";
        }
        String coarser =
                iteration.coarser ? "The finest grid did not settle, so this is the film of a coarser one. " : "";

        return (coarser + findings.remark(area.value())).strip();
    }
}
