package dev.soapfilm.solve.mesh;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.Bubble;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.solve.mesh.Level.Ending;
import dev.soapfilm.solve.mesh.RefinedFilm.Status;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns a base mesh into digits. The film keeps the way that the base hangs together, or says what collapses. */
public final class Refinement {
    public static final int MIN_N = 4;
    public static final int MAX_N = 128;
    public static final int DEFAULT_N = 32;

    /** More of the area than this may not lie folded. */
    private static final double MAX_FOLDED = 1e-4;

    private Refinement() {}

    /** Returns N if it is in range. */
    public static int requireN(int n) {
        if (n < MIN_N || n > MAX_N) {
            throw new BadInputException("N must be from " + MIN_N + " to " + MAX_N + ", but it is " + n + ".");
        }
        return n;
    }

    /**
     * Refines until there are about 4 N² triangles, but cuts each side of the base into at least N/8 parts, and two.
     *
     * @throws java.util.concurrent.CancellationException if the listener cancels
     */
    public static RefinedFilm of(Network network, BaseMesh base, int n, StepRule rule, FilmListener listener) {
        requireN(n);
        AreaGradient start = AreaGradient.of(network, base);
        Connectivity connectivity = start.connectivity;
        Units units = connectivity.wire.units();
        Replay replay = new Replay(listener, units);
        if (connectivity.triangleCount == 0) {
            Level bare = new Level(start, new double[0], 0, 0, Ending.AT_REST, null);
            return film(List.of(bare), new Area(0, 0), Ending.AT_REST, Verdict.STABLE, replay);
        }
        List<Level> levels =
                new NestedIteration(rule, tolerance(n, rule), replay).run(start, splits(connectivity.triangleCount, n));
        Level finest = levels.get(levels.size() - 1);
        Folds folds = Folds.of(finest.mesh());
        Ending ending = finest.ending();
        boolean collapsed = !finest.isAtRest() && ending.status() != Status.RESTLESS;
        if (!collapsed && folds.area() > MAX_FOLDED * finest.mesh().area) {
            ending = new Ending(Status.FOLDS, folds.vertex());
        }
        if (ending.status() != Status.AT_REST) {
            return film(levels, new Area(finest.mesh().area, finest.mesh().area), ending, Verdict.UNKNOWN, replay);
        }
        Area area = Extrapolation.area(levels);
        double rounding = 1e-13 * area.value() + 2 * units.rounding() * connectivity.wire.length(start.xyz);
        double estimate = area.errorEstimate() + 4 * folds.area() + rounding;
        Verdict verdict = Verdict.of(levels, connectivity.vertexCount, listener);
        return film(levels, new Area(area.value(), estimate), ending, verdict, replay);
    }

    /** The area's error is about the square of the residual, so Newton's steps need go no further than the mesh does. */
    private static double tolerance(int n, StepRule rule) {
        return rule == StepRule.NEWTON ? Math.min(1e-4, 0.01 / (n * n)) : 1e-6;
    }

    /** A first split in three or five if that comes nearer to the number of triangles that is wanted, and then halvings. */
    private static List<Integer> splits(int triangles, int n) {
        double wanted = Math.max(2, Math.max(n / 8.0, n * Math.sqrt(4.0 / triangles)));
        List<Integer> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int first : new int[] {1, 3, 5}) {
            int halvings = (int) Math.max(1, Math.round(Math.log(wanted / first) / Math.log(2)));
            double miss = Math.abs(Math.log((first << halvings) / wanted));
            if (miss < least) {
                least = miss;
                best = new ArrayList<>(first > 1 ? List.of(first) : List.of());
                best.addAll(Collections.nCopies(halvings, 2));
            }
        }
        return best;
    }

    private static RefinedFilm film(List<Level> levels, Area area, Ending ending, Verdict verdict, Replay replay) {
        Level fine = levels.get(levels.size() - 1);
        Level coarse = ending.status() == Status.AT_REST && levels.size() > 1 ? levels.get(levels.size() - 2) : fine;
        Units units = fine.mesh().connectivity.wire.units();
        List<LevelMesh> meshes = levels.stream()
                .map(level -> new LevelMesh(level.mesh().connectivity, level.mesh().xyz, units))
                .toList();
        LevelMesh finest = meshes.get(meshes.size() - 1);
        double[] volumes = new Volumes(fine.mesh().connectivity, fine.mesh().xyz).values;
        return new RefinedFilm(
                new Area(units.areaToWorld(area.value()), units.areaToWorld(area.errorEstimate())),
                ending.status(),
                ending.vertex() < 0 ? Optional.empty() : Optional.of(finest.position(ending.vertex())),
                verdict.stability(),
                verdict.mode(),
                meshes,
                replay.endingWith(finest),
                WireForces.of(coarse, fine),
                IntStream.range(0, volumes.length)
                        .mapToObj(k -> new Bubble(
                                units.volumeToWorld(volumes[k]),
                                Extrapolation.limit(coarse, fine, level -> level.pressures()[k]) / units.length()))
                        .toList());
    }
}
