package dev.soapfilm.solve.mesh;

import dev.soapfilm.film.Stability;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Vectors;
import dev.soapfilm.solver.FilmListener;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Whether a film is stable, from the {@link LowestMode} of as many levels as it takes to be sure of its sign.
 *
 * @param mode the move of each base vertex, if the film is unstable
 */
record Verdict(Stability stability, List<Vec3> mode) {
    static final Verdict UNKNOWN = new Verdict(Stability.UNKNOWN, List.of());
    static final Verdict STABLE = new Verdict(Stability.STABLE, List.of());

    /** A coarser level is not tested, unless there is no other. */
    private static final int ENOUGH_TRIANGLES = 150;

    /** No finer level is tested than this, as each is factorised. */
    private static final int MAX_TRIANGLES = 40_000;

    /** A ratio this near to zero is that of a neutral move, such as a free bubble's drift. */
    private static final double NEUTRAL = 1e-3;

    /** A ratio that cannot be told from zero counts as neutral only if it is known this well. */
    private static final double MAX_DOUBT = 0.01;

    /** The levels are all at rest, and there are at least two. */
    static Verdict of(List<Level> levels, int baseVertices, FilmListener listener) {
        int first = 0;
        while (first + 2 < levels.size() && levels.get(first).triangleCount() < ENOUGH_TRIANGLES) {
            first++;
        }
        Verdict verdict = UNKNOWN;
        double before = Double.NaN;
        for (int k = first; k < levels.size(); k++) {
            Level level = levels.get(k);
            if (k > first + 1 && level.triangleCount() > MAX_TRIANGLES) {
                break;
            }
            SecondVariation variation = level.secondVariation();
            if (level.triangleCount() >= ENOUGH_TRIANGLES && variation.exceeds(margin(levels, k), level.pressures())) {
                return STABLE;
            }
            Optional<LowestMode> mode = LowestMode.of(variation, level.pressures(), listener);
            if (mode.isEmpty()) {
                return UNKNOWN;
            }
            double ratio = mode.get().ratio();
            if (ratio > margin(levels, k) && level.triangleCount() >= ENOUGH_TRIANGLES) {
                return STABLE;
            }
            if (k > first) {
                double correction = Extrapolation.remainder(levels.get(k - 1), level) * (ratio - before);
                double doubt = 2 * Math.abs(correction);
                if (ratio + correction < -doubt - NEUTRAL) {
                    return new Verdict(Stability.UNSTABLE, onBase(mode.get().displacement(), baseVertices));
                } else if (ratio + correction > doubt - NEUTRAL) {
                    return STABLE;
                }
                verdict = doubt < MAX_DOUBT ? STABLE : UNKNOWN;
            }
            before = ratio;
        }
        return verdict;
    }

    /** A ratio above this stays positive on all finer levels. It falls most where they take most area away. */
    private static double margin(List<Level> levels, int index) {
        double loss = index + 1 < levels.size()
                ? levels.get(index + 1).loss()
                : levels.get(index).loss() / 2;
        return 0.15 + 5 * Math.sqrt(loss / levels.get(index).mesh().area);
    }

    private static List<Vec3> onBase(double[] displacement, int baseVertices) {
        List<Vec3> moves = IntStream.range(0, baseVertices)
                .mapToObj(vertex -> Vectors.get(displacement, vertex))
                .toList();
        double longest = moves.stream().mapToDouble(Vec3::length).max().orElse(0);
        return moves.stream()
                .map(move -> longest > 0 ? move.times(1 / longest) : move)
                .toList();
    }
}
