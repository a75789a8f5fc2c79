package dev.soapfilm.analysis;

import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.scene.Display;
import dev.soapfilm.wire.Wireframe;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a figure is made from. Nothing in it tells which solver, or which kind of boundary, it came from.
 *
 * @param copyWires the wires of the periodic copies, if there are any
 * @param panels empty where the wires span nothing
 * @param notes what the reader must know to read the picture truly, such as an exaggeration
 */
public record ViewData(
        Wireframe wireframe, int copies, List<Segment> copyWires, List<PanelData> panels, List<String> notes) {
    /** A resolution that is quick enough to follow a drag. */
    public static final int DRAFT = Analysis.RANGE_RESOLUTION;

    public static final int SCREEN = 64;
    public static final int PRINT = 192;

    /** A surface, perhaps coloured by a field or with another laid over it. */
    public record PanelData(String title, DrawnFilm surface, @Nullable DrawnFilm overlay, @Nullable HeatMap heatMap) {}

    /** For each panel the wider of its colour scale and the other's, or null where either has none. */
    public List<@Nullable ColourScale> widerScales(ViewData other) {
        List<@Nullable ColourScale> scales = new ArrayList<>();
        for (int k = 0; k < panels.size(); k++) {
            HeatMap own = panels.get(k).heatMap();
            HeatMap theirs =
                    other.panels.size() == panels.size() ? other.panels.get(k).heatMap() : null;
            scales.add(
                    own == null || theirs == null
                            ? null
                            : own.scale().low() < theirs.scale().low() ? own.scale() : theirs.scale());
        }
        return scales;
    }

    /** This data with each panel's heat map on a given scale, where there is one. */
    public ViewData onScales(List<@Nullable ColourScale> scales) {
        List<PanelData> rescaled = IntStream.range(0, panels.size())
                .mapToObj(k -> {
                    PanelData panel = panels.get(k);
                    HeatMap map = panel.heatMap();
                    ColourScale scale = scales.size() == panels.size() ? scales.get(k) : null;
                    return map == null || scale == null
                            ? panel
                            : new PanelData(
                                    panel.title(), panel.surface(), panel.overlay(), new HeatMap(map.values(), scale));
                })
                .toList();
        return new ViewData(wireframe, copies, copyWires, rescaled, notes);
    }

    /** This data with one more note first, unless that is empty. */
    public ViewData withNote(String note) {
        return note.isEmpty()
                ? this
                : new ViewData(
                        wireframe,
                        copies,
                        copyWires,
                        panels,
                        Stream.concat(Stream.of(note), notes.stream()).toList());
    }

    public static ViewData of(Analysis analysis, Display display, int resolution, Runnable cancellationCheck) {
        FilmResult solution = analysis.solution();
        if (solution == null) {
            return new ViewData(
                    analysis.boundary().wireframe(), 1, List.of(), List.of(), List.of("These wires span no surface"));
        }
        return new ViewSampler(analysis, display, resolution, cancellationCheck).sample(solution);
    }
}
