package dev.soapfilm.analysis;

import dev.soapfilm.field.Field;
import dev.soapfilm.field.FieldValues;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.periodic.Tiling;
import dev.soapfilm.quad.QuadLines;
import dev.soapfilm.quad.QuadMesh;
import dev.soapfilm.quad.Spot;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.PanelPlan;
import dev.soapfilm.scene.Role;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.text.Digits;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Samples a quadrilateral's surfaces for the panels of a view. */
final class ViewSampler {
    private final Analysis analysis;
    private final Display display;
    private final Tiling tiling;
    private final int resolution;
    private final Runnable cancellationCheck;
    private final Map<Role, DrawnFilm> drawn = new EnumMap<>(Role.class);

    ViewSampler(Analysis analysis, Display display, int resolution, Runnable cancellationCheck) {
        this.analysis = analysis;
        this.display = display;
        this.cancellationCheck = cancellationCheck;
        tiling = Tiling.grow(analysis.bilinear().boundary(), display.periodic());
        // Copies share the triangles that one patch would have, several times over.
        this.resolution = Math.min(
                resolution,
                Math.max(8, 2 * (int) (resolution / Math.sqrt(tiling.copies().size()))));
    }

    ViewData sample(Solution solution) {
        List<ViewData.PanelData> panels = display.panels().stream()
                .map(plan -> panel(isPossible(plan) ? plan : PanelPlan.FILM))
                .toList();
        return new ViewData(
                analysis.boundary().wireframe(), tiling.copies().size(), tiling.wires(), panels, notes(solution));
    }

    private boolean isPossible(PanelPlan plan) {
        return !plan.needsExactSurface() || analysis.exact() != null;
    }

    private ViewData.PanelData panel(PanelPlan plan) {
        DrawnFilm surface = drawn.computeIfAbsent(plan.role(), this::draw);
        Field field = plan.field();
        cancellationCheck.run();
        return new ViewData.PanelData(
                plan.title(),
                surface,
                plan.overlaid() ? drawn.computeIfAbsent(Role.COMPARISON, this::draw) : null,
                field == null
                        ? null
                        : new HeatMap(
                                new FieldValues(field, surface.film()), analysis.scale(field, plan.role(), display)));
    }

    private DrawnFilm draw(Role role) {
        QuadMesh film = analysis.mesh(role, display, resolution, cancellationCheck);
        TriangleMesh single = film.exaggerated(role == Role.FILM ? display.exaggeration() : 1);
        QuadLines on = new QuadLines(single, resolution);
        Map<Layer, List<Segment>> lines = new EnumMap<>(Layer.class);
        if (display.shows(Layer.RULINGS)) {
            lines.put(Layer.RULINGS, on.rulings());
        }
        if (display.shows(Layer.GRID)) {
            lines.put(Layer.GRID, on.net(analysis.traits().gridLines()));
        }
        if (display.shows(Layer.SECTION)) {
            lines.put(Layer.SECTION, on.cut(display.section()));
        }
        Spot probe = display.probe();
        return new DrawnFilm(
                role,
                film,
                single,
                tiling.repeat(single, film.wires()),
                lines,
                display.shows(Layer.FORCES) ? pulls(film.surface()) : List.of(),
                probe == null
                        ? null
                        : new DrawnFilm.Pin(
                                on.position(probe.u(), probe.v()),
                                film.point(probe).geometry()));
    }

    private static List<DrawnFilm.Pull> pulls(Surface surface) {
        Quadrilateral boundary = surface.boundary();
        return IntStream.range(0, 4)
                .mapToObj(wire -> new DrawnFilm.Pull(
                        boundary.corner(wire).towards(boundary.corner(wire + 1), 0.5), surface.pull(wire)))
                .toList();
    }

    private List<String> notes(Solution solution) {
        List<String> notes = new ArrayList<>();
        if (!solution.converged()) {
            notes.add("Not converged");
        }
        if (display.exaggeration() != 1) {
            notes.add("Gap exaggerated × " + Digits.brief(display.exaggeration(), 3));
        }
        if (display.morph() != 1) {
            notes.add(Digits.brief(100 * display.morph(), 3) + "% of the way from bilinear to minimal");
        }
        if (analysis.step(display) != null) {
            notes.add("Step " + display.step() + " of " + solution.iterations());
        }
        if (!display.panels().stream().allMatch(this::isPossible)) {
            notes.add("The exact surface is not available");
        }
        if (!tiling.remark().isEmpty()) {
            notes.add(tiling.remark());
        }
        return notes;
    }
}
