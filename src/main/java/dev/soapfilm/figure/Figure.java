package dev.soapfilm.figure;

import dev.soapfilm.mesh.Tiling;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.View;
import dev.soapfilm.solver.Solution;
import java.util.ArrayList;
import java.util.List;

/**
 * A picture's whole content, ready for any renderer and any camera.
 *
 * @param notes what the reader must know to read the picture truly, such as an exaggeration
 */
public record Figure(
        Boundary boundary, Theme theme, List<Panel> panels, List<String> notes, boolean axes, boolean cornerLabels) {
    /** A resolution that is quick enough to follow a drag. */
    public static final int DRAFT = Field.RANGE_RESOLUTION;

    public static final int SCREEN = 64;
    public static final int PRINT = 192;

    public static Figure of(Study study, Display display, Theme theme, int resolution) {
        Tiling tiling = Tiling.grow(study.bilinear().boundary(), study.solution() == null ? 0 : display.periodic());
        // Copies share the triangles that one patch would have, several times over.
        int cells = Math.min(
                resolution,
                Math.max(8, 2 * (int) (resolution / Math.sqrt(tiling.copies().size()))));
        List<Panel> panels = new Panels(study, display, theme, tiling, cells).forView();
        return new Figure(
                study.boundary(),
                theme,
                panels,
                notes(study, display, tiling),
                display.shows(Layer.AXES),
                tiling.copies().size() <= 5);
    }

    private static List<String> notes(Study study, Display display, Tiling tiling) {
        List<String> notes = new ArrayList<>();
        Solution solution = study.solution();
        if (solution == null) {
            return List.of("These corners span no surface");
        }
        if (!solution.converged()) {
            notes.add("Not converged");
        }
        if (display.exaggeration() != 1) {
            notes.add("Gap exaggerated × " + Digits.brief(display.exaggeration(), 3));
        }
        if (display.morph() != 1) {
            notes.add(Digits.brief(100 * display.morph(), 3) + "% of the way from bilinear to minimal");
        }
        if (study.step(display) != null) {
            notes.add("Step " + display.step() + " of " + solution.iterations());
        }
        if (display.view() == View.ERROR && study.exact() == null) {
            notes.add("The exact surface is not available");
        }
        if (!tiling.remark().isEmpty()) {
            notes.add(tiling.remark());
        }
        return notes;
    }
}
