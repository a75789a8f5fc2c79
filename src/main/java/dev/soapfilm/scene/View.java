package dev.soapfilm.scene;

import dev.soapfilm.film.field.Field;
import dev.soapfilm.film.field.Fields;
import dev.soapfilm.geometry.Keyed;
import java.util.List;
import java.util.Optional;

/** What the picture shows. Menus, options, files and figures all follow from this list. */
public enum View implements Keyed {
    BILINEAR("Saddle"),
    MINIMAL("Film"),
    DIFFERENCE("Difference"),
    MEAN_CURVATURE("Mean curvature"),
    ALL("All four"),
    OVERLAY("Both overlaid"),
    GAUSSIAN_CURVATURE("Gaussian curvature"),
    ERROR("Distance from exact");

    /** The settings that matter to some views only. */
    public enum Choice {
        GAP,
        /** Whose curvature, and whether on a shared scale. */
        SUBJECT
    }

    private final String label;

    View(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public List<PanelPlan> panels(Display display) {
        return switch (this) {
            case BILINEAR -> List.of(PanelPlan.COMPARISON);
            case MINIMAL -> List.of(PanelPlan.FILM);
            case DIFFERENCE -> List.of(PanelPlan.gap(display));
            case MEAN_CURVATURE, GAUSSIAN_CURVATURE ->
                PanelPlan.onEach(display.subject(), label, ownField().orElseThrow());
            case ALL ->
                List.of(
                        PanelPlan.COMPARISON,
                        PanelPlan.FILM,
                        PanelPlan.gap(display),
                        MEAN_CURVATURE.panels(display).get(0));
            case OVERLAY -> List.of(new PanelPlan("Film (blue) and {comparison} (amber)", Role.FILM, null, true));
            case ERROR -> List.of(PanelPlan.heatMap("Distance from the exact surface", Fields.ERROR));
        };
    }

    /** Whether it means nothing without a comparison surface. */
    public boolean needsComparison() {
        return this != MINIMAL && ownField().isEmpty();
    }

    public boolean offers(Choice choice) {
        return this == ALL
                || (choice == Choice.GAP ? this == DIFFERENCE : ownField().isPresent());
    }

    /** The field that this view would show on either surface, if it is of that kind. */
    public Optional<Field> ownField() {
        return switch (this) {
            case MEAN_CURVATURE -> Optional.of(Fields.MEAN_CURVATURE);
            case GAUSSIAN_CURVATURE -> Optional.of(Fields.GAUSSIAN_CURVATURE);
            default -> Optional.empty();
        };
    }
}
