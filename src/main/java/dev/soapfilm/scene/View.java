package dev.soapfilm.scene;

import dev.soapfilm.field.Field;
import dev.soapfilm.field.Fields;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.scene.shape.CrystalShape;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the picture shows. Menus, options, files and figures all follow from this list. */
@SuppressWarnings("ImmutableEnumChecker") // The plans are pure functions, and the sets are never changed.
public enum View implements Keyed {
    BILINEAR("Saddle", display -> List.of(PanelPlan.COMPARISON)),
    MINIMAL("Film", display -> List.of(PanelPlan.FILM)),
    DIFFERENCE("Difference", display -> List.of(PanelPlan.gap(display)), Choice.GAP),
    MEAN_CURVATURE("Mean curvature", Fields.MEAN_CURVATURE),
    ALL(
            "All four",
            display -> List.of(
                    PanelPlan.COMPARISON,
                    PanelPlan.FILM,
                    PanelPlan.gap(display),
                    MEAN_CURVATURE.panels(display).get(0)),
            Choice.GAP,
            Choice.SUBJECT),
    OVERLAY(
            "Both overlaid",
            display -> List.of(new PanelPlan("Film (blue) and {comparison} (amber)", Role.FILM, null, true))),
    GAUSSIAN_CURVATURE("Gaussian curvature", Fields.GAUSSIAN_CURVATURE),
    ERROR(
            "Distance from exact",
            display -> List.of(PanelPlan.heatMap("Distance from the exact surface", Fields.ERROR)));

    /** The settings that matter to some views only. */
    public enum Choice {
        GAP,
        /** Whose curvature, and whether on a shared scale. */
        SUBJECT
    }

    private final String label;
    private final Function<Display, List<PanelPlan>> panels;
    private final Set<Choice> choices;
    private final @Nullable Field ownField;

    View(String label, Function<Display, List<PanelPlan>> panels, Choice... choices) {
        this.label = label;
        this.panels = panels;
        this.choices = Set.of(choices);
        ownField = null;
    }

    /** A field that each surface has by itself. */
    View(String label, Field field) {
        this.label = label;
        panels = display -> PanelPlan.onEach(display.subject(), label, field);
        choices = Set.of(Choice.SUBJECT);
        ownField = field;
    }

    public String label() {
        return label;
    }

    public List<PanelPlan> panels(Display display) {
        return panels.apply(display);
    }

    /** Why this view has no meaning on a boundary, if it has none. */
    public Optional<String> obstacle(Boundary boundary) {
        if (boundary.hasLoops() || this == MINIMAL || ownField != null) {
            return Optional.empty();
        }
        return Optional.of(
                boundary.shape() instanceof CrystalShape
                        ? "A crystal is exact and has no wires, so there is no other surface to compare it with."
                        : "Films that meet have no single surface to be compared with, and no one side to measure a distance on.");
    }

    public boolean offers(Choice choice) {
        return choices.contains(choice);
    }

    /** The field that this view would show on either surface, if it is of that kind. */
    public Optional<Field> ownField() {
        return Optional.ofNullable(ownField);
    }
}
