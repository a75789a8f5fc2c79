package dev.soapfilm.cli;

import com.google.gson.stream.JsonWriter;
import dev.soapfilm.Solvers;
import dev.soapfilm.analysis.Results;
import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.io.json.JsonOutput;
import dev.soapfilm.paper.AreaRule;
import dev.soapfilm.quad.Gap;
import dev.soapfilm.quad.GapMeasure;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.text.Digits;
import java.io.IOException;
import java.util.List;

/** One solve, written for people or for programs. */
final class SolveReport {
    private final FilmScene scene;
    private final Solution solution;
    private final BilinearPatch patch;
    private final Area bilinear;
    private final List<AreaRule> rules;

    SolveReport(FilmScene scene, Solution solution, List<AreaRule> rules) {
        this.scene = scene;
        this.solution = solution;
        this.rules = rules;
        patch = new BilinearPatch(scene.boundary().quadrilateral());
        bilinear = patch.area();
    }

    String text() {
        StringBuilder text = new StringBuilder();
        SolverSettings settings = scene.solver();
        SolverTraits solver = Solvers.traits(settings);
        line(text, "Method", solver.describe() + (solver.hasGrid() ? ", " + solution.iterations() + " steps" : ""));
        line(text, "Bilinear area", Results.area(bilinear));
        line(text, "Minimal area", Results.minimalArea(solution, null));
        if (!solution.converged()) {

            return text.toString();
        }

        line(text, "Error estimate", Digits.brief(solution.errorEstimate(), 2));
        line(text, "Saving", Results.saving(bilinear, solution));
        line(text, "Largest gap", Results.gap(largestGap(), solution));
        List<String> pulls = Results.pulls(solution, solver);
        for (int wire = 0; wire < pulls.size(); wire++) {
            line(text, "Pull on " + scene.boundary().route().edgeName(wire), pulls.get(wire));
        }
        for (AreaRule rule : rules) {
            line(
                    text,
                    rule.label(),
                    "bilinear " + Digits.brief(rule.apply(patch, settings.n()), 10) + ", minimal "
                            + Digits.brief(rule.apply(solution.surface(), settings.n()), 10));
        }
        return text.toString();
    }

    String json() {
        return JsonOutput.object(json -> {
            json.name("method")
                    .value(scene.solver().method().key())
                    .name("n")
                    .value(scene.solver().n());
            JsonOutput.points(json.name("corners"), patch.boundary().corners());
            json.name("converged")
                    .value(solution.converged())
                    .name("iterations")
                    .value(solution.iterations());
            json.name("bilinearArea").value(bilinear.value());
            json.name("minimalArea").value(solution.converged() ? Double.valueOf(solution.area()) : null);
            json.name("errorEstimate").value(solution.converged() ? Double.valueOf(solution.errorEstimate()) : null);
            json.name("remark").value(solution.remark());
            if (solution.converged()) {
                details(json);
            }
        });
    }

    private void details(JsonWriter json) throws IOException {
        json.name("savingPercent").value(Results.savingPercent(bilinear.value(), solution.area()));
        json.name("largestGap").value(largestGap());
        JsonOutput.points(json.name("forces"), Results.pulls(solution));
        if (!rules.isEmpty()) {
            json.name("areaRules").beginObject();
            for (AreaRule rule : rules) {
                json.name(rule.key())
                        .beginObject()
                        .name("bilinear")
                        .value(rule.apply(patch, scene.solver().n()));
                json.name("minimal")
                        .value(rule.apply(solution.surface(), scene.solver().n()))
                        .endObject();
            }
            json.endObject();
        }
    }

    private double largestGap() {
        return Gap.largest(solution.surface(), GapMeasure.DISTANCE);
    }

    private static void line(StringBuilder text, String name, String value) {
        text.append(name)
                .append(" ".repeat(Math.max(2, 23 - name.length())))
                .append(value)
                .append('\n');
    }
}
