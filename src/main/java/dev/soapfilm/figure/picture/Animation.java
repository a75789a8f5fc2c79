package dev.soapfilm.figure.picture;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Caption;
import dev.soapfilm.analysis.HeatMap;
import dev.soapfilm.analysis.Sweep;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.Floor;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.scene.Camera;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Role;
import dev.soapfilm.solve.Listeners;
import dev.soapfilm.solver.FilmListener;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The frames of a motion, each made when it is asked for. The colour scales and the floor are the same in all. */
public final class Animation {
    private static final int TURNS_FRAMED = 24;

    /** The share of a morph for which each end is held. */
    private static final double HOLD = 0.08;

    private final Analysis analysis;
    private final FilmScene scene;
    private final PictureSettings picture;
    private final AnimationSettings settings;
    private final Runnable cancellationCheck;
    private final Camera camera;
    private final @Nullable Floor floor;
    private final List<@Nullable ColourScale> scales = new ArrayList<>();
    private final @Nullable DoubleFunction<FilmScene> followed;
    private @Nullable Moment shown;
    private @Nullable Figure figure;

    /** What is shown at one time, and the value that a sweep has there, or nothing. */
    public record Moment(Analysis analysis, Display display, String label) {}

    /** An instance serves one thread. */
    public Animation(
            Analysis analysis,
            FilmScene scene,
            PictureSettings picture,
            AnimationSettings settings,
            Runnable cancellationCheck) {
        this.analysis = analysis;
        this.scene = scene;
        this.picture = picture;
        this.settings = settings;
        this.cancellationCheck = cancellationCheck;
        if (settings.motion() == Motion.STEPS && steps() == 0) {
            throw new BadInputException(
                    "This solve takes no steps, so there are none to replay; choose another method or motion.");
        }
        if (settings.motion() == Motion.BEND) {
            analysis.requireMeaning(Display.DEFAULT.edit(display -> display.bend = fullBend()));
        }
        FilmSurface film = analysis.surface(Role.FILM, Display.DEFAULT);
        if (settings.motion() == Motion.MORPH
                && analysis.comparison().isEmpty()
                && film.morph(0).equals(film)) {
            throw new BadInputException("This film has no other surface to morph from.");
        }
        Sweep sweep = settings.sweep();
        List<Vec3> swept = IntStream.rangeClosed(0, sweep != null || settings.motion() == Motion.BEND ? 6 : -1)
                .boxed()
                .flatMap(k -> (sweep != null ? sweep.at(scene, k / 6.0) : scene)
                                .withDisplay(display -> {
                                    display.bend = sweep != null ? display.bend : fullBend() * k / 6;
                                    display.periodic = sweep != null ? display.periodic : 0;
                                    display.layers.clear();
                                })
                                .extent()
                                .stream())
                .toList();
        followed = sweep == null ? null : sweep.follow(scene, listener());
        floor = swept.isEmpty() ? null : Floor.under(swept);
        camera = settings.motion() == Motion.TURNTABLE
                ? allRound(scene)
                : swept.isEmpty() ? scene.camera() : scene.camera().fitted(swept);
        List<ViewData.PanelData> first = data(moment(0), ViewData.DRAFT).panels();
        List<ViewData.PanelData> last = data(moment(1), ViewData.DRAFT).panels();
        for (int k = 0; k < Math.min(first.size(), last.size()); k++) {
            scales.add(wider(first.get(k).heatMap(), last.get(k).heatMap()));
        }
    }

    public AnimationSettings settings() {
        return settings;
    }

    public PictureSettings picture() {
        return picture;
    }

    public Picture frame(int index) {
        cancellationCheck.run();
        double time = index / (settings.frames() - 1.0);
        double eased = (1 - Math.cos(Math.PI * Math.max(0, Math.min(1, (time - HOLD) / (1 - 2 * HOLD))))) / 2;
        Moment moment = moment(settings.motion() == Motion.STEPS ? time : eased);
        if (figure == null || !moment.equals(shown)) {
            figure = figure(
                    moment, Math.min(picture.width(), picture.height()) < 800 ? ViewData.SCREEN : 2 * ViewData.SCREEN);
            shown = moment;
        }
        // The last frame stops one step short of the first, so that the loop has no jump and no pause.
        Camera turned =
                settings.motion() == Motion.TURNTABLE ? camera.orbited(360.0 * index / settings.frames(), 0) : camera;
        return Pictures.of(figure, turned, picture, Caption.of(moment.analysis()));
    }

    /** A moment's figure, on the colour scales and the floor that all share. */
    public Figure figure(Moment moment, int resolution) {
        return Figure.of(
                data(moment, resolution).onScales(scales),
                moment.display(),
                picture.background().theme(),
                floor);
    }

    /** What is shown at a share of the motion, from 0 to 1. A sweep solves for it. */
    public Moment moment(double share) {
        Sweep sweep = settings.sweep();
        return sweep == null || followed == null
                ? new Moment(analysis, display(share), "")
                : new Moment(
                        Analysis.following(null, followed.apply(share), listener()),
                        scene.display(),
                        sweep.label(share));
    }

    private FilmListener listener() {
        return Listeners.silent(() -> {
            cancellationCheck.run();
            return false;
        });
    }

    private Display display(double share) {
        int step = Math.min(steps(), (int) (share * (steps() + 1)));
        return scene.display().edit(display -> {
            switch (settings.motion()) {
                case TURNTABLE, SWEEP -> {}
                case MORPH -> display.morph = share;
                case BEND -> {
                    // Never quite zero, so that the first frames have the panels and the cut of the rest.
                    display.bend = fullBend() * Math.max(share, Double.MIN_NORMAL);
                    display.periodic = 0;
                }
                case STEPS -> display.step = step == steps() ? Display.RESULT : step;
            }
        });
    }

    private double fullBend() {
        return scene.display().bend() == 0 ? 90 : scene.display().bend();
    }

    private int steps() {
        FilmResult solution = analysis.solution();
        return solution == null ? 0 : solution.iterations();
    }

    private ViewData data(Moment moment, int resolution) {
        return ViewData.of(moment.analysis(), moment.display(), resolution, cancellationCheck)
                .withNote(moment.label());
    }

    private static @Nullable ColourScale wider(@Nullable HeatMap one, @Nullable HeatMap other) {
        if (one == null || other == null) {
            return null;
        }
        return one.scale().low() < other.scale().low() ? one.scale() : other.scale();
    }

    /** A scene that is framed whole stays whole from every side; one that is zoomed or panned keeps its own view. */
    private static Camera allRound(FilmScene scene) {
        Camera own = scene.camera();
        List<Vec3> extent = scene.extent();
        Camera fitted = own.fitted(extent);
        if (own.radius() < 0.8 * fitted.radius() || own.target().distanceTo(fitted.target()) > 0.25 * fitted.radius()) {
            return own;
        }
        Vec3 centre = Bounds.of(extent).centre();
        double radius = IntStream.range(0, TURNS_FRAMED)
                .mapToDouble(k -> own.orbited(360.0 * k / TURNS_FRAMED, 0)
                        .around(centre, extent)
                        .radius())
                .max()
                .orElseThrow();
        return own.aimedAt(centre, Math.max(0.95 * radius, own.radius()));
    }
}
