package dev.soapfilm.scene;

import dev.soapfilm.film.field.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one panel of a view shows.
 *
 * @param title may hold {comparison}, or {Comparison} for the long form, in place of that surface's name
 * @param field what colours the surface, or null for its own colours
 * @param overlaid whether the comparison surface is laid over it
 */
public record PanelPlan(String title, Role role, @Nullable Field field, boolean overlaid) {
    public static final PanelPlan COMPARISON = new PanelPlan("{Comparison}", Role.COMPARISON, null, false);
    public static final PanelPlan FILM = new PanelPlan("Soap film (minimal surface)", Role.FILM, null, false);

    static PanelPlan heatMap(String title, Field field) {
        return new PanelPlan(title, Role.FILM, field, false);
    }

    static PanelPlan gap(Display display) {
        return heatMap("Film minus {comparison}", display.gap().field());
    }

    /** A panel for each surface that is asked for. */
    static List<PanelPlan> onEach(Subject subject, String title, Field field) {
        PanelPlan comparison = new PanelPlan(title + " of the {comparison}", Role.COMPARISON, field, false);
        PanelPlan film = heatMap(title + " of the film", field);
        return switch (subject) {
            case BOTH -> List.of(comparison, film);
            case BILINEAR -> List.of(comparison);
            case MINIMAL -> List.of(film);
        };
    }

    public boolean needsExactSurface() {
        return field != null && field.needsExactSurface();
    }
}
