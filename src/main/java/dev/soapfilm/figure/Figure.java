package dev.soapfilm.figure;

import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.film.Wireframe;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Layer;
import java.util.List;

/**
 * A picture's whole content, ready for any renderer and any camera.
 *
 * @param notes what the reader must know to read the picture truly, such as an exaggeration
 */
public record Figure(
        Wireframe wireframe, Theme theme, List<Panel> panels, List<String> notes, boolean axes, boolean cornerLabels) {
    /** Beyond the first ring of copies, the corners are lost inside the surface. */
    private static final int MOST_LABELLED_COPIES = 5;

    public static Figure of(ViewData data, Display display, Theme theme) {
        return new Figure(
                data.wireframe(),
                theme,
                new Panels(data, display, theme).all(),
                data.notes(),
                display.shows(Layer.AXES),
                data.copies() <= MOST_LABELLED_COPIES);
    }
}
