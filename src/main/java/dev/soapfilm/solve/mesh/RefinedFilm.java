package dev.soapfilm.solve.mesh;

import dev.soapfilm.film.Bubble;
import dev.soapfilm.film.Force;
import dev.soapfilm.film.Stability;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Vec3;
import java.util.List;

/**
 * What refining a base mesh led to.
 *
 * @param area extrapolated. Unless the film is at rest, it is the last mesh's, with an estimate as large as itself
 * @param stability whether no small move that keeps the volumes lowers the area; a neutral move does not count
 * @param unstableMode for each vertex of the base mesh, a move of length at most 1 that lowers the area in either
 *     direction; empty unless the film is unstable
 * @param levels the relaxed meshes, coarsest first; never empty
 * @param iterates from the start to the finest mesh; never empty
 * @param forces in the order of the wire's edges, with six stretches for an edge that is a closed loop
 * @param bubbles in the order of the base mesh's, with the volume that the finest mesh holds and the extrapolated pressure
 */
public record RefinedFilm(
        Area area,
        Ending ending,
        Stability stability,
        List<Vec3> unstableMode,
        List<LevelMesh> levels,
        List<Iterate> iterates,
        List<Force> forces,
        List<Bubble> bubbles) {
    /** Finer levels of an accurate film hardly move, and looking through them costs more than making them. */
    private static final int TRIANGLES_TO_SHOW_CROSSINGS = 5000;

    /** A film whose estimate is a greater share of its area may still change its shape on the finest level. */
    private static final double ACCURATE = 2e-5;

    public RefinedFilm {
        unstableMode = List.copyOf(unstableMode);
        levels = List.copyOf(levels);
        iterates = List.copyOf(iterates);
        forces = List.copyOf(forces);
        bubbles = List.copyOf(bubbles);
    }

    public boolean isAtRest() {
        return ending == Ending.AT_REST;
    }

    public LevelMesh finest() {
        return levels.get(levels.size() - 1);
    }

    /** Whether two triangles meet at an angle whose sine is at least this. */
    public boolean crossesItself(double leastSine, Runnable cancellationCheck) {
        boolean accurate = area.errorEstimate() < ACCURATE * area.value();
        return levels.stream()
                .filter(level -> accurate && level.triangleCount() >= TRIANGLES_TO_SHOW_CROSSINGS)
                .findFirst()
                .orElse(finest())
                .crossesItself(leastSine, cancellationCheck);
    }

    /** A mesh on the way, and the force that is left on it, free of units. */
    public record Iterate(LevelMesh mesh, double residual) {}
}
