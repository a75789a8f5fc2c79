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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The folder in which the window keeps its last scene and its preferences. */
public final class Home {
    private static final String LAST_SCENE = "last-scene.json";
    private static final String PREFERENCES = "preferences.json";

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

    /** The scene to go on with, and what the user must be told about the folder's files, which is usually nothing. */
    public record LastScene(FilmScene scene, String notice) {}

    /** The last scene, or else the default one. The preferences are tried too, so that one notice covers both files. */
    public static LastScene lastScene(Path folder) {
        List<String> notices = new ArrayList<>();
        FilmScene scene = load(folder.resolve(LAST_SCENE), SceneFile::open, "The last scene is", notices)
                .orElse(FilmScene.DEFAULT);
        load(
                folder.resolve(PREFERENCES),
                Preferences::load,
                "The preferences start afresh, and the old ones are",
                notices);
        return new LastScene(scene, String.join(" ", notices));
    }

    public static Preferences preferences(Path folder) {
        return load(folder.resolve(PREFERENCES), Preferences::load, "", new ArrayList<>())
                .orElse(Preferences.FIRST_START);
    }

    /** Renames a file that cannot be read, perhaps because a newer Soapfilm wrote it, or the next save would replace it. */
    private static <T> Optional<T> load(Path file, Function<Path, T> reader, String subject, List<String> notices) {
        try {
            return Files.isRegularFile(file) ? Optional.of(reader.apply(file)) : Optional.empty();
        } catch (BadInputException unreadable) {
            try {
                notices.add(subject + " kept as "
                        + Files.move(file, AtomicFile.freeName(file)).getFileName() + ".");
            } catch (IOException e) {
                notices.add(FileProblem.of("rename", file, e).getMessage());
            }
            notices.add(unreadable.getMessage());
            return Optional.empty();
        }
    }

    public static void save(Path folder, FilmScene scene, Preferences preferences) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw FileProblem.of("write", folder, e);
        }
        SceneFile.save(folder.resolve(LAST_SCENE), scene);
        preferences.save(folder.resolve(PREFERENCES));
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
