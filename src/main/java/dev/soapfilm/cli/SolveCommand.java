package dev.soapfilm.cli;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.View;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.FilmChoice;
import dev.soapfilm.solve.paper.AreaRule;
import java.util.List;

/** Prints the areas of one boundary. */
final class SolveCommand extends Command {
    private final SceneOptions options = include(new SceneOptions());
    private final Option<Boolean> areaRules =
            flag("--area-rules", "Add the paper's three area rules, on N + 1 points a side.");
    private final Option<Boolean> json = flag("--json", "Print JSON, with every digit.");

    SolveCommand() {
        super(
                "Print the areas of the film and of the surface that it is compared with.",
                "solve -r 2 -d 1 --family ruled1 -N 48",
                "solve --corners \"0,0,0 1,0,1 1,1,0 0,1,1\" --method exact --json");
    }

    @Override
    int run(Streams streams) {
        FilmScene scene = options.scene();
        if (areaRules.isOn()
                && !(scene.boundary().network().quadrilateral().isPresent()
                        && scene.solver().film().equals(FilmChoice.USUAL)
                        && (scene.solver().method() == Algorithm.AUTO
                                || scene.solver().method().method().isPresent()))) {
            throw new BadInputException(
                    "The paper's area rules are for four straight wires and the paper's kind of grid only.");
        }
        streams.say(options.notices());
        Analysis analysis = Analysis.solve(scene.withDisplay(display -> display.view = View.MINIMAL));
        List<AreaRule> rules = areaRules.isOn() ? List.of(AreaRule.values()) : List.of();
        streams.print(json.isOn() ? new SolveJson(analysis, rules).json() : new SolveReport(analysis, rules).text());
        return streams.report(requireNonNull(analysis.solution()));
    }
}
