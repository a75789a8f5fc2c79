package dev.soapfilm.analysis.plot;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.scene.Dial;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.solver.FilmListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The area as a dial is turned up and down again. Where the two curves part, the film remembers its past. */
public final class SweepPlot {
    private static final int N = 12;
    private static final int STEPS = 19;

    /** Any closer to a jump, and so small an N could not tell on which side of it a film lies. */
    private static final int HALVINGS = 4;

    private final FilmScene scene;
    private final Dial dial;
    private final FilmListener listener;
    private @Nullable Analysis last;

    private SweepPlot(FilmScene scene, Dial dial, FilmListener listener) {
        this.scene = scene;
        this.dial = dial;
        this.listener = listener;
    }

    /** Takes the dial of that name, or else the last. */
    public static Plot of(Analysis analysis, String name, FilmListener listener) {
        FilmScene scene = scene(analysis)
                .withSolver(
                        analysis.solver().withN(Math.min(N, analysis.solver().n())));
        Plot.Axis up = new Plot.Axis("area", false);
        Dial dial = Dial.of(scene).stream()
                .reduce((one, next) -> one.name().equals(name) ? one : next)
                .orElse(null);
        if (dial == null) {
            return new Plot("This wire has no parameter", new Plot.Axis("", false), up, List.of());
        }
        SweepPlot sweep = new SweepPlot(scene, dial, listener);
        List<Plot.Point> rising = sweep.points(dial.low(), dial.high());
        List<Plot.Point> falling = sweep.points(dial.high(), dial.low());
        return new Plot(
                "Area against " + dial.name(),
                new Plot.Axis(dial.name(), false),
                up,
                List.of(
                        new Plot.Curve("down again", Theme.BILINEAR_LINE, false, falling),
                        new Plot.Curve("on the way up", Theme.FILM_LINE, false, rising),
                        mark(analysis, dial)));
    }

    /**
     * The plot of an earlier analysis with its mark moved, if only its dial has been turned since, and not beyond its
     * ends. The curves then hold still while the mark runs along them.
     */
    public static Optional<Plot> turned(Plot known, Analysis before, Analysis now) {
        String name = known.x().name();
        Optional<Dial> old = dial(before, name);
        return dial(now, name)
                .filter(dial -> old.isPresent() && dial.value() != old.get().value())
                .filter(dial -> dial.value() >= old.get().low()
                        && dial.value() <= old.get().high())
                .filter(dial -> {
                    FilmScene turned = dial.at(scene(before), dial.value());
                    return turned.boundary().equals(now.boundary())
                            && turned.solver()
                                    .film()
                                    .volumes()
                                    .equals(now.solver().film().volumes());
                })
                .map(dial -> new Plot(
                        known.title(),
                        known.x(),
                        known.y(),
                        List.of(known.curves().get(0), known.curves().get(1), mark(now, dial))));
    }

    private static Optional<Dial> dial(Analysis analysis, String name) {
        return Dial.of(scene(analysis)).stream()
                .filter(dial -> dial.name().equals(name))
                .findFirst();
    }

    /** With any display and camera. */
    static FilmScene scene(Analysis analysis) {
        return new FilmScene(analysis.boundary(), analysis.solver(), Display.DEFAULT, Camera.DEFAULT);
    }

    private static Plot.Curve mark(Analysis analysis, Dial dial) {
        return new Plot.Curve(
                "",
                Theme.HIGHLIGHT,
                true,
                film(analysis).map(film -> new Plot.Point(dial.value(), film.area())).stream()
                        .toList());
    }

    /** A step in which the film rearranges is halved, which closes in on the value where it does. */
    private List<Plot.Point> points(double from, double to) {
        List<Plot.Point> points = new ArrayList<>();
        for (int step = 0; step <= STEPS; step++) {
            double end = from + (to - from) * step / STEPS;
            Analysis next = solved(end);
            for (int halving = 0; halving < HALVINGS && !points.isEmpty() && rearranges(next); halving++) {
                double middle = (points.get(points.size() - 1).x() + end) / 2;
                Analysis between = solved(middle);
                if (rearranges(between)) {
                    end = middle;
                    next = between;
                } else {
                    accept(middle, between, points);
                }
            }
            accept(end, next, points);
        }
        return points;
    }

    private void accept(double value, @Nullable Analysis analysis, List<Plot.Point> points) {
        film(analysis).ifPresent(film -> {
            points.add(new Plot.Point(value, film.area()));
            last = analysis;
        });
    }

    private boolean rearranges(@Nullable Analysis next) {
        return last != null
                && !film(last)
                        .map(film -> film.film().topology())
                        .equals(film(next).map(film -> film.film().topology()));
    }

    /** Null where the wire crosses itself or spans nothing. */
    private @Nullable Analysis solved(double value) {
        try {
            return Analysis.following(last, dial.at(scene, value), listener);
        } catch (BadInputException noFilm) {
            return null;
        }
    }

    private static Optional<FilmResult> film(@Nullable Analysis analysis) {
        return Optional.ofNullable(analysis).map(Analysis::solution).filter(film -> film.converged() || film.snapped());
    }
}
