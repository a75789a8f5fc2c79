package dev.soapfilm.figure;

import dev.soapfilm.chebyshev.Grid;
import dev.soapfilm.mesh.Tiling;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Spot;
import dev.soapfilm.scene.Subject;
import dev.soapfilm.scene.View;
import dev.soapfilm.solver.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides what each panel of a view holds. */
final class Panels {
    private static final int RULINGS = 8;

    private final Study study;
    private final Display display;

    private final Tiling tiling;
    private final int resolution;
    private final Markers markers;
    private @Nullable Patch bilinear;
    private @Nullable Patch film;

    Panels(Study study, Display display, Theme theme, Tiling tiling, int resolution) {
        this.study = study;
        this.display = display;
        this.tiling = tiling;
        this.resolution = resolution;
        this.markers = new Markers(tiling, theme);
    }

    List<Panel> forView() {
        if (study.solution() == null) {
            return List.of(new Panel("", List.of(), markers.frameLines(), markers.frame(), null, null));
        }
        return switch (display.view()) {
            case BILINEAR -> List.of(plainBilinear());
            case MINIMAL -> List.of(plainFilm());
            case DIFFERENCE -> List.of(difference());
            case OVERLAY -> List.of(overlay());
            case MEAN_CURVATURE -> curvature("Mean curvature", Field.MEAN_CURVATURE, display.subject());
            case GAUSSIAN_CURVATURE -> curvature("Gaussian curvature", Field.GAUSSIAN_CURVATURE, display.subject());
            case ERROR ->
                List.of(
                        study.exact() == null
                                ? plainFilm()
                                : coloured("Distance from the exact surface", film(), Field.ERROR));
            case ALL ->
                List.of(
                        plainBilinear(),
                        plainFilm(),
                        difference(),
                        curvature(
                                        "Mean curvature",
                                        Field.MEAN_CURVATURE,
                                        display.subject() == Subject.MINIMAL ? Subject.MINIMAL : Subject.BILINEAR)
                                .get(0));
        };
    }

    private Panel plainBilinear() {
        return panel(
                "Bilinear patch",
                bilinear(),
                List.of(new Skin.Lit(repeated(bilinear()), Theme.BILINEAR, Theme.BILINEAR_BACK)),
                net(bilinear(), 0.3),
                null);
    }

    private Panel plainFilm() {
        return panel("Minimal surface", film(), List.of(litFilm()), net(film(), 0.26), null);
    }

    private Panel overlay() {
        int glass = Colours.withOpacity(Theme.BILINEAR, 0.84);
        return panel(
                "Minimal (blue), bilinear (amber)",
                film(),
                List.of(litFilm(), new Skin.Lit(repeated(bilinear()), glass, glass)),
                net(bilinear(), 0.25),
                null);
    }

    private Skin litFilm() {
        return new Skin.Lit(repeated(film()), Theme.FILM, Theme.FILM_BACK);
    }

    private Panel difference() {
        return coloured("Minimal minus bilinear", film(), Field.GAP);
    }

    private List<Panel> curvature(String name, Field field, Subject subject) {
        List<Panel> panels = new ArrayList<>();
        if (subject != Subject.MINIMAL) {
            panels.add(coloured(name + ", bilinear", bilinear(), field));
        }
        if (subject != Subject.BILINEAR) {
            panels.add(coloured(name + ", minimal", film(), field));
        }
        return panels;
    }

    private Panel coloured(String title, Patch patch, Field field) {
        double[] values = field.values(study, display, patch.sheet());
        ColourScale scale = field.scale(study, display, patch.sheet().surface());
        TriangleMesh mesh = repeated(patch);
        Skin.HeatMap map = new Skin.HeatMap(mesh, k -> field.at(mesh.vertices().get(k), values), scale);
        List<Stroke> lines = new ArrayList<>();
        if (display.shows(Layer.ISOLINES)) {
            lines.add(new Stroke(Isolines.of(map), Colours.withOpacity(Theme.ON_SURFACE, 0.38), 0.9));
        }
        lines.addAll(net(patch, 0.1));
        return panel(title, patch, List.of(map), lines, scale);
    }

    /** The rulings of the bilinear patch; on the film the same lines curve, which shows its shape. */
    private List<Stroke> net(Patch patch, double opacity) {
        return display.shows(Layer.RULINGS)
                ? List.of(new Stroke(
                        patch.net(Grid.evenNodes(RULINGS)), Colours.withOpacity(Theme.ON_SURFACE, opacity), 0.9))
                : List.of();
    }

    private Panel panel(String title, Patch patch, List<Skin> skins, List<Stroke> own, @Nullable ColourScale scale) {
        List<Stroke> strokes = new ArrayList<>(own);
        List<Rod> rods = new ArrayList<>(markers.frame());
        strokes.addAll(markers.frameLines());
        Method method = study.settings().method();
        if (display.shows(Layer.GRID) && method != Method.EXACT) {
            int n = study.settings().n();
            double[] nodes = method == Method.FINITE_DIFFERENCE ? Grid.evenNodes(n) : Grid.lobattoNodes(n);
            strokes.add(new Stroke(patch.net(nodes), Colours.withOpacity(Theme.ON_SURFACE, 0.35), 0.7));
        }
        if (display.shows(Layer.SECTION)) {
            strokes.add(markers.section(patch, display.section(), Theme.HIGHLIGHT));
            if (display.view() == View.OVERLAY) {
                strokes.add(markers.section(bilinear(), display.section(), Theme.BILINEAR_LINE));
            }
        }
        if (display.shows(Layer.FORCES)) {
            rods.addAll(markers.pulls(patch.sheet().surface()));
        }
        Spot probe = display.probe();
        if (probe != null) {
            markers.addProbe(patch, probe, strokes, rods);
        }
        return new Panel(title, skins, strokes, rods, scale, patch);
    }

    private TriangleMesh repeated(Patch patch) {
        return tiling.repeat(patch.mesh(), resolution);
    }

    private Patch bilinear() {
        if (bilinear == null) {
            bilinear = Patch.of(study.sheet(study.bilinear(), resolution), 1);
        }
        return bilinear;
    }

    private Patch film() {
        if (film == null) {
            film = Patch.of(study.sheet(study.film(display), resolution), display.exaggeration());
        }
        return film;
    }
}
