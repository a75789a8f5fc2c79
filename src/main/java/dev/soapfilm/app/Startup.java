package dev.soapfilm.app;

import dev.soapfilm.scene.FilmScene;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the window opens with.
 *
 * @param file the file that the scene came from, if any
 * @param displaced the last scene, if the command line asked for another
 * @param home the folder for the last scene and the preferences
 * @param notice for the status bar, or empty
 * @param debug whether an unexpected error shows its stack trace
 */
public record Startup(
        FilmScene scene,
        @Nullable Path file,
        @Nullable FilmScene displaced,
        RendererKind renderer,
        Path home,
        String notice,
        boolean debug) {}
