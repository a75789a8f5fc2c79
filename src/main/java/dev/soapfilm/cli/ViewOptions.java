package dev.soapfilm.cli;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.quad.GapMeasure;
import dev.soapfilm.scene.Camera;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.Subject;
import dev.soapfilm.scene.View;
import dev.soapfilm.scene.shape.CrystalShape;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a picture shows, and from where. */
final class ViewOptions {
    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description =
                    "bilinear, minimal (default), difference, mean-curvature, all, overlay, gaussian-curvature or error.")
    private @Nullable String view;

    @Option(names = "--gap", paramLabel = "MEASURE", description = "distance (default), or the paper's height.")
    private @Nullable String gap;

    @Option(names = "--curvature-of", paramLabel = "WHICH", description = "both (default), bilinear or minimal.")
    private @Nullable String subject;

    @Option(names = "--own-scale", description = "Give each surface its own colour scale for curvature.")
    private boolean ownScale;

    @Option(names = "--exaggerate", paramLabel = "X", description = "Magnify the gap between the surfaces, 1 to 1000.")
    private @Nullable Double exaggeration;

    @Option(
            names = "--layers",
            paramLabel = "LIST",
            description = "Any of rulings, grid, isolines, section, forces, axes, floor, joined by commas.")
    private @Nullable String layers;

    @Option(names = "--periodic", paramLabel = "K", description = "Repeat the patch by up to K half turns, 0 to 6.")
    private @Nullable Integer periodic;

    @Option(
            names = "--bend",
            paramLabel = "DEGREES",
            description = "Bend the film through its associate family; 90 gives the conjugate.")
    private @Nullable Double bend;

    @Option(names = "--azimuth", paramLabel = "DEGREES", description = "The eye's angle from the x axis.")
    private @Nullable Double azimuth;

    @Option(names = "--elevation", paramLabel = "DEGREES", description = "The eye's angle above the xy plane.")
    private @Nullable Double elevation;

    @Option(names = "--orthographic", description = "Draw without perspective.")
    private boolean orthographic;

    @Option(
            names = "--look",
            paramLabel = "LOOK",
            description = "matte (default), or soap: translucent, with interference colours.")
    private @Nullable String look;

    @Option(names = "--unshaded", description = "Give heat maps the exact colours of their bars.")
    private boolean unshaded;

    boolean namesView() {
        return view != null;
    }

    /** A saved scene keeps its camera; for any other, one is chosen. */
    FilmScene over(FilmScene base, boolean saved) {
        if (view != null) {
            Keyed.parse(View.class, "view", view).obstacle(base.boundary()).ifPresent(obstacle -> {
                throw new BadInputException(obstacle);
            });
        }
        FilmScene shown = repeatedOrBent(base, periodic, bend)
                .withDisplay(this::change)
                .withCamera(base.camera().withPerspective(base.camera().perspective() && !orthographic));
        FilmScene scene = saved ? shown : shown.facing();
        Camera camera = scene.camera();
        Camera turned = new Camera(
                azimuth == null ? camera.azimuth() : azimuth,
                elevation == null ? camera.elevation() : elevation,
                camera.target(),
                camera.radius(),
                camera.perspective());
        return azimuth != null || elevation != null || periodic != null || bend != null
                ? scene.withCamera(turned).fitted()
                : scene;
    }

    /** Copies that come with a preset or a scene give way to a bend, and the other way round. */
    static FilmScene repeatedOrBent(FilmScene scene, @Nullable Integer periodic, @Nullable Double bend) {
        boolean repeats = periodic != null && periodic != 0;
        boolean bends = bend != null && bend != 0;
        if (scene.boundary().shape() instanceof CrystalShape && (repeats || bends)) {
            throw new BadInputException("A cube of cells takes neither --bend nor --periodic.");
        } else if (repeats && bends) {
            throw new BadInputException(
                    "A bent film has no straight wires to be repeated about; bend it or repeat it, not both.");
        } else if (repeats && !scene.boundary().isQuadrilateral()) {
            throw new BadInputException("Only a film on four straight wires can be repeated.");
        } else if (bends && !scene.boundary().hasLoops()) {
            throw new BadInputException("Only a film on one loop or two can be bent.");
        }
        return scene.withDisplay(display -> {
            display.periodic = periodic == null ? display.periodic : periodic;
            display.bend = bend != null ? bend : repeats ? 0 : display.bend;
        });
    }

    private void change(Display.Draft display) {
        display.view = view == null ? display.view : Keyed.parse(View.class, "view", view);
        display.gap = gap == null ? display.gap : Keyed.parse(GapMeasure.class, "gap measure", gap);
        display.subject = subject == null ? display.subject : Keyed.parse(Subject.class, "surface", subject);
        display.sharedScale &= !ownScale;
        display.shadedMaps &= !unshaded;
        display.look = look == null ? display.look : Keyed.parse(Look.class, "look", look);
        display.exaggeration = exaggeration == null ? display.exaggeration : exaggeration;

        if (layers != null) {
            display.layers.clear();
            Stream.of(layers.split(",", -1))
                    .filter(key -> !key.isBlank())
                    .forEach(key -> display.layers.add(Keyed.parse(Layer.class, "layer", key)));
        }
    }
}
