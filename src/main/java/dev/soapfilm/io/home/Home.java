package dev.soapfilm.io.home;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.AtomicFile;
import dev.soapfilm.io.FileProblem;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.FilmScene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The folder in which the window keeps its last scene and its preferences. */
public final class Home {
    private static final String LAST_SCENE = "last-scene.json";

    private Home() {}

    /** SOAPFILM_HOME if that is set, or else the platform's usual place. */
    public static Path folder() {
        return folder(System.getProperty("os.name"), System.getProperty("user.home"), System.getenv());
    }

    static Path folder(String system, String userHome, Map<String, String> environment) {
        Path user = path(userHome).orElse(Path.of(System.getProperty("java.io.tmpdir")));
        Path usual;
        if (system.startsWith("Windows")) {
            usual = path(environment.get("APPDATA")).orElse(user).resolve("Soapfilm");
        } else if (system.startsWith("Mac")) {
            usual = user.resolve("Library/Application Support/Soapfilm");
        } else {
            usual = path(environment.get("XDG_CONFIG_HOME"))
                    .filter(Path::isAbsolute)
                    .orElse(path(environment.get("HOME")).orElse(user).resolve(".config"))
                    .resolve("soapfilm");
        }
        return path(environment.get("SOAPFILM_HOME")).orElse(usual);
    }

    /** The scene to go on with, and what the user must be told about it, which is usually nothing. */
    public record LastScene(FilmScene scene, String notice) {}

    /**
     * The default scene, if there is no last one. One that cannot be read, perhaps because a newer Soapfilm wrote it, gets
     * another name, since the next save would replace it.
     */
    public static LastScene lastScene(Path folder) {
        Path file = folder.resolve(LAST_SCENE);
        try {
            return new LastScene(Files.isRegularFile(file) ? SceneFile.open(file) : FilmScene.DEFAULT, "");
        } catch (BadInputException e) {
            return new LastScene(FilmScene.DEFAULT, setAside(file) + " " + e.getMessage());
        }
    }

    private static String setAside(Path file) {
        try {
            return "The last scene is kept as "
                    + Files.move(file, AtomicFile.freeName(file)).getFileName() + ".";
        } catch (IOException e) {
            return FileProblem.of("rename", file, e).getMessage();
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
        SceneFile.save(folder.resolve(LAST_SCENE), scene);
        preferences.save(folder.resolve("preferences.json"));
    }

    /** Empty if there is no name, or if the locale cannot spell it, as under LC_ALL=C. */
    private static Optional<Path> path(@Nullable String name) {
        try {
            return name == null || name.isBlank() ? Optional.empty() : Optional.of(Path.of(name));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
