package dev.soapfilm.solve.collocation;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.film.ChartedSurface;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Findings;
import dev.soapfilm.film.Stability;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.solve.CatenoidBarrier;
import dev.soapfilm.solve.Examination;
import dev.soapfilm.solve.Listeners;
import dev.soapfilm.solve.Patches;
import dev.soapfilm.solve.WireSolver;
import dev.soapfilm.solve.sheets.DiscMesh;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.ConvexShadow;
import dev.soapfilm.wire.FlatArea;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.LoopChecks;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Solves on any wire, with polynomials of degree N / 2 on each piece. */
public final class PiecewiseSolver implements WireSolver {
    private static final int SKETCH_DEGREE = 4;
    private static final int FLAT_DEGREE = 12;

    /** A wire that has moved by more than this share of its size is solved afresh. */
    private static final double NEARBY = 0.3;

    private final int fullDegree;

    public PiecewiseSolver(int n) {
        fullDegree = Math.max(3, (n + 1) / 2);
    }

    /** A rough comparison surface, without a solve or the checks of one. */
    public static ChartedSurface sketch(Network wire) {
        return new ComparisonGrids(partition(wire.loops()), SKETCH_DEGREE).surface();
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

        return partition.domain instanceof Tube tube
                ? solveTube(partition, tube, nearby, listener)
                : withinItsWire(solveDisc(partition, nearby, listener), loops.get(0));
    }

    private static FilmResult withinItsWire(FilmResult result, Loop loop) {
        if (!(result.film() instanceof FlatSurface flat) || ConvexShadow.isCastBy(loop)) {
            return result;
        }
        ChartedSurface triangles = DiscMesh.flat(loop);
        return flat(
                new ConcaveFlatSurface(triangles, flat.area(), flat.forces()),
                requireNonNull(result.comparison()).name());
    }

    private FilmResult solveDisc(Partition partition, @Nullable FilmResult nearby, FilmListener listener) {
        Loop loop = partition.domain.loops().get(0);
        Attempt attempt = new Attempt(partition, partition.degree(fullDegree), listener);
        Optional<Area> flat = FlatArea.of(loop, partition.size);
        if (flat.isPresent()) {
            return flat(flatSurface(partition, flat.get()), Patches.name(List.of(loop)));
        }
        attempt.run(guess(partition, nearby), false);
        return attempt.result(
                attempt.converged() ? Examination.ofDisc(attempt.bareFilm(), loop, listener) : Findings.NONE);
    }

    private FilmResult solveTube(Partition partition, Tube tube, @Nullable FilmResult nearby, FilmListener listener) {
        Attempt attempt = new Attempt(partition, fullDegree, listener);
        List<Loop> loops = tube.loops();
        TwoDiscs discs = new TwoDiscs(attempt.comparison(), disc(loops.get(0), listener), disc(loops.get(1), listener));
        if (CatenoidBarrier.forbidsTube(loops.get(0), loops.get(1))) {
            attempt.showCollapse();
            return attempt.result(
                    discs,
                    FilmResult.Status.NO_TUBE,
                    "No tube exists between these loops: its neck closes, and the film snaps to two discs.");
        }
        attempt.run(guess(partition, nearby), false);
        Findings findings = examine(attempt, discs, listener);
        if (findings.unstable()) {
            // Two loops often bear a stable tube and a narrower unstable one, and acceleration may find either.
            attempt.run(null, true);
            findings = examine(attempt, discs, listener);
        }
        return attempt.neckClosed()
                ? attempt.result(
                        discs,
                        FilmResult.Status.NOT_CONVERGED,
                        "The tube's neck closed, and the film snapped to two discs. Whether some other tube joins these loops is not known.")
                : attempt.result(findings);
    }

    private static Findings examine(Attempt attempt, TwoDiscs discs, FilmListener listener) {
        return attempt.converged()
                ? Examination.of(attempt.bareFilm(), discs.area(), listener)
                : new Findings(Stability.UNKNOWN, false, discs.area());
    }

    private PiecewiseSurface disc(Loop loop, FilmListener listener) {
        return (PiecewiseSurface) solveDisc(new Partition(List.of(loop)), null, Listeners.silent(listener::isCancelled))
                .film();
    }

    /** The area and the forces are exact. A grid is needed only to draw the film, and is found then. */
    private FlatSurface flatSurface(Partition partition, Area area) {
        int degree = partition.degree(Math.min(fullDegree, FLAT_DEGREE));
        Lazy<Polynomials> grid = Lazy.cancellable(check -> {
            FilmListener listener = Listeners.silent(() -> {
                check.run();
                return false;
            });
            return new NestedDegrees(partition, new ArrayList<>(), listener).run(degree, null, false);
        });
        return new FlatSurface(new PolynomialSurface(partition, grid, grid, 0, () -> area));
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
}
