package dev.soapfilm.figure;

import dev.soapfilm.analysis.DrawnFilm;
import dev.soapfilm.analysis.HeatMap;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.material.Glass;
import dev.soapfilm.figure.material.Mapped;
import dev.soapfilm.figure.material.Material;
import dev.soapfilm.figure.material.Matte;
import dev.soapfilm.figure.material.Occlusion;
import dev.soapfilm.figure.material.Soap;
import dev.soapfilm.figure.material.Tinted;
import dev.soapfilm.film.Junctions;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.Role;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Gives the surfaces and lines of each panel their colours and widths. */
final class Panels {
    private final ViewData data;
    private final Display display;
    private final Floor floor;
    private final Theme theme;
    private final Markers markers;

    /** Several panels may show one mesh. */
    private final IdentityHashMap<TriangleMesh, FloorShadow> shadows = new IdentityHashMap<>();

    Panels(ViewData data, Display display, Theme theme, Floor floor) {
        this.data = data;
        this.display = display;
        this.floor = floor;
        this.theme = theme;
        markers = new Markers(data.wireframe(), theme);
    }

    List<Panel> all() {
        return data.panels().isEmpty()
                ? List.of(new Panel(
                        "", List.of(), List.of(markers.guides()), markers.wires(), List.of(), null, null, null))
                : data.panels().stream().map(this::panel).toList();
    }

    private Panel panel(ViewData.PanelData panel) {
        DrawnFilm surface = panel.surface();
        List<Stroke> strokes = lines(panel);
        boolean lostInCopies = data.copies() > Figure.MOST_LABELLED_COPIES;
        List<Rod> rods = markers.wires(lostInCopies ? 0.45 : data.panels().size() > 2 ? 0.7 : 1);
        surface.tripleLines().forEach(line -> rods.addAll(tripleLine(line, look(panel))));
        surface.forces().forEach(force -> rods.addAll(markers.arrow(force)));
        List<AngleMark> angles = AngleMark.of(
                surface.angles(), data.wireframe().centre(), data.wireframe().diameter());

        DrawnFilm.Pin probe = surface.probe();
        if (probe != null) {
            markers.addProbe(probe, strokes, rods);
        }
        FloorShadow shadow = null;
        if (display.shows(Layer.FLOOR)) {
            shadow = look(panel) != Look.MATTE
                    ? new FloorShadow(surface.whole(), floor, 0.45)
                    : shadows.computeIfAbsent(surface.whole(), mesh -> new FloorShadow(mesh, floor, 1));
            strokes.addAll(lostInCopies ? List.of() : markers.dropLines(floor));
        }
        HeatMap map = panel.heatMap();
        return new Panel(
                panel.title(), meshes(panel), strokes, rods, angles, shadow, map == null ? null : map.scale(), surface);
    }

    /** Pale on coloured sheets and on soap in the dark; elsewhere in the tint of glass, but deeper. */
    private List<Rod> tripleLine(List<Vec3> line, Look look) {
        boolean pale = look == Look.MATTE || (look == Look.SOAP && theme == Theme.DARK);
        return Markers.chain(line, look == Look.MATTE ? 1.5 : 1.2, pale ? Theme.JUNCTION : theme.tripleLine);
    }

    /** Heat maps and comparisons keep their colours, which have a meaning. */
    private Look look(ViewData.PanelData panel) {
        return panel.surface().role() == Role.FILM && panel.heatMap() == null && panel.overlay() == null
                ? display.look().on(panel.surface().film())
                : Look.MATTE;
    }

    private List<ColouredMesh> meshes(ViewData.PanelData panel) {
        ColouredMesh main = new ColouredMesh(panel.surface().whole(), material(panel));
        DrawnFilm overlay = panel.overlay();
        int glass = Colours.withOpacity(Theme.BILINEAR, 0.84);
        return overlay == null
                ? List.of(main)
                : List.of(main, new ColouredMesh(overlay.whole(), new Matte(glass, glass, null)));
    }

    private Material material(ViewData.PanelData panel) {
        TriangleMesh mesh = panel.surface().whole();
        HeatMap map = panel.heatMap();
        if (map != null) {
            return new Mapped(k -> map.values().at(mesh.vertices().get(k)), map.scale(), display.shadedMaps());
        } else if (look(panel) == Look.SOAP) {
            return new Soap(mesh, data.wireframe().diameter(), panel.surface().isOnBubble());
        } else if (look(panel) == Look.GLASS) {
            return new Glass(theme, panel.surface().isOnBubble());
        }
        Junctions junctions = panel.surface().film().junctions().orElse(null);
        if (junctions != null && !junctions.tripleLines().isEmpty()) {
            return new Tinted(junctions.sheetAt(), panel.surface().isOnBubble());
        }
        Occlusion hollows = data.copies() > Figure.MOST_LABELLED_COPIES
                        || data.wireframe().wires().isEmpty()
                ? new Occlusion(mesh)
                : null;
        return panel.surface().role() == Role.FILM
                ? new Matte(
                        Theme.FILM,
                        panel.overlay() == null && panel.surface().twoSided() ? Theme.FILM_BACK : Theme.FILM,
                        hollows)
                : new Matte(Theme.BILINEAR, Theme.BILINEAR_BACK, hollows);
    }

    private List<Stroke> lines(ViewData.PanelData panel) {
        DrawnFilm surface = panel.surface();
        DrawnFilm overlay = panel.overlay();
        HeatMap map = panel.heatMap();
        List<Stroke> strokes = new ArrayList<>();
        if (map != null && display.shows(Layer.ISOLINES)) {
            strokes.add(new Stroke(map.isolines(surface.whole()), Colours.withOpacity(Theme.ON_SURFACE, 0.38), 0.9));
        }
        // On a clear film the ink must show against the background, and strong lines would spoil it.
        boolean clear = look(panel) != Look.MATTE;
        int ink = clear ? theme.text : Theme.ON_SURFACE;
        double rulingOpacity = data.wireframe().wires().isEmpty() ? 0.55 : clear ? 0.07 : map != null ? 0.17 : 0.2;
        strokes.add(new Stroke(
                (overlay == null ? surface : overlay).lines(Layer.RULINGS),
                Colours.withOpacity(ink, rulingOpacity),
                0.9));
        strokes.add(
                data.copies() == 1
                        ? markers.guides()
                        : new Stroke(data.copyWires(), Colours.withOpacity(ink, 0.2), 0.8));
        strokes.add(new Stroke(surface.lines(Layer.GRID), Colours.withOpacity(ink, 0.35), 0.7));
        strokes.add(new Stroke(surface.lines(Layer.SECTION), Theme.HIGHLIGHT, 2.4));
        if (overlay != null) {
            strokes.add(new Stroke(overlay.lines(Layer.SECTION), Theme.BILINEAR_LINE, 2.4));
        }
        strokes.removeIf(stroke -> stroke.segments().isEmpty());
        return strokes;
    }
}
