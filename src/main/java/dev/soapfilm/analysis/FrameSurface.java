package dev.soapfilm.analysis;

import dev.soapfilm.film.ChartedMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Section;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.solve.frame.FrameSolution;
import java.util.List;

/** The films of a whole frame as one surface, which keeps hold of their lines and angles. */
record FrameSurface(FrameSolution solved) implements FilmSurface {

    static FilmResult of(FrameSolution solved) {
        FilmResult own = solved.solution();
        return new FilmResult(
                new FrameSurface(solved),
                own.area(),
                own.errorEstimate(),
                own.converged(),
                own.remark(),
                own.iterates(),
                own.comparison(),
                own.comparisonName(),
                own.findings());
    }

    @Override
    public ChartedMesh mesh(int resolution, Runnable cancellationCheck) {
        return solved.surface().mesh(resolution, cancellationCheck);
    }

    @Override
    public FilmPoint point(Uv spot) {
        return solved.surface().point(spot);
    }

    @Override
    public Area area() {
        return solved.surface().area();
    }

    @Override
    public List<Pull> pulls() {
        return solved.surface().pulls();
    }

    @Override
    public FilmSurface morph(double share) {
        return solved.surface().morph(share);
    }

    @Override
    public List<Uv> along(Section section, int count) {
        return solved.surface().along(section, count);
    }
}
