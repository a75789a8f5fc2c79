package dev.soapfilm.solve;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.solver.FilmListener;
import org.jspecify.annotations.Nullable;

/** Examines a film that has converged, by its triangles. */
public final class Examination {
    private Examination() {}

    public static FilmResult.Findings of(FilmSurface film, @Nullable Area discs, FilmListener listener) {
        return new FilmResult.Findings(Instability.of(film, listener), Crossings.in(film, listener), false, discs);
    }
}
