package dev.soapfilm.cli;

import dev.soapfilm.Version;
import dev.soapfilm.app.Launcher;
import dev.soapfilm.app.RendererKind;
import dev.soapfilm.app.Startup;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.io.home.Home;
import dev.soapfilm.scene.FilmScene;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What runs when no command is named. */
@Command(
        name = "soapfilm",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Finds the soap film that spans a wire. With no command, opens the window.",
        footer = {
            "%nExamples:",
            "  soapfilm --preset dart",
            "  soapfilm solve -r 2 -d 1",
            "  soapfilm solve --corners \"0,0,0 2,0,0.3 1.5,1,0 0,1.4,1\" --method exact --json",
            "  soapfilm batch frames.csv -o areas.csv",
            "  soapfilm render -r 2 -d 1 --view difference --caption -o difference.png",
            "  soapfilm export --preset schwarz-p --thickness 0.04 -o crystal.stl",
            "%nExit codes: 0 done, 2 bad input, 3 not converged, 1 any other failure."
        })
final class WindowCommand implements Callable<Integer> {
    private final Streams streams;

    @Mixin
    private SceneOptions scene = new SceneOptions();

    @Mixin
    private ViewOptions view = new ViewOptions();

    @Option(names = "--renderer", paramLabel = "KIND", description = "auto (default), software or gpu.")
    private String renderer = "auto";

    @Option(
            names = {"-V", "--version"},
            description = "Show the version.")
    private boolean version;

    WindowCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        if (version) {
            streams.print("Soapfilm " + Version.number() + "\n");
            return Main.OK;
        }
        if (!Launcher.open(startup(Home.folder()))) {
            streams.say(
                    "The window cannot open, since there is no display or GTK 3 is missing. The commands need neither; see soapfilm --help.");
            return Main.FAILED;
        }
        return Main.OK;
    }

    Startup startup(Path home) {
        FilmScene named = scene.over(scene.namesBoundary() ? FilmScene.DEFAULT : Home.lastScene(home));
        // The opening scene has its camera already, and choosing it again would hold up the start.
        boolean framed =
                scene.isSaved() || (!scene.namesBoundary() && !(named.equals(FilmScene.DEFAULT) && view.namesView()));
        FilmScene start = view.over(named, framed);
        streams.say(scene.notices());
        return new Startup(
                start,
                scene.isSaved() ? scene.file() : null,
                Keyed.parse(RendererKind.class, "renderer", renderer),
                home);
    }
}
