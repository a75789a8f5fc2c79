package dev.soapfilm.solve;

import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Findings;
import dev.soapfilm.film.Stability;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.solver.FilmListener;
import org.jspecify.annotations.Nullable;

/** Examines a film that has converged, by its triangles. */
public final class Examination {
    private Examination() {}

    public static Findings of(FilmSurface film, @Nullable Area discs, FilmListener listener) {
        return new Findings(
                Instability.of(film, listener) ? Stability.UNSTABLE : Stability.STABLE,
                Crossings.in(film, listener),
                discs);
    }
}
