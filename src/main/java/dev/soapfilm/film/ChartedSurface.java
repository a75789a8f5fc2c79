package dev.soapfilm.film;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A surface over (u, v). A {@link Uv} names the same place on all of one wire's, and one outside their domain stands for the nearest inside. */
public interface ChartedSurface extends FilmSurface {
    /** The triangles are welded, and all face the same way. */
    @Override
    ChartedMesh mesh(int resolution, Runnable cancellationCheck);

    FilmPoint point(Uv uv);

    /** Evenly spaced places along a cut, from one end to the other. */
    default List<Uv> along(Section section, int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> section.at(count == 1 ? 0 : 2.0 * k / (count - 1) - 1))
                .toList();
    }

    @Override
    default Optional<ChartedSurface> charted() {
        return Optional.of(this);
    }
}
