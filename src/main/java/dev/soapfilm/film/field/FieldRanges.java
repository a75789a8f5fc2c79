package dev.soapfilm.film.field;

import dev.soapfilm.film.FilmMesh;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The surfaces from which a field may take its range. Each is sampled only if asked for.
 *
 * @param shown the surface to be coloured
 * @param result the solver's answer, which differs from that during a morph or a replay
 * @param comparison null if the film has no comparison surface
 * @param shared whether the film and the comparison surface are to be on one scale
 * @param noise the share of the film's size below which a length is no more than the solver's error
 */
public record FieldRanges(
        FilmMesh shown,
        Supplier<FilmMesh> result,
        @Nullable Supplier<FilmMesh> comparison,
        boolean shared,
        double noise) {
    /** The noise on four straight wires, and on any other boundary. */
    public static final double QUADRILATERAL_NOISE = 1e-10, NOISE = 1e-7;
    /** Curvature is unbounded at an obtuse corner, so its range leaves out the largest values. */
    private static final double TYPICAL_SHARE = 0.97;

    /** The film's size, kept above zero. */
    double size() {
        return Math.max(shown.diameter(), 1e-60);
    }

    static double largest(Field field, FilmMesh film) {
        return sizes(field, film).max().orElse(0);
    }

    static double typical(Field field, FilmMesh film) {
        double[] sizes = sizes(field, film).sorted().toArray();
        return sizes[(int) (TYPICAL_SHARE * sizes.length)];
    }

    private static DoubleStream sizes(Field field, FilmMesh film) {
        return IntStream.range(0, film.triangles().vertices().size())
                .mapToDouble(k -> Math.abs(field.at(film.point(k))));
    }
}
