package dev.soapfilm.cli;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.Subject;
import dev.soapfilm.scene.View;
import dev.soapfilm.scene.camera.Camera;
import java.util.stream.Stream;

/** The options that say what a picture shows, and from where. */
final class ViewOptions extends OptionSet {
    private final Option<String> view = text(
            "--view",
            "VIEW",
            "bilinear, minimal (default), difference, mean-curvature, all, overlay, gaussian-curvature or error.");
    private final Option<String> gap = text("--gap", "MEASURE", "distance (default), or the paper's height.");
    private final Option<String> subject = text("--curvature-of", "WHICH", "both (default), bilinear or minimal.");
    private final Option<Boolean> ownScale =
            flag("--own-scale", "Give each surface its own colour scale for curvature.");
    private final Option<Double> exaggeration =
            number("--exaggerate", "X", "Magnify the gap between the surfaces, 1 to 1000.");
    private final Option<String> layers = text(
            "--layers",
            "LIST",
            "Any of rulings, grid, isolines, section, forces, angles, axes, floor, joined by commas.");
    private final RepeatOrBendOptions repeatOrBend = include(new RepeatOrBendOptions());
    private final Option<Double> azimuth = number("--azimuth", "DEGREES", "The eye's angle from the x axis.");
    private final Option<Double> elevation = number("--elevation", "DEGREES", "The eye's angle above the xy plane.");
    private final Option<Boolean> orthographic = flag("--orthographic", "Draw without perspective.");
    private final Option<String> look =
            text("--look", "LOOK", "matte; glass, to see every sheet; or soap, with interference colours.");
    private final Option<Boolean> unshaded = flag("--unshaded", "Give heat maps the exact colours of their bars.");

    RepeatOrBendOptions repeatOrBend() {
        return repeatOrBend;
    }

    boolean namesView() {
        return view.isGiven();
    }

    /** Refuses an option that asks for what the film does not have. What only a saved scene asks for gives way. */
    void requireMeaning(Analysis analysis) {
        analysis.requireMeaning(
                repeatOrBend.over(FilmScene.DEFAULT).withDisplay(this::change).display());
    }

    /** A saved scene keeps its camera; for any other, one is chosen. */
    FilmScene over(FilmScene base, boolean saved) {
        FilmScene shown = repeatOrBend
                .over(base)
                .withDisplay(this::change)
                .withCamera(base.camera().withPerspective(base.camera().perspective() && !orthographic.isOn()));
        FilmScene scene = saved ? shown : shown.facing();
        Camera camera = scene.camera();
        Camera turned = new Camera(
                azimuth.or(camera.azimuth()),
                elevation.or(camera.elevation()),
                camera.target(),
                camera.radius(),
                camera.perspective());
        return azimuth.isGiven() || elevation.isGiven() || repeatOrBend.isGiven()
                ? scene.withCamera(turned).fitted()
                : scene;
    }

    private void change(Display.Draft display) {
        display.view = view.key(View.class, "view", display.view);
        display.gap = gap.key(GapMeasure.class, "gap measure", display.gap);
        display.subject = subject.key(Subject.class, "surface", display.subject);
        display.sharedScale &= !ownScale.isOn();
        display.shadedMaps &= !unshaded.isOn();
        display.look = look.key(Look.class, "look", display.look);
        display.exaggeration = exaggeration.or(display.exaggeration);
        if (layers.isGiven()) {
            display.layers.clear();
            Stream.of(layers.required().split(",", -1))
                    .filter(key -> !key.isBlank())
                    .forEach(key -> display.layers.add(Keyed.parse(Layer.class, "layer", key)));
        }
    }
}
