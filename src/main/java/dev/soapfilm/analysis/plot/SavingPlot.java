package dev.soapfilm.analysis.plot;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Results;
import dev.soapfilm.analysis.plot.Plot.Curve;
import dev.soapfilm.analysis.plot.Plot.Point;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Route;
import dev.soapfilm.scene.Tetrahedron;
import dev.soapfilm.solve.exact.ExactSolver;
import dev.soapfilm.solve.paper.RuledSurface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** How much area the film saves over the bilinear patch, for both families and r/d from 0.1 to 10. */
public final class SavingPlot {
    private static final int POINTS = 40;
    private static final List<Curve> CURVES =
            List.of(curve(Family.RULED1, Theme.BILINEAR_LINE), curve(Family.RULED2, Theme.FILM_LINE));

    private SavingPlot() {}

    /** The family whose curve passes nearest to a point of the plot. */
    public static Family nearestFamily(Point point) {
        return distance(CURVES.get(0), point) < distance(CURVES.get(1), point) ? Family.RULED1 : Family.RULED2;
    }

    static Plot marking(Analysis analysis) {
        Boundary boundary = analysis.boundary();
        FilmResult solution = analysis.solution();
        double ratio = boundary.parameters().getOrDefault("r", 1.0)
                / boundary.parameters().getOrDefault("d", 1.0);
        List<Point> here = Tetrahedron.family(boundary.parts()).isEmpty()
                        || !Tetrahedron.route(boundary).equals(Optional.of(Route.ABCD))
                        || solution == null
                        || !solution.converged()
                        || Math.abs(Math.log10(ratio)) > 1.001
                ? List.of()
                : List.of(new Point(
                        ratio, Results.savingPercent(analysis.comparisonArea().value(), solution.area())));
        return new Plot(
                "Area saved, in percent",
                new Plot.Axis("r/d", true),
                new Plot.Axis("saving in percent", true),
                List.of(CURVES.get(0), CURVES.get(1), new Curve("", Theme.HIGHLIGHT, true, here)));
    }

    private static double distance(Curve curve, Point point) {
        Point nearest = Collections.min(
                curve.points(), Comparator.comparingDouble(other -> Math.abs(Math.log(other.x() / point.x()))));
        return Math.abs(Math.log(nearest.y() / point.y()));
    }

    private static Curve curve(Family family, int colour) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i <= POINTS; i++) {
            double ratio = Math.pow(10, 2.0 * i / POINTS - 1);
            double film = new ExactSolver().solve(family.boundary(ratio, 1)).area();
            points.add(new Point(
                    ratio,
                    Results.savingPercent(RuledSurface.of(family, ratio, 1).area(), film)));
        }
        return new Curve(family.key(), colour, false, points);
    }
}
