package dev.soapfilm.io.web;

import dev.soapfilm.colour.Theme;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.PanelPlan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The author's choices for a web page.
 *
 * @param title null for the wire's or the lesson's own, and empty for none
 * @param letters whether corners are named
 * @param theme null to let the look choose
 */
public record PageStyle(@Nullable String title, boolean letters, @Nullable Theme theme) {
    public static final PageStyle USUAL = new PageStyle(null, true, null);

    Theme theme(Display display) {
        return theme == null ? display.theme(Theme.LIGHT) : theme;
    }

    /** The page's own title is enough for the plain film. */
    boolean titlesPanels(Display display) {
        return !"".equals(title) && !display.panels().equals(List.of(PanelPlan.FILM));
    }
}
