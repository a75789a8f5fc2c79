package dev.soapfilm.analysis;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Pin;
import dev.soapfilm.film.Uv;
import dev.soapfilm.film.field.Field;
import dev.soapfilm.film.field.FieldValues;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.PanelPlan;
import dev.soapfilm.scene.Role;
import dev.soapfilm.scene.Subject;
import dev.soapfilm.scene.View;
import dev.soapfilm.solve.periodic.Tiling;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.PlainWords;
import dev.soapfilm.wire.Wireframe;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Samples a solution's surfaces for the panels of a view. */
final class ViewSampler {
    private final Analysis analysis;
    private final Display display;
    private final Tiling tiling;
    private final int resolution;
    private final Runnable cancellationCheck;
    private final boolean bent;
    private final Map<Role, DrawnFilm> drawn = new EnumMap<>(Role.class);

    ViewSampler(Analysis analysis, Display display, int resolution, Runnable cancellationCheck) {
        this.analysis = analysis;
        // Only a minimal surface has an associate family, so a bend leaves no room for a morph, a step or a wider gap.
        FilmResult solution = requireNonNull(analysis.solution());
        bent = display.bend() != 0
                && solution.converged()
                && solution.film().charted().isPresent();
        this.display = display.edit(draft -> {
            draft.view = analysis.obstacle(draft.view).isPresent() ? View.MINIMAL : draft.view;
            draft.subject = analysis.comparison().isEmpty() ? Subject.MINIMAL : draft.subject;
            draft.morph = bent ? 1 : draft.morph;
            draft.exaggeration = bent || analysis.comparison().isEmpty() ? 1 : draft.exaggeration;
            draft.step = bent ? Display.RESULT : draft.step;
        });
        this.cancellationCheck = cancellationCheck;
        tiling = FilmScene.tiling(analysis.boundary(), display);
        // Copies share the triangles that one patch would have, several times over.
        this.resolution = Math.min(
                resolution,
                Math.max(8, 2 * (int) (resolution / Math.sqrt(tiling.copies().size()))));
    }

    ViewData sample(FilmResult solution) {
        Wireframe wireframe = analysis.boundary()
                .wireframe()
                .holding(analysis.solver()
                        .film()
                        .bubbleExtent(analysis.boundary().wireframe().centre()));
        if (bent) {
            BentView view = new BentView(analysis, display.bend(), resolution, cancellationCheck);
            drawn.put(
                    Role.FILM,
                    view.film(mesh -> lines(analysis.mesh(Role.FILM, display, resolution, cancellationCheck), mesh)));
            wireframe = view.wireframe();
        }
        List<PanelPlan> plans =
                display.panels().stream().filter(this::isPossible).toList();
        return new ViewData(
                wireframe,
                tiling.copies().size(),
                tiling.wires(),
                (plans.isEmpty() ? List.of(PanelPlan.FILM) : plans)
                        .stream().map(this::panel).toList(),
                notes(solution));
    }

    private boolean isPossible(PanelPlan plan) {
        if (plan.role() == Role.COMPARISON || plan.overlaid()) {
            return !bent && analysis.comparison().isPresent();
        }

        return !plan.needsExactSurface() || (analysis.reference() != null && !bent);
    }

    private ViewData.PanelData panel(PanelPlan plan) {
        DrawnFilm surface = drawn.computeIfAbsent(plan.role(), this::draw);
        Field field = plan.field();
        cancellationCheck.run();
        return new ViewData.PanelData(
                title(plan),
                surface,
                plan.overlaid() ? drawn.computeIfAbsent(Role.COMPARISON, this::draw) : null,
                field == null
                        ? null
                        : new HeatMap(
                                new FieldValues(
                                        field,
                                        bent
                                                ? surface.film()
                                                : analysis.meshFor(
                                                        field, plan.role(), display, resolution, cancellationCheck)),
                                analysis.scale(field, plan.role(), display)));
    }

    private String title(PanelPlan plan) {
        if (plan.needsExactSurface() && analysis.exact() == null) {
            return "Distance from a solve at twice the N";
        }
        Boundary boundary = analysis.boundary();
        if (plan.equals(PanelPlan.FILM) && !boundary.isWire()) {
            return boundary.name();
        } else if (plan.equals(PanelPlan.FILM)
                && analysis.comparison().isEmpty()
                && requireNonNull(analysis.solution()).film().topology().sheets() > 1) {
            return boundary.parts().isEmpty() ? "Soap bubbles" : "Soap films on " + boundary.name();
        }
        String name = analysis.comparisonName();
        return plan.title()
                .replace("{comparison}", name)
                .replace(
                        "{Comparison}",
                        PlainWords.capitalised(name) + (analysis.comparesWithSaddle() ? " (bilinear patch)" : ""));
    }

    private DrawnFilm draw(Role role) {
        FilmMesh film = analysis.mesh(role, display, resolution, cancellationCheck);
        TriangleMesh single = film.exaggerated(role == Role.FILM ? display.exaggeration() : 1);
        FilmSurface surface = analysis.surface(role, display);
        return new DrawnFilm(
                role,
                film,
                single,
                tiling.repeat(single, film.wires()),
                lines(film, single),
                surface.topology().orientable(),
                display.shows(Layer.FORCES) ? surface.forces() : List.of(),
                display.shows(Layer.ANGLES) ? surface.angles() : List.of(),
                needle(role, film, single));
    }

    private DrawnFilm.@Nullable Pin needle(Role role, FilmMesh film, TriangleMesh single) {
        Pin pin = display.probe();
        if (pin == null || single.triangles().isEmpty()) {
            return null;
        }
        SurfacePoint point = analysis.probed(role, display, pin).geometry();
        return new DrawnFilm.Pin(
                film.charted()
                        .flatMap(charted ->
                                pin instanceof Uv uv ? Optional.of(charted.position(single, uv)) : Optional.empty())
                        .orElse(point.position()),
                point);
    }

    private Map<Layer, List<Segment>> lines(FilmMesh film, TriangleMesh single) {
        Map<Layer, List<Segment>> lines = new EnumMap<>(Layer.class);
        if (display.shows(Layer.RULINGS)) {
            lines.put(Layer.RULINGS, film.rulings(single));
        }
        if (display.shows(Layer.GRID)) {
            lines.put(Layer.GRID, film.grid(single));
        }
        if (display.shows(Layer.SECTION)) {
            film.charted().ifPresent(charted -> lines.put(Layer.SECTION, charted.cut(single, display.section())));
        }
        return lines;
    }

    private List<String> notes(FilmResult solution) {
        List<String> notes = new ArrayList<>(Notes.findings(solution));
        if (display.exaggeration() != 1) {
            notes.add("Gap exaggerated × " + Digits.brief(display.exaggeration(), 3));
        }
        if (display.morph() != 1) {
            notes.add(Digits.brief(100 * display.morph(), 3) + "% of the way from " + analysis.comparisonName()
                    + " to film");
        }
        if (analysis.step(display) != null) {
            notes.add("Step " + display.step() + " of " + solution.iterations());
        }
        if (bent) {
            notes.add("Bent by " + Digits.typeset(Math.rint(100 * display.bend()) / 100, 5) + "°"
                    + (Math.abs(display.bend()) == 90 ? ": the conjugate surface" : ""));
        } else if (display.needsExactSurface() && analysis.reference() == null) {
            notes.add("The exact surface is not available");
        }
        if (!tiling.remark().isEmpty()) {
            notes.add(tiling.remark());
        }

        return notes;
    }
}
