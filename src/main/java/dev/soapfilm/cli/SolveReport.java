package dev.soapfilm.cli;

import static java.util.Objects.requireNonNull;

import com.google.gson.stream.JsonWriter;
import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Results;
import dev.soapfilm.film.Bubble;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Force;
import dev.soapfilm.film.PlateauAngle;
import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.film.Stability;
import dev.soapfilm.film.Topology;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.io.json.JsonOutput;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Role;
import dev.soapfilm.scene.part.Handle;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.paper.AreaRule;
import dev.soapfilm.solve.quad.QuadSurface;
import dev.soapfilm.solver.FrameFilm;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.text.PlainWords;
import dev.soapfilm.wire.Wireframe;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One solve, written for people or for programs. */
final class SolveReport {
    private final Analysis analysis;
    private final Boundary boundary;
    private final FilmResult solution;
    private final Area comparison;
    private final Supplier<List<PlateauAngle>> angles;
    private final List<AreaRule> rules;

    SolveReport(Analysis analysis, List<AreaRule> rules) {
        this.analysis = analysis;
        this.rules = rules;
        boundary = analysis.boundary();
        solution = requireNonNull(analysis.solution());
        comparison = analysis.comparisonArea();
        angles = new Lazy<>(solution.film()::angles);
    }

    String text() {
        StringBuilder text = new StringBuilder();
        SolverTraits solver = analysis.traits();
        FilmResult exact = analysis.exact();
        Area discs = solution.findings().discs();
        line(text, "Method", solver.describe() + (solver.hasGrid() ? ", " + solution.iterations() + " steps" : ""));
        if (solution.comparison() != null) {
            line(
                    text,
                    (analysis.comparesWithSaddle() ? "Bilinear" : PlainWords.capitalised(analysis.comparisonName()))
                            + " area",
                    squared(Results.area(comparison)));
        }
        line(text, "Minimal area", squared(Results.minimalArea(solution, exact)));
        if (solution.converged()) {
            line(text, "Error estimate", Digits.brief(solution.errorEstimate(), 2));
        }
        if (exact != null && !solver.exact()) {
            line(text, "Exact area", squared(Results.minimalArea(exact, null)));
        }
        if (discs != null) {
            line(text, "Area of two discs", squared(Results.area(discs)));
        }
        if (solution.converged()) {
            details(text, solver);
        }
        return text.toString();
    }

    private void details(StringBuilder text, SolverTraits solver) {
        double size = boundary.wireframe().diameter();
        if (solution.comparison() != null) {
            line(text, "Saving", Results.saving(comparison, Results.best(solution, analysis.exact())));
            line(text, "Largest gap", Results.inUnit(Results.gap(largestGap(), solution, size), boundary, false));
        }
        Topology topology = solution.film().topology();
        if (!topology.equals(Topology.ONE_SHEET)) {
            line(text, "Sheets", topology.sheets() + (topology.orientable() ? "" : ", one-sided"));
        }
        if (topology.tripleLines() > 0) {
            line(text, "Triple lines", String.valueOf(topology.tripleLines()));
            line(text, "Tetrahedral points", String.valueOf(topology.tetrahedralPoints()));
        }
        List<Bubble> bubbles = solution.film().bubbles();
        for (int k = 0; k < bubbles.size(); k++) {
            line(
                    text,
                    "Bubble " + (k + 1),
                    "volume " + Digits.brief(bubbles.get(k).volume(), 6) + ", pressure "
                            + Results.pressure(bubbles.get(k), solution));
        }
        angles(false).ifPresent(range -> line(text, "Angle between films", Results.angles(range)));
        angles(true).ifPresent(range -> line(text, "Angle between lines", Results.angles(range)));
        List<String> pulls = Results.pulls(solution, solver, size);
        List<String> edges = edgeNames();
        boolean named = edges.size() == pulls.size()
                && edges.size() == boundary.wireframe().wires().size()
                && boundary.parts().size() == 1;
        for (int wire = 0; wire < pulls.size(); wire++) {
            line(text, "Pull on " + (named ? edges.get(wire) : "stretch " + (wire + 1)), pulls.get(wire));
        }
        for (AreaRule rule : rules) {
            line(
                    text,
                    rule.label(),
                    "bilinear " + Digits.brief(apply(rule, analysis.surface(Role.COMPARISON, Display.DEFAULT)), 10)
                            + ", minimal " + Digits.brief(apply(rule, solution.film()), 10));
        }
    }

    private List<String> edgeNames() {
        // A frame's edges go by their corners in the order of the alphabet, and a loop's by its direction.
        return boundary.handles().stream()
                .filter(handle -> handle.kind() == Handle.Kind.EDGE)
                .map(Handle::name)
                .map(name -> boundary.network().hasBranches() && name.length() == 2 && name.charAt(0) > name.charAt(1)
                        ? new StringBuilder(name).reverse().toString()
                        : name)
                .toList();
    }

    String json() {
        return JsonOutput.object(json -> {
            json.name("method")
                    .value(analysis.traits().name())
                    .name("n")
                    .value(analysis.solver().n());
            JsonOutput.points(
                    json.name("corners"),
                    boundary.network()
                            .quadrilateral()
                            .map(Quadrilateral::corners)
                            .orElse(boundary.wireframe().corners().stream()
                                    .map(Wireframe.Corner::position)
                                    .toList()));
            LengthUnit unit = boundary.unit();
            if (unit != null) {
                json.name("unit").value(unit.key());
            }
            json.name("converged")
                    .value(solution.converged())
                    .name("iterations")
                    .value(solution.iterations());
            if (boundary.crystal().isEmpty()) {
                json.name(analysis.comparesWithSaddle() ? "bilinearArea" : "startArea")
                        .value(startArea());
            }
            json.name("minimalArea").value(solution.converged() ? Double.valueOf(solution.area()) : null);
            json.name("errorEstimate").value(solution.converged() ? Double.valueOf(solution.errorEstimate()) : null);
            FilmResult exact = analysis.exact();
            if (exact != null) {
                json.name("exactArea").value(exact.area());
            }
            json.name("remark").value(solution.remark());
            if (!analysis.comparesWithSaddle() && boundary.crystal().isEmpty()) {
                findings(json);
            }
            if (solution.converged() || solution.snapped()) {
                structure(json, solution.film());
            }
            if (solution.converged()) {
                details(json);
            }
        });
    }

    /** How a film hangs together, and the air that it holds. */
    static void structure(JsonWriter json, FilmSurface film) throws IOException {
        Topology topology = film.topology();
        json.name("sheets").value(topology.sheets()).name("tripleLines").value(topology.tripleLines());
        json.name("tetrahedralPoints")
                .value(topology.tetrahedralPoints())
                .name("orientable")
                .value(topology.orientable());
        json.name("bubbles").beginArray();
        for (Bubble bubble : film.bubbles()) {
            json.beginObject()
                    .name("volume")
                    .value(bubble.volume())
                    .name("pressure")
                    .value(bubble.pressure())
                    .endObject();
        }
        json.endArray();
    }

    private void findings(JsonWriter json) throws IOException {
        json.name("startSurface").value(solution.comparison() == null ? "starting mesh" : analysis.comparisonName());
        Area discs = solution.findings().discs();
        if (discs != null) {
            json.name("discsArea").value(discs.value());
        }
        if (solution.converged()) {
            Stability stability = solution.findings().stability();
            json.name("stable")
                    .value(stability == Stability.UNKNOWN ? null : Boolean.valueOf(stability == Stability.STABLE))
                    .name("crossesItself")
                    .value(solution.findings().crossesItself());
        }
    }

    private void details(JsonWriter json) throws IOException {
        if (solution.comparison() == null && boundary.obstacle(Algorithm.NEWTON).isEmpty()) {
            // Programs expect these of every loop, but a dipped film has no surface to be measured from.
            json.name("savingPercent")
                    .value(Results.savingPercent(startArea(), solution.area()))
                    .name("largestGap")
                    .nullValue();
        } else if (solution.comparison() != null) {
            json.name("savingPercent")
                    .value(Results.savingPercent(
                            comparison.value(),
                            Results.best(solution, analysis.exact()).area()));
            json.name("largestGap").value(largestGap());
        }
        range(json, "filmAngles", angles(false));
        range(json, "lineAngles", angles(true));
        JsonOutput.points(json.name("forces"), Results.pulls(solution));
        if (!analysis.comparesWithSaddle()) {
            JsonOutput.points(
                    json.name("forcesAt"),
                    solution.film().forces().stream().map(Force::at).toList());
        }
        if (!rules.isEmpty()) {
            json.name("areaRules").beginObject();
            for (AreaRule rule : rules) {
                json.name(rule.key())
                        .beginObject()
                        .name("bilinear")
                        .value(apply(rule, analysis.surface(Role.COMPARISON, Display.DEFAULT)));
                json.name("minimal").value(apply(rule, solution.film())).endObject();
            }
            json.endObject();
        }
    }

    private Optional<FrameFilm.Angles> angles(boolean betweenLines) {
        return PlateauAngle.range(angles.get(), betweenLines);
    }

    private static void range(JsonWriter json, String name, Optional<FrameFilm.Angles> angles) throws IOException {
        if (angles.isPresent()) {
            json.name(name).beginObject().name("least").value(angles.get().least());
            json.name("greatest").value(angles.get().greatest()).endObject();
        }
    }

    /** That of the comparison surface, or else of the first surface on the way to the film. */
    private double startArea() {
        return solution.comparison() != null
                ? comparison.value()
                : solution.iterates().isEmpty()
                        ? solution.area()
                        : solution.iterates().get(0).surface().area().value();
    }

    private double apply(AreaRule rule, FilmSurface surface) {
        return rule.apply(((QuadSurface) surface).surface(), analysis.solver().n());
    }

    private double largestGap() {
        return solution.film().largestGap(GapMeasure.DISTANCE);
    }

    private String squared(String area) {
        return Results.inUnit(area, boundary, true);
    }

    private static void line(StringBuilder text, String name, String value) {
        text.append(name)
                .append(" ".repeat(Math.max(2, 23 - name.length())))
                .append(value)
                .append('\n');
    }
}
