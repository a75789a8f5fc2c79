package dev.soapfilm.figure;

import dev.soapfilm.analysis.ViewData;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.wire.Wireframe;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A picture's whole content, ready for any renderer and any camera.
 *
 * @param floor where the floor lies, whether or not it is drawn
 * @param notes what the reader must know to read the picture truly, such as an exaggeration
 */
public record Figure(
        Wireframe wireframe,
        Floor floor,
        Theme theme,
        List<Panel> panels,
        List<String> notes,
        boolean axes,
        boolean cornerLabels) {
    /** With more corners than this in view, their letters would cover the film. */
    public static final int MOST_LETTERS = 40;

    /** Beyond the first ring of copies, the corners are lost inside the surface. */
    static final int MOST_LABELLED_COPIES = 5;

    public static Figure of(ViewData data, Display display, Theme theme) {
        return of(data, display, theme, null);
    }

    /** {@code held} is the floor of an earlier figure, which is to stay where it is while the film moves over it. */
    public static Figure of(ViewData data, Display display, Theme theme, @Nullable Floor held) {
        Floor needed = Floor.under(Stream.concat(
                        data.wireframe().points().stream(),
                        data.copyWires().stream().map(Segment::from))
                .toList());
        Floor floor = held == null ? needed : held.heldUnder(needed);
        return new Figure(
                data.wireframe(),
                floor,
                theme,
                new Panels(data, display, theme, floor).all(),
                data.notes(),
                display.shows(Layer.AXES),
                data.copies() <= MOST_LABELLED_COPIES);
    }
}
