package dev.soapfilm.cli;

import dev.soapfilm.analysis.Results;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Topology;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.json.JsonOutput;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.NetworkChecks;
import java.util.List;

/** Lists the films that are found on one wire. */
final class FilmsCommand extends Command {
    private static final String ROW = "%-6s%-20s%-10s%-8s%-14s%-20s%s\n";

    private final SceneOptions options = include(new SceneOptions());
    private final Option<Boolean> json = flag("--json", "Print JSON, with every digit.");

    FilmsCommand() {
        super(
                "Dip the wire many times, and list the distinct stable films that are found, least area first.",
                "films --frame octahedron",
                "films --curve \"cos(t), sin(t), 0\" --curve \"cos(t), sin(t), 0.7\" --json");
    }

    @Override
    int run(Streams streams) {
        FilmScene scene = options.scene();
        if (!scene.boundary().isWire()) {
            throw new BadInputException("A crystal has no wire to dip.");
        } else if (options.picksFilm()) {
            throw new BadInputException(
                    "This command lists every film; give --film to solve, render, export or animate.");
        }
        streams.say(options.notices());
        Network wire = scene.boundary().network();
        List<FilmResult> films;
        try (TerminalProgress progress = TerminalProgress.inPercent(streams.err(), "dipping")) {
            films = Solvers.films(wire, scene.solver(), FilmListener.NONE, found -> {}, progress::show);
        }
        streams.print(json.isOn() ? json(films, scene) : text(films, scene.boundary()));
        streams.say(NetworkChecks.looseEnds(wire));
        if (films.isEmpty()) {
            streams.say("No stable film was found on this wire.");
        }
        return films.isEmpty() ? Main.NOT_CONVERGED : Main.OK;
    }

    private static String text(List<FilmResult> films, Boundary boundary) {
        StringBuilder text = new StringBuilder(
                ROW.formatted("Film", "Area", "Error", "Sheets", "Triple lines", "Tetrahedral points", "Sides"));
        for (int k = 0; k < films.size(); k++) {
            FilmResult film = films.get(k);
            Topology topology = film.film().topology();
            text.append(ROW.formatted(
                    k + 1,
                    Results.inUnit(Results.minimalArea(film, null), boundary, true) + " ",
                    Digits.brief(film.errorEstimate(), 2),
                    topology.sheets(),
                    topology.tripleLines(),
                    topology.tetrahedralPoints(),
                    topology.orientable() ? "two" : "one"));
        }
        return films.isEmpty() ? "" : text + "Film 1 is the least found. The wire may bear others.\n";
    }

    private static String json(List<FilmResult> films, FilmScene scene) {
        return JsonOutput.object(json -> {
            json.name("n").value(scene.solver().n());
            LengthUnit unit = scene.boundary().unit();
            if (unit != null) {
                json.name("unit").value(unit.key());
            }
            json.name("films").beginArray();
            for (FilmResult film : films) {
                json.beginObject()
                        .name("area")
                        .value(film.area())
                        .name("errorEstimate")
                        .value(film.errorEstimate());
                SolveJson.structure(json, film.film());
                json.endObject();
            }
            json.endArray();
        });
    }
}
