package dev.soapfilm.analysis.plot;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.shape.Loops;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Wireframe;
import dev.soapfilm.wire.Wireframes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The area of the tube as the second loop slides away from the first, until it snaps, beside that of two discs. */
final class DistancePlot {
    private static final int N = 12;
    private static final int STEPS_IN_A_DIAMETER = 24;
    /** Any closer to the snap, and so small an N could not tell on which side of it a tube lies. */
    private static final int HALVINGS = 4;

    private DistancePlot() {}

    static Plot of(Analysis analysis, FilmListener listener) {
        Plot.Axis across = new Plot.Axis("distance between the loops", false);
        Plot.Axis up = new Plot.Axis("area", false);
        FilmResult shown = requireNonNull(analysis.solution());
        Area discs = shown.findings().discs();
        if (!analysis.boundary().hasTwoLoops() || discs == null) {
            return new Plot("This plot is for two loops", across, up, List.of());
        }
        Loops loops = analysis.boundary().loops();
        List<Plot.Point> tube = tube(analysis.boundary(), listener);
        double end = Math.max(
                loops.distance(),
                tube.isEmpty() ? 0 : 1.1 * tube.get(tube.size() - 1).x());
        return new Plot(
                "Area against distance",
                across,
                up,
                List.of(
                        new Plot.Curve("tube", Theme.FILM_LINE, false, tube),
                        new Plot.Curve(
                                "two discs",
                                Theme.BILINEAR_LINE,
                                false,
                                List.of(new Plot.Point(0, discs.value()), new Plot.Point(end, discs.value()))),
                        new Plot.Curve(
                                "",
                                Theme.HIGHLIGHT,
                                true,
                                shown.converged() || shown.snapped()
                                        ? List.of(new Plot.Point(loops.distance(), shown.area()))
                                        : List.of())));
    }

    /** Once a step fails it is halved, which closes in on the distance at which the tube snaps. */
    private static List<Plot.Point> tube(Boundary boundary, FilmListener listener) {
        Loops loops = boundary.loops();
        double size = Wireframes.ofEachLoop(loops.wire()).stream()
                .mapToDouble(Wireframe::diameter)
                .min()
                .orElseThrow();
        double stride = size / STEPS_IN_A_DIAMETER;
        List<Plot.Point> points = new ArrayList<>();
        FilmResult nearby = null;
        double reached = 0;
        for (int halvings = 0; halvings <= HALVINGS && reached < 2 * size; ) {
            FilmResult solution = solved(boundary.withShape(loops.atDistance(reached + stride)), nearby, listener);
            if (solution != null) {
                points.add(new Plot.Point(reached + stride, solution.area()));
                nearby = solution;
            }
            if (solution != null || points.isEmpty()) {
                reached += stride;
            }
            if (!points.isEmpty() && (solution == null || halvings > 0)) {
                stride /= 2;
                halvings++;
            }
        }
        return points;
    }

    /** Null where there is no tube, or where the loops run into each other. */
    private static @Nullable FilmResult solved(Boundary boundary, @Nullable FilmResult nearby, FilmListener listener) {
        try {
            FilmResult solution = Analysis.solve(boundary, SolverChoice.DEFAULT.withN(N), nearby, listener);
            return solution.converged() ? solution : null;
        } catch (BadInputException crossing) {
            return null;
        }
    }
}
