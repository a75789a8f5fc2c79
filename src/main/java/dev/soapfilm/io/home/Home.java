package dev.soapfilm.io.home;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.FileProblem;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.FilmScene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** The folder in which the window keeps its last scene and its preferences. */
public final class Home {
    private Home() {}

    /** SOAPFILM_HOME if that is set, or else the platform's usual place. */
    public static Path folder() {
        Path user = path(System.getProperty("user.home")).orElse(Path.of(System.getProperty("java.io.tmpdir")));
        String system = System.getProperty("os.name");
        Path usual;
        if (system.startsWith("Windows")) {
            usual = variable("APPDATA").orElse(user).resolve("Soapfilm");
        } else if (system.startsWith("Mac")) {
            usual = user.resolve("Library/Application Support/Soapfilm");
        } else {
            usual = variable("XDG_CONFIG_HOME")
                    .filter(Path::isAbsolute)
                    .orElse(variable("HOME").orElse(user).resolve(".config"))
                    .resolve("soapfilm");
        }
        return variable("SOAPFILM_HOME").orElse(usual);
    }

    /** The default scene, if there is no last one or it cannot be read. */
    public static FilmScene lastScene(Path folder) {
        try {
            return SceneFile.open(folder.resolve("last-scene.json"));
        } catch (BadInputException e) {
            return FilmScene.DEFAULT;
        }
    }

    public static Preferences preferences(Path folder) {
        return Preferences.load(folder.resolve("preferences.json"));
    }

    public static void save(Path folder, FilmScene scene, Preferences preferences) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw FileProblem.of("write", folder, e);
        }
        SceneFile.save(folder.resolve("last-scene.json"), scene);
        preferences.save(folder.resolve("preferences.json"));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .flatMap(Home::path);
    }

    /** Empty if the locale cannot spell the name, as under LC_ALL=C. */
    private static Optional<Path> path(String name) {
        try {
            return Optional.of(Path.of(name));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
