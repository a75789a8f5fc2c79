package dev.soapfilm.solve.mesh;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.Bubble;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.List;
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
     * Refines to about 4 N² triangles, but cuts each side of the base into at least N/8 parts, and two. Where the film
     * or its wire bends sharply it adds more, up to 128 N² in all. Then it tests the film's stability.
     *
     * @throws java.util.concurrent.CancellationException if the listener cancels
     */
    public static RefinedFilm of(Network network, BaseMesh base, int n, StepRule rule, FilmListener listener) {
        return refine(network, base, Plan.graded(base.triangles().size(), requireN(n)), rule, listener);
    }

    /**
     * Refines by cutting each side of the base into so many parts, at least two, and adds nothing. A multiple of four
     * gives the best digits.
     */
    public static RefinedFilm evenly(Network network, BaseMesh base, int parts, StepRule rule, FilmListener listener) {
        return refine(network, base, Plan.even(Math.max(2, parts)), rule, listener);
    }

    private static RefinedFilm refine(Network network, BaseMesh base, Plan plan, StepRule rule, FilmListener listener) {
        AreaGradient start = AreaGradient.of(network, base);
        Replay replay = new Replay(listener);
        if (base.triangles().isEmpty()) {
            Level bare = new Level(start, start, new double[0], 0, 0, 0, Ending.AT_REST, null);
            return film(List.of(bare), new Area(0, 0), Ending.AT_REST, Verdict.STABLE, replay);
        }
        List<Level> levels = new NestedIteration(plan, rule, replay).run(start);
        Level finest = levels.get(levels.size() - 1);
        AreaGradient mesh = finest.mesh();
        Creases creases = Creases.of(mesh);
        Ending ending = ending(finest, creases, start);
        if (ending != Ending.AT_REST) {
            return film(levels, new Area(mesh.area, mesh.area), ending, Verdict.UNKNOWN, replay);
        }
        Area area = new Area(Extrapolation.area(levels), ErrorEstimate.of(levels, creases));
        Verdict verdict = Verdict.of(levels, base.positions().size(), listener);
        return film(levels, area, ending, verdict, replay);
    }

    /** Folds and unrest often come of a collapse that took several levels, so the mesh is compared with its base. */
    private static Ending ending(Level finest, Creases creases, AreaGradient base) {
        AreaGradient mesh = finest.mesh();
        boolean folded = creases.foldedArea() > MAX_FOLDED * mesh.area;
        if (finest.isAtRest() ? !folded : finest.ending() != Ending.RESTLESS) {
            return finest.ending();
        }
        AreaGradient unmoved = new AreaGradient(mesh.connectivity, mesh.connectivity.carry(base.xyz));
        return Degeneracy.find(unmoved, mesh, Degeneracy.SHRINKING).orElse(folded ? Ending.FOLDS : Ending.RESTLESS);
    }

    private static RefinedFilm film(List<Level> levels, Area area, Ending ending, Verdict verdict, Replay replay) {
        Level fine = levels.get(levels.size() - 1);
        Level coarse = ending == Ending.AT_REST && levels.size() > 1 ? levels.get(levels.size() - 2) : fine;
        Units units = fine.mesh().connectivity.wire.units();
        List<LevelMesh> meshes = levels.stream()
                .map(level -> new LevelMesh(level.mesh().connectivity, level.mesh().xyz))
                .toList();
        LevelMesh finest = meshes.get(meshes.size() - 1);
        double[] volumes = fine.mesh().volumes.values;
        return new RefinedFilm(
                new Area(units.areaToWorld(area.value()), units.areaToWorld(area.errorEstimate())),
                ending,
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
