package dev.soapfilm.solve.triangles;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Findings;
import dev.soapfilm.film.Stability;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.Examination;
import dev.soapfilm.solve.WireSolver;
import dev.soapfilm.solve.frame.FrameSolver;
import dev.soapfilm.solve.frame.FrameSurface;
import dev.soapfilm.solve.triangles.MeshRelaxation.Result;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.Network;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the film on one loop or two with about 4 N² triangles, which is N segments on each of four edges. The
 * solution's area is extrapolated, and its film's is that of the triangles. It starts from the comparison
 * surface, and if that leads to folds, from the flat triangles of least area.
 */
public record MeshSolver(MeshMethod method, int n) implements WireSolver {
    /** Corners and necks keep the error from falling as evenly as it does on a frame. */
    private static final double CAUTION = 2;

    public MeshSolver {
        MeshMethod.requireN(n);
    }

    @Override
    public FilmResult solve(Network wire, @Nullable FilmResult nearby, FilmListener listener) {
        if (wire.loops().isEmpty()) {
            List<Vec3> corners =
                    wire.corners().stream().map(Network.Corner::position).toList();
            Frame frame = new Frame(
                    corners.size() == 4
                            ? Frame.Kind.TETRAHEDRON
                            : corners.size() == 6 ? Frame.Kind.PRISM : Frame.Kind.CUBE,
                    corners);
            return FrameSurface.of(new FrameSolver(method, n)
                    .solve(
                            frame,
                            nearby != null && nearby.film() instanceof FrameSurface films ? films.solved() : null,
                            listener));
        }
        List<Loop> loops = Comparisons.checkedLoops(wire);
        Loop loop = loops.get(0);
        if (loops.size() == 2) {
            return solve(loops, Scaffolds.tube(loop, loops.get(1)), Comparisons::ruled, Comparisons::ruled, listener);
        }
        Function<Subdivision, Net> obvious = subdivision -> Comparisons.disc(loop, subdivision);
        FilmResult fan = solve(loops, Scaffolds.disc(loop), obvious, obvious, listener);
        if (fan.converged()) {
            return fan;
        }
        FilmResult cut = solve(loops, Scaffolds.diagonals(loop), obvious, Subdivision::start, listener);
        return cut.converged() ? cut : fan;
    }

    private FilmResult solve(
            List<Loop> loops,
            Scaffold scaffold,
            Function<Subdivision, Net> obvious,
            Function<Subdivision, Net> start,
            FilmListener listener) {
        boolean tube = loops.size() == 2;
        MeshLadder ladder = new MeshLadder(method, scaffold, start, tube, listener);
        int parts = MeshLadder.parts(scaffold, n);
        NetSurface comparison =
                NetSurface.comparison(count -> obvious.apply(new Subdivision(scaffold, count, true)), parts);
        Replay replay = new Replay(listener);
        List<Result> results;
        if (method == MeshMethod.DZIUK) {
            boolean closed = ladder.watch(Math.min(parts, 16), replay).stopped();
            results = ladder.climb(parts, null, closed ? Replay.silent(listener) : replay, false);
        } else {
            results = ladder.climb(parts, null, replay, true);
        }
        Result last = results.get(results.size() - 1);
        if (tube && last.stopped()) {
            return snapped(loops, replay, comparison, listener);
        }
        Area area = area(results);
        Area discs = tube ? area(discs(loops, Math.max(4, n / 2), listener)) : null;
        String trouble = trouble(last);

        NetSurface film = new NetSurface(last::net, comparison, null);
        Findings findings = trouble.isEmpty()
                ? Examination.of(film, discs, listener)
                : new Findings(Stability.UNKNOWN, false, discs);
        return new FilmResult(
                film,
                area.value(),
                area.errorEstimate(),
                FilmResult.Status.of(trouble.isEmpty()),
                trouble.isEmpty() ? findings.remark(area.value()) : trouble,
                replay.iteratesAndThen(comparison, film, last.residual()),
                new FilmResult.Comparison(comparison, Comparisons.name(loops)),
                findings);
    }

    private static String trouble(Result last) {
        if (last.net().foldedArea() > 1e-4 * last.area()) {
            return "The triangles fold over each other. Try another method, or a larger N.";
        }
        return last.stopped() || last.residual() > 100 * MeshLadder.TOLERANCE
                ? "The triangles did not come to rest. Try another method, or a larger N."
                : "";
    }

    private static Area area(List<Result> results) {
        Result last = results.get(results.size() - 1);
        if (!trouble(last).isEmpty()) {
            return new Area(last.area(), last.area());
        }
        Area area = Extrapolation.of(results, CAUTION);
        return new Area(area.value(), area.errorEstimate() + 4 * last.net().foldedArea());
    }

    private List<Result> discs(List<Loop> loops, int size, FilmListener listener) {
        Scaffold scaffold = Scaffolds.discs(loops.get(0), loops.get(1));
        return new MeshLadder(method, scaffold, Comparisons::harmonic, false, listener)
                .climb(MeshLadder.parts(scaffold, size), null, Replay.silent(listener), false);
    }

    private FilmResult snapped(List<Loop> loops, Replay replay, NetSurface comparison, FilmListener listener) {
        List<Result> results = discs(loops, n, listener);
        Result last = results.get(results.size() - 1);
        Area area = area(results);
        NetSurface film = new NetSurface(last::net, null, null);
        return new FilmResult(
                film,
                area.value(),
                area.errorEstimate(),
                FilmResult.Status.NO_TUBE,
                "No tube spans these loops: its neck closes, and leaves a disc on each.",
                replay.iteratesAndThen(comparison, film, last.residual()),
                new FilmResult.Comparison(comparison, Comparisons.name(loops)),
                new Findings(Stability.UNKNOWN, false, area));
    }
}
