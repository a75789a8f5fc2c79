package dev.soapfilm.cli;

import dev.soapfilm.Version;
import dev.soapfilm.app.Launcher;
import dev.soapfilm.app.RendererKind;
import dev.soapfilm.app.Startup;
import dev.soapfilm.io.home.Home;
import dev.soapfilm.scene.FilmScene;
import java.nio.file.Path;

/** What runs when no command is named. */
final class WindowCommand extends Command {
    private final SceneOptions scene = include(new SceneOptions());
    private final ViewOptions view = include(new ViewOptions());
    private final Option<String> renderer = text("--renderer", "KIND", "auto (default), software or gpu.");
    private final Option<Boolean> version = flag("-V --version", "Show the version.");

    WindowCommand() {
        super(
                "Finds the soap film that spans a wire. With no command, opens the window.",
                "--preset dart",
                "solve -r 2 -d 1",
                "solve --corners \"0,0,0 2,0,0.3 1.5,1,0 0,1.4,1\" --method exact --json",
                "batch frames.csv -o areas.csv",
                "render -r 2 -d 1 --view difference --caption -o difference.png",
                "export --preset schwarz-p --thickness 0.04 -o crystal.stl");
    }

    @Override
    int run(Streams streams) {
        if (version.isOn()) {
            streams.print("Soapfilm " + Version.number() + "\n");
            return Main.OK;
        }
        if (!Launcher.open(startup(Home.folder(), streams))) {
            streams.say(
                    "The window cannot open, since there is no display or GTK 3 is missing. The commands need neither; see soapfilm --help.");
            return Main.FAILED;
        }
        return Main.OK;
    }

    Startup startup(Path home, Streams streams) {
        // The last scene is read even if another is named, since the window will soon save over it.
        Home.LastScene last = Home.lastScene(home);
        streams.say(last.notice());
        FilmScene named = scene.over(scene.namesBoundary() ? FilmScene.DEFAULT : last.scene());
        // The last scene keeps its camera. That of the opening scene suits only its own view.
        boolean framed =
                scene.isSaved() || (!scene.namesBoundary() && !(view.namesView() && named.equals(FilmScene.DEFAULT)));
        FilmScene start = view.over(named, framed);
        streams.say(scene.notices());
        return new Startup(
                start,
                scene.isSaved() ? scene.file() : null,
                last.scene().equals(start) || last.scene().equals(FilmScene.DEFAULT) ? null : last.scene(),
                renderer.key(RendererKind.class, "renderer", RendererKind.AUTO),
                home,
                (last.notice() + " " + scene.notices()).strip(),
                debug.isOn());
    }
}
