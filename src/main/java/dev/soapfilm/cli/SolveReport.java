package dev.soapfilm.cli;

import com.google.gson.stream.JsonWriter;
import dev.soapfilm.figure.Digits;
import dev.soapfilm.figure.Gap;
import dev.soapfilm.figure.Saving;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.JsonOutput;
import dev.soapfilm.paper.AreaRule;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.GapMeasure;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolverSettings;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;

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
        patch = new BilinearPatch(scene.boundary().wire());
        bilinear = patch.area();
    }

    String text() {
        StringBuilder text = new StringBuilder();
        SolverSettings settings = scene.solver();
        line(
                text,
                "Method",
                settings.method() == Method.EXACT
                        ? "exact"
                        : settings.method().key() + ", N = " + settings.n() + ", " + solution.iterations() + " steps");
        line(text, "Bilinear area", Digits.trusted(bilinear.value(), bilinear.errorEstimate()));
        if (!solution.converged()) {
            line(text, "Minimal area", "not converged");
            return text.toString();
        }
        line(text, "Minimal area", Digits.trusted(solution.area(), solution.errorEstimate()));
        line(text, "Error estimate", Digits.brief(solution.errorEstimate(), 2));
        line(text, "Saving", Saving.describe(bilinear, solution));
        line(text, "Largest gap", Gap.describe(largestGap(), solution));
        List<Vec3> pulls = pulls();
        double imbalance = pulls.get(0)
                .plus(pulls.get(1))
                .plus(pulls.get(2))
                .plus(pulls.get(3))
                .length();
        double pullError = imbalance
                + (settings.method() == Method.EXACT
                        ? 1e-11 * patch.boundary().diameter()
                        : Math.sqrt(solution.errorEstimate()));
        for (int wire = 0; wire < 4; wire++) {
            StringJoiner pull = new StringJoiner(", ", "(", ")");
            for (int axis = 0; axis < 3; axis++) {
                pull.add(Digits.toPlace(pulls.get(wire).coordinate(axis), pullError));
            }
            line(text, "Pull on " + scene.boundary().route().wireName(wire), pull.toString());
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
        json.name("savingPercent").value(Saving.percent(bilinear.value(), solution.area()));
        json.name("largestGap").value(largestGap());
        JsonOutput.points(json.name("forces"), pulls());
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

    private List<Vec3> pulls() {
        Surface film = solution.surface();
        return List.of(film.pull(0), film.pull(1), film.pull(2), film.pull(3));
    }

    private static void line(StringBuilder text, String name, String value) {
        text.append(name)
                .append(" ".repeat(Math.max(2, 23 - name.length())))
                .append(value)
                .append('\n');
    }
}
