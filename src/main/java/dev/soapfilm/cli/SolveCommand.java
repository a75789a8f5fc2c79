package dev.soapfilm.cli;

import dev.soapfilm.Soapfilm;
import dev.soapfilm.paper.AreaRule;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solver.Solution;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the areas of one boundary. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Print the areas of the bilinear patch and the film.",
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
        Solution solution =
                Soapfilm.solver(scene.solver()).solve(scene.boundary().quadrilateral());
        SolveReport report = new SolveReport(scene, solution, areaRules ? List.of(AreaRule.values()) : List.of());
        streams.print(json ? report.json() : report.text());
        return streams.report(solution);
    }
}
