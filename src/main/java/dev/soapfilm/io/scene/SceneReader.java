package dev.soapfilm.io.scene;

import dev.soapfilm.film.Pin;
import dev.soapfilm.film.Section;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.json.JsonFields;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.sheets.StartingMeshes;
import java.util.stream.Collectors;

/** Reads a scene, or the changes that a lesson's step makes to one. */
public final class SceneReader {
    private SceneReader() {}

    /**
     * Reads the JSON text of a scene file.
     *
     * @throws BadInputException with the cause, if it is damaged or too new
     */
    public static FilmScene read(String text) {
        JsonFields json = JsonFields.parse(text);
        json.requireFormat(SceneWriter.FORMAT, SceneWriter.VERSION);
        if (!json.has("boundary")) {
            throw new BadInputException("It has no \"boundary\".");
        }
        FilmScene defaults = FilmScene.DEFAULT;
        if (json.integer("version", 0) == 1) {
            // What such a file leaves out must not change what it shows.
            defaults = defaults.withDisplay(display -> display.layers.remove(Layer.FLOOR));
            defaults = json.has("camera") ? defaults.withCamera(Camera.DEFAULT) : defaults;
        }
        return apply(json, defaults.fitted(), json.integer("version", 0));
    }

    private static Algorithm releasedMethod(Boundary boundary) {
        return boundary.network().hasBranches() ? Algorithm.PINKALL_POLTHIER : Algorithm.NEWTON;
    }

    /** Names the method and the look that were usual before version 3. */
    private static FilmScene asReleased(FilmScene scene) {
        Algorithm usual = releasedMethod(scene.boundary());
        return scene.withSolver(scene.solver()
                        .withMethod(
                                scene.solver().method() == Algorithm.AUTO
                                        ? usual
                                        : scene.solver().method()))
                .withDisplay(display -> display.look = display.look == Look.AUTO ? Look.MATTE : display.look);
    }

    /** What the JSON leaves out stays as it is, except that a camera which was chosen for one scene is chosen for the next. */
    public static FilmScene apply(JsonFields json, FilmScene start, int version) {
        if (version >= 3) {
            return apply(json, start);
        }
        // A usual method gave way to the next boundary's.
        boolean usual = start.solver().method() == releasedMethod(start.boundary());
        FilmScene scene =
                asReleased(apply(json, usual ? start.withSolver(start.solver().withMethod(Algorithm.AUTO)) : start));
        // The probe of a frame was pinned in an atlas of its films.
        return scene.withDisplay(display -> display.probe =
                display.probe instanceof Uv uv && scene.boundary().network().isUsualFrame()
                        ? StartingMeshes.pointOnFrame(scene.boundary().network(), uv)
                                .<Pin>map(Pin.Near::new)
                                .orElse(uv)
                        : display.probe);
    }

    private static FilmScene apply(JsonFields json, FilmScene start) {
        FilmScene base =
                json.has("preset") ? json.choice("preset", Preset.REGULAR).scene() : start;
        JsonFields camera = json.object("camera");
        Boundary boundary = BoundaryJson.read(json.object("boundary"), base.boundary());
        FilmScene moved = boundary.equals(base.boundary()) ? base : base.withBoundary(boundary);
        moved = json.has("film") ? moved.withFilm(FilmJson.read(json.object("film"), boundary.network())) : moved;
        FilmScene scene = new FilmScene(
                moved.boundary(),
                solver(json.object("solver"), moved.solver()),
                display(json.object("display"), base.display()),
                base.camera()
                        .from(
                                camera.number("azimuth", base.camera().azimuth()),
                                camera.number("elevation", base.camera().elevation())));
        json.refuseOtherKeys();
        if (camera.has("azimuth") && camera.has("target") && camera.has("radius")) {
            // A saved scene has all of its camera, and framing it, which may mean growing its copies, would be wasted.
            return scene.withCamera(camera(camera, scene.camera()));
        }
        boolean reframe = !scene.boundary().equals(base.boundary())
                || scene.display().periodic() != base.display().periodic()
                || scene.display().bend() != base.display().bend()
                || !scene.camera().equals(base.camera());
        boolean turn = !camera.has("azimuth")
                && !camera.has("elevation")
                && (reframe || scene.display().hasHeatMap() != base.display().hasHeatMap())
                && base.isFacing();
        return scene.withCamera(camera(camera, (turn ? scene.facing() : reframe ? scene.fitted() : scene).camera()));
    }

    private static SolverChoice solver(JsonFields json, SolverChoice base) {
        SolverChoice settings = new SolverChoice(
                json.choice("method", base.method()),
                json.integer("n", base.n()),
                json.number("reduction", base.reduction()),
                base.film());
        json.refuseOtherKeys();
        return settings;
    }

    private static Display display(JsonFields json, Display base) {
        JsonFields cut = json.object("section");
        Display display = new Display(
                json.choice("view", base.view()),
                json.choice("gap", base.gap()),
                json.choice("curvatureOf", base.subject()),
                json.flag("sharedScale", base.sharedScale()),
                json.number("exaggeration", base.exaggeration()),
                json.number("morph", base.morph()),
                json.has("layers")
                        ? json.texts("layers").stream()
                                .map(key -> Keyed.parse(Layer.class, "layer", key))
                                .collect(Collectors.toSet())
                        : base.layers(),
                new Section(
                        cut.choice("direction", base.section().direction()),
                        cut.number("position", base.section().position())),
                !json.has("probe") ? base.probe() : json.isNull("probe") ? null : pin(json.object("probe")),
                json.integer("step", base.step()),
                json.integer("periodic", base.periodic()),
                json.choice("look", base.look()),
                json.flag("shadedMaps", base.shadedMaps()),
                json.number("bend", base.bend()));
        cut.refuseOtherKeys();
        json.refuseOtherKeys();
        return display;
    }

    private static Pin pin(JsonFields json) {
        Pin pin = json.has("near")
                ? new Pin.Near(json.point("near", Vec3.ZERO))
                : new Uv(json.number("u", 0), json.number("v", 0));
        json.refuseOtherKeys();
        return pin;
    }

    private static Camera camera(JsonFields json, Camera base) {
        Camera camera = new Camera(
                json.number("azimuth", base.azimuth()),
                json.number("elevation", base.elevation()),
                json.point("target", base.target()),
                json.number("radius", base.radius()),
                json.flag("perspective", base.perspective()));
        json.refuseOtherKeys();
        return camera;
    }
}
