package dev.soapfilm.scene;

import dev.soapfilm.colour.Theme;
import dev.soapfilm.film.Pin;
import dev.soapfilm.film.Section;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.solve.periodic.Tiling;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How the surfaces are shown.
 *
 * @param sharedScale whether the film's curvature is coloured on the bilinear patch's scale
 * @param exaggeration the factor on the gap between the surfaces
 * @param morph 0 for the bilinear patch, 1 for the film
 * @param step the iterate to show in place of the result, or {@link #RESULT}
 * @param periodic how many half turns deep the patch is repeated
 * @param shadedMaps whether heat maps are gently shaded, or have the exact colours of their bars
 * @param bend how far the film is taken through its associate family, in degrees; 90 gives the conjugate
 */
public record Display(
        View view,
        GapMeasure gap,
        Subject subject,
        boolean sharedScale,
        double exaggeration,
        double morph,
        Set<Layer> layers,
        Section section,
        @Nullable Pin probe,
        int step,
        int periodic,
        Look look,
        boolean shadedMaps,
        double bend) {
    public static final int RESULT = -1;
    public static final double MAX_EXAGGERATION = 1000;
    public static final Display DEFAULT = new Display(
            View.MINIMAL,
            GapMeasure.DISTANCE,
            Subject.BOTH,
            true,
            1,
            1,
            Set.of(Layer.RULINGS, Layer.ISOLINES, Layer.AXES, Layer.FLOOR),
            new Section(Section.Direction.U, -0.5),
            null,
            RESULT,
            0,
            Look.AUTO,
            true,
            0);

    public Display {
        layers = Set.copyOf(layers);
        require(
                exaggeration >= 1 && exaggeration <= MAX_EXAGGERATION,
                "The exaggeration must be from 1 to 1000",
                exaggeration);
        require(morph >= 0 && morph <= 1, "The morph must be from 0 to 1", morph);
        require(Math.abs(bend) <= 360, "The bend must be from -360 to 360 degrees", bend);
        require(step >= RESULT, "The step must be 0 or more, or -1 for the result", step);
        require(
                periodic >= 0 && periodic <= Tiling.MAX_DEPTH,
                "The periodic depth must be from 0 to " + Tiling.MAX_DEPTH,
                periodic);
    }

    public boolean shows(Layer layer) {
        return layers.contains(layer);
    }

    public List<PanelPlan> panels() {
        return view.panels(this);
    }

    /** Whether colours carry values, so that nearly all of the surface must be in view. */
    public boolean hasHeatMap() {
        return panels().stream().anyMatch(panel -> panel.field() != null);
    }

    /** The theme of its pictures where the user has asked for none. */
    public Theme theme(Theme usual) {
        return look == Look.SOAP ? Theme.DARK : usual;
    }

    public boolean needsExactSurface() {
        return panels().stream().anyMatch(PanelPlan::needsExactSurface);
    }

    public Display edit(Consumer<Draft> change) {
        Draft draft = new Draft(this);
        change.accept(draft);
        return new Display(
                draft.view,
                draft.gap,
                draft.subject,
                draft.sharedScale,
                draft.exaggeration,
                draft.morph,
                draft.layers,
                draft.section,
                draft.probe,
                draft.step,
                draft.periodic,
                draft.look,
                draft.shadedMaps,
                draft.bend);
    }

    private static void require(boolean holds, String rule, Number value) {
        if (!holds) {
            throw new BadInputException(rule + ", but it is " + value + ".");
        }
    }

    /** A display while it is being changed. */
    public static final class Draft {
        public View view;
        public GapMeasure gap;
        public Subject subject;
        public boolean sharedScale;
        public double exaggeration;
        public double morph;
        public final Set<Layer> layers = EnumSet.noneOf(Layer.class);
        public Section section;
        public @Nullable Pin probe;
        public int step;
        public int periodic;
        public Look look;
        public boolean shadedMaps;
        public double bend;

        private Draft(Display from) {
            view = from.view;
            gap = from.gap;
            subject = from.subject;
            sharedScale = from.sharedScale;
            exaggeration = from.exaggeration;
            morph = from.morph;
            layers.addAll(from.layers);
            section = from.section;
            probe = from.probe;
            step = from.step;
            periodic = from.periodic;
            look = from.look;
            shadedMaps = from.shadedMaps;
            bend = from.bend;
        }

        public void show(Layer layer, boolean shown) {
            if (shown) {
                layers.add(layer);
            } else {
                layers.remove(layer);
            }
        }
    }
}
