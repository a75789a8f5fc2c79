package dev.soapfilm.cli;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.paper.AreaRule;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.View;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the areas of one boundary. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Print the areas of the film and of the surface that it is compared with.",
        footer = {
            "%nExamples:",
            "  soapfilm solve -r 2 -d 1 --family ruled1 -N 48",
            "  soapfilm solve --corners \"0,0,0 1,0,1 1,1,0 0,1,1\" --method exact --json"
        })
final class SolveCommand implements Callable<Integer> {
    private final Streams streams;

    @Mixin
    private SceneOptions options = new SceneOptions();

    @Option(names = "--area-rules", description = "Add the paper's three area rules, on N + 1 points a side.")
    private boolean areaRules;

    @Option(names = "--json", description = "Print JSON, with every digit.")
    private boolean json;

    SolveCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        FilmScene scene = options.scene();
        if (areaRules
                && !(scene.boundary().isQuadrilateral()
                        && scene.solver().method().method().isPresent())) {
            throw new BadInputException(
                    "The paper's area rules are for four straight wires and the paper's kind of grid only.");
        }
        streams.say(options.notices());
        Analysis analysis = Analysis.solve(scene.withDisplay(display -> display.view = View.MINIMAL));
        SolveReport report = new SolveReport(analysis, areaRules ? List.of(AreaRule.values()) : List.of());
        streams.print(json ? report.json() : report.text());
        return streams.report(requireNonNull(analysis.solution()));
    }
}
