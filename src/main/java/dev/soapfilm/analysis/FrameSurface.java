package dev.soapfilm.analysis;

import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.quad.Section;
import dev.soapfilm.quad.Spot;
import dev.soapfilm.wire.WireMesh;
import dev.soapfilm.wire.WireSolution;
import dev.soapfilm.wire.WireSurface;
import dev.soapfilm.wire.frame.FrameSolution;
import java.util.List;

/** The films of a whole frame as one surface, which keeps hold of their lines and angles. */
record FrameSurface(FrameSolution solved) implements WireSurface {

    static WireSolution of(FrameSolution solved) {
        WireSolution own = solved.solution();
        return new WireSolution(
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
    public WireMesh mesh(int resolution, Runnable cancellationCheck) {
        return solved.surface().mesh(resolution, cancellationCheck);
    }

    @Override
    public FilmPoint point(Spot spot) {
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
    public WireSurface morph(double share) {
        return solved.surface().morph(share);
    }

    @Override
    public List<Spot> along(Section section, int count) {
        return solved.surface().along(section, count);
    }
}
