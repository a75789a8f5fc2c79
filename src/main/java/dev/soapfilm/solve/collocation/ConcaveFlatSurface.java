package dev.soapfilm.solve.collocation;

import dev.soapfilm.film.ChartedMesh;
import dev.soapfilm.film.ChartedSurface;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.Force;
import dev.soapfilm.film.Section;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Area;
import java.util.List;

/** A flat film that is drawn with triangles, since polynomials would stray outside the wire beside an inward corner. */
record ConcaveFlatSurface(ChartedSurface triangles, Area area, List<Force> forces) implements ChartedSurface {
    @Override
    public ChartedMesh mesh(int resolution, Runnable cancellationCheck) {
        return triangles.mesh(resolution, cancellationCheck);
    }

    @Override
    public FilmPoint point(Uv uv) {
        return triangles.point(uv);
    }

    @Override
    public List<Uv> along(Section section, int count) {
        return triangles.along(section, count);
    }
}
