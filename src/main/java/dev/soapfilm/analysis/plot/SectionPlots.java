package dev.soapfilm.analysis.plot;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.film.ChartedSurface;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Role;
import dev.soapfilm.solve.quad.QuadSurface;
import java.util.ArrayList;
import java.util.List;

/** The heights of both surfaces along the cut, and their difference. */
final class SectionPlots {
    private static final int POINTS = 65;

    private final List<Plot.Point> comparison = new ArrayList<>();
    private final List<Plot.Point> film = new ArrayList<>();
    private final List<Plot.Point> difference = new ArrayList<>();

    private SectionPlots() {}

    static List<Plot> of(Analysis analysis, Display display) {
        SectionPlots plots = new SectionPlots();
        ChartedSurface film = analysis.surface(Role.FILM, display).charted().orElse(null);
        if (film == null) {
            return plots.plots("", "This film has no chart to cut along", "", "distance");
        }
        List<Uv> places = film.along(display.section(), POINTS);
        if (film instanceof QuadSurface quad) {
            plots.overChart(MongeChart.of(quad.surface().boundary()), film, places);
            return plots.plots("bilinear", "Height", "Film minus saddle", "height difference");
        }
        plots.inSpace(analysis.surface(Role.COMPARISON, display).charted().orElseThrow(), film, places);
        return plots.plots(
                analysis.comparisonName(), "Height z", "Film minus " + analysis.comparisonName(), "distance");
    }

    /** The cut is a plane that holds the direction w, and heights are along that, from the cut's start. */
    private void overChart(MongeChart chart, ChartedSurface surface, List<Uv> places) {
        Uv start = places.get(0);
        Vec3 up = chart.w().unit().times(chart.volume() < 0 ? -1 : 1);
        for (Uv uv : places) {
            Vec3 step = chart.a()
                    .times(uv.u() - start.u())
                    .plus(uv.v() - start.v(), chart.b())
                    .times(chart.scale());
            double height =
                    step.dot(up) + chart.scale() * chart.w().dot(up) * (uv.u() * uv.v() - start.u() * start.v());
            double gap = surface.point(uv).height();
            add(step.plus(-step.dot(up), up).length(), height, height + gap, gap);
        }
    }

    /** The cut is a curve, measured along the film. */
    private void inSpace(ChartedSurface other, ChartedSurface surface, List<Uv> places) {
        double along = 0;
        Vec3 previous = null;
        for (Uv uv : places) {
            FilmPoint point = surface.point(uv);
            Vec3 at = point.geometry().position();
            along += previous == null ? 0 : at.distanceTo(previous);
            add(along, other.point(uv).geometry().position().z(), at.z(), point.distance());
            previous = at;
        }
    }

    private void add(double along, double comparisonHeight, double filmHeight, double gap) {
        comparison.add(new Plot.Point(along, comparisonHeight));
        film.add(new Plot.Point(along, filmHeight));
        difference.add(new Plot.Point(along, gap));
    }

    private List<Plot> plots(String comparisonName, String heightTitle, String gapTitle, String gapName) {
        Plot.Axis along = new Plot.Axis("distance along the cut", false);
        return List.of(
                new Plot(
                        heightTitle,
                        along,
                        new Plot.Axis("height", false),
                        List.of(
                                new Plot.Curve(comparisonName, Theme.BILINEAR_LINE, false, comparison),
                                new Plot.Curve("minimal", Theme.FILM_LINE, false, film))),
                new Plot(
                        gapTitle,
                        along,
                        new Plot.Axis(gapName, false),
                        List.of(new Plot.Curve("difference", Theme.HIGHLIGHT, false, difference))));
    }
}
