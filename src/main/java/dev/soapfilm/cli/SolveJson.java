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
import dev.soapfilm.film.Stability;
import dev.soapfilm.film.Topology;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.io.json.JsonOutput;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Role;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.paper.AreaRule;
import dev.soapfilm.solver.FrameFilm;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.wire.Wireframe;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** One solve, written for programs. */
final class SolveJson {
    private final Analysis analysis;
    private final Boundary boundary;
    private final FilmResult solution;
    private final Area comparison;
    private final List<AreaRule> rules;

    SolveJson(Analysis analysis, List<AreaRule> rules) {
        this.analysis = analysis;
        this.rules = rules;
        boundary = analysis.boundary();
        solution = requireNonNull(analysis.solution());
        comparison = analysis.comparisonArea();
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
            if (boundary.isWire()) {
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
            if (!analysis.comparesWithSaddle() && boundary.isWire()) {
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
            json.name("largestGap").value(solution.film().largestGap(GapMeasure.DISTANCE));
        }
        List<PlateauAngle> angles = solution.film().angles();
        range(json, "filmAngles", PlateauAngle.range(angles, false));
        range(json, "lineAngles", PlateauAngle.range(angles, true));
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
                        .value(SolveReport.apply(rule, analysis, Role.COMPARISON));
                json.name("minimal")
                        .value(SolveReport.apply(rule, analysis, Role.FILM))
                        .endObject();
            }
            json.endObject();
        }
    }

    private static void range(JsonWriter json, String name, Optional<FrameFilm.Angles> angles) throws IOException {
        if (angles.isPresent()) {
            json.name(name).beginObject().name("least").value(angles.get().least());
            json.name("greatest").value(angles.get().greatest()).endObject();
        }
    }

    /** The area of the comparison surface, or else of the first surface on the way to the film. */
    private double startArea() {
        return solution.comparison() != null
                ? comparison.value()
                : solution.iterates().isEmpty()
                        ? solution.area()
                        : solution.iterates().get(0).surface().area().value();
    }
}
