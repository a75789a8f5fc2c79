package dev.soapfilm.figure;

import dev.soapfilm.analysis.DrawnFilm;
import dev.soapfilm.analysis.HeatMap;
import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Role;
import java.util.ArrayList;
import java.util.List;

/** Gives the surfaces and lines of each panel their colours and widths. */
final class Panels {
    private final ViewData data;
    private final Display display;
    private final Markers markers;

    Panels(ViewData data, Display display, Theme theme) {
        this.data = data;
        this.display = display;
        markers = new Markers(data.wireframe(), theme);
    }

    List<Panel> all() {
        return data.panels().isEmpty()
                ? List.of(new Panel("", List.of(), List.of(markers.guides()), markers.wires(), null, null))
                : data.panels().stream().map(this::panel).toList();
    }

    private Panel panel(ViewData.PanelData panel) {
        DrawnFilm surface = panel.surface();
        List<Stroke> strokes = lines(panel);
        List<Rod> rods = markers.wires();
        surface.pulls().forEach(pull -> rods.addAll(markers.arrow(pull)));
        DrawnFilm.Pin probe = surface.probe();
        if (probe != null) {
            markers.addProbe(probe, strokes, rods);
        }
        HeatMap map = panel.heatMap();
        return new Panel(panel.title(), meshes(panel), strokes, rods, map == null ? null : map.scale(), surface);
    }

    private static List<ColouredMesh> meshes(ViewData.PanelData panel) {
        TriangleMesh mesh = panel.surface().whole();
        HeatMap map = panel.heatMap();
        DrawnFilm overlay = panel.overlay();
        ColouredMesh main = map != null
                ? new ColouredMesh.Mapped(
                        mesh, k -> map.values().at(mesh.vertices().get(k)), map.scale())
                : panel.surface().role() == Role.FILM
                        ? new ColouredMesh.Lit(mesh, Theme.FILM, Theme.FILM_BACK)
                        : new ColouredMesh.Lit(mesh, Theme.BILINEAR, Theme.BILINEAR_BACK);
        int glass = Colours.withOpacity(Theme.BILINEAR, 0.84);
        return overlay == null ? List.of(main) : List.of(main, new ColouredMesh.Lit(overlay.whole(), glass, glass));
    }

    private List<Stroke> lines(ViewData.PanelData panel) {
        DrawnFilm surface = panel.surface();
        DrawnFilm overlay = panel.overlay();
        HeatMap map = panel.heatMap();
        List<Stroke> strokes = new ArrayList<>();
        if (map != null && display.shows(Layer.ISOLINES)) {
            strokes.add(onSurface(map.isolines(surface.whole()), 0.38, 0.9));
        }
        double rulingOpacity = map != null ? 0.1 : overlay != null ? 0.25 : surface.role() == Role.FILM ? 0.26 : 0.3;
        strokes.add(onSurface((overlay == null ? surface : overlay).lines(Layer.RULINGS), rulingOpacity, 0.9));
        strokes.add(data.copies() == 1 ? markers.guides() : onSurface(data.copyWires(), 0.3, 0.9));
        strokes.add(onSurface(surface.lines(Layer.GRID), 0.35, 0.7));
        strokes.add(new Stroke(surface.lines(Layer.SECTION), Theme.HIGHLIGHT, 2.4));
        if (overlay != null) {
            strokes.add(new Stroke(overlay.lines(Layer.SECTION), Theme.BILINEAR_LINE, 2.4));
        }
        strokes.removeIf(stroke -> stroke.segments().isEmpty());
        return strokes;
    }

    private static Stroke onSurface(List<Segment> segments, double opacity, double width) {
        return new Stroke(segments, Colours.withOpacity(Theme.ON_SURFACE, opacity), width);
    }
}
