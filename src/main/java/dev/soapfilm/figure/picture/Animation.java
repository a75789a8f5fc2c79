package dev.soapfilm.figure.picture;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Caption;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.Floor;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.camera.Camera;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The frames of a motion, each made when it is asked for. The colour scales and the floor are the same in all. */
public final class Animation {
    private static final int TURNS_FRAMED = 24;

    /** The share of a morph for which each end is held. */
    private static final double HOLD = 0.08;

    private final Course course;
    private final PictureSettings picture;
    private final AnimationSettings settings;
    private final Runnable cancellationCheck;
    private final Camera camera;
    private final @Nullable Floor floor;
    private final List<@Nullable ColourScale> scales;
    private @Nullable Moment shown;
    private @Nullable Figure figure;

    /** An instance serves one thread. */
    public Animation(
            Analysis analysis,
            FilmScene scene,
            PictureSettings picture,
            AnimationSettings settings,
            Runnable cancellationCheck) {
        course = new Course(analysis, scene, settings.motion(), settings.sweep(), cancellationCheck);
        this.picture = picture;
        this.settings = settings;
        this.cancellationCheck = cancellationCheck;
        floor = course.floor();
        camera = settings.motion() == Motion.TURNTABLE ? allRound(scene) : course.camera();
        scales = course.moment(0)
                .data(ViewData.DRAFT, cancellationCheck)
                .widerScales(course.moment(1).data(ViewData.DRAFT, cancellationCheck));
    }

    public AnimationSettings settings() {
        return settings;
    }

    public PictureSettings picture() {
        return picture;
    }

    public Picture frame(int index) {
        cancellationCheck.run();
        Moment moment = course.moment(share(index));
        if (figure == null || !moment.equals(shown)) {
            int resolution = Math.min(picture.width(), picture.height()) < 800 ? ViewData.SCREEN : 2 * ViewData.SCREEN;
            figure = Figure.of(
                    moment.data(resolution, cancellationCheck)
                            .onScales(scales)
                            .withNote(settings.sweep() == null ? "" : moment.label()),
                    moment.display(),
                    picture.background().theme(),
                    floor);
            shown = moment;
        }
        // The last frame stops one step short of the first, so that the loop has no jump and no pause.
        Camera turned =
                settings.motion() == Motion.TURNTABLE ? camera.orbited(360.0 * index / settings.frames(), 0) : camera;
        return Pictures.of(figure, turned, picture, Caption.of(moment.analysis()));
    }

    /** A motion starts and ends gently, but the solver's steps get equal times. */
    private double share(int index) {
        double time = index / (settings.frames() - 1.0);
        return settings.motion() == Motion.STEPS
                ? time
                : (1 - Math.cos(Math.PI * Math.max(0, Math.min(1, (time - HOLD) / (1 - 2 * HOLD))))) / 2;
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
