package dev.soapfilm.figure.picture;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Sweep;
import dev.soapfilm.figure.Floor;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Role;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.solve.Listeners;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.text.Digits;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a motion shows from its start to its end, for an animation and for a web page's slider alike. */
public final class Course {
    private static final int STAGES_FRAMED = 6;

    private final Analysis analysis;
    private final FilmScene scene;
    private final Motion motion;
    private final @Nullable Sweep sweep;
    private final FilmListener listener;

    /** For each share of a sweep, the scene with the film that has been reached there. */
    private final DoubleFunction<FilmScene> followed;

    /** The points that the picture must hold besides the scene's own, if there are any. */
    private final List<Vec3> swept;

    /**
     * Takes the scene's analysis. A sweep is followed from end to end at once, which may take seconds.
     *
     * @param sweep that of the motion SWEEP, and null for any other
     *
     * @throws BadInputException if the motion has no meaning on this film
     */
    public Course(
            Analysis analysis, FilmScene scene, Motion motion, @Nullable Sweep sweep, Runnable cancellationCheck) {
        motion.requireMatching(sweep);
        this.sweep = sweep;
        listener = Listeners.silent(() -> {
            cancellationCheck.run();
            return false;
        });
        this.analysis = analysis;
        this.scene = scene;
        this.motion = motion;
        if (motion == Motion.STEPS && steps() == 0) {
            throw new BadInputException(
                    "This solve takes no steps, so there are none to replay; choose another method or motion.");
        }
        if (motion == Motion.BEND) {
            analysis.requireMeaning(Display.DEFAULT.edit(display -> display.bend = fullBend()));
        }
        FilmSurface film = analysis.surface(Role.FILM, Display.DEFAULT);
        if (motion == Motion.MORPH
                && analysis.comparison().isEmpty()
                && film.morph(0).equals(film)) {
            throw new BadInputException("This film has no other surface to morph from.");
        }
        swept = sweep == null && motion != Motion.BEND
                ? List.of()
                : IntStream.rangeClosed(0, STAGES_FRAMED)
                        .boxed()
                        .flatMap(k -> extent((double) k / STAGES_FRAMED).stream())
                        .toList();
        followed = sweep == null ? share -> scene : sweep.follow(scene, listener);
    }

    private List<Vec3> extent(double share) {
        FilmScene moved = sweep != null
                ? sweep.at(scene, share)
                : scene.withDisplay(display -> {
                    display.bend = fullBend() * share;
                    display.periodic = 0;
                });
        return moved.withDisplay(display -> display.layers.clear()).extent();
    }

    /** Keeps every moment in the picture. */
    public Camera camera() {
        return swept.isEmpty() ? scene.camera() : scene.camera().fitted(swept);
    }

    /** The one floor under all moments, or null if the scene's own serves. */
    public @Nullable Floor floor() {
        return swept.isEmpty() ? null : Floor.under(swept);
    }

    /** Takes a share of the way from 0 to 1. A sweep solves for it. */
    public Moment moment(double share) {
        int step = Math.min(steps(), (int) (share * (steps() + 1)));
        return switch (motion) {
            case TURNTABLE -> shown("", display -> {});
            case SWEEP ->
                new Moment(
                        Analysis.following(null, followed.apply(share), listener),
                        scene.display(),
                        requireNonNull(sweep).label(share));
            case MORPH -> shown(Math.round(100 * share) + "%", display -> display.morph = share);
            case BEND ->
                shown(Digits.typeset(fullBend() * share, 4) + "°", display -> {
                    // Never quite zero, so that the first frames have the panels and the cut of the rest.
                    display.bend = fullBend() * Math.max(share, Double.MIN_NORMAL);
                    display.periodic = 0;
                });
            case STEPS -> shown("Step " + step, display -> display.step = step == steps() ? Display.RESULT : step);
        };
    }

    /** At most this many that differ, evenly spaced from the start to the end. */
    public List<Moment> moments(int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> moment(k / (count - 1.0)))
                .distinct()
                .toList();
    }

    private Moment shown(String label, Consumer<Display.Draft> change) {
        return new Moment(analysis, scene.display().edit(change), label);
    }

    private double fullBend() {
        return scene.display().bend() == 0 ? 90 : scene.display().bend();
    }

    private int steps() {
        FilmResult solution = analysis.solution();
        return solution == null ? 0 : solution.iterations();
    }
}
