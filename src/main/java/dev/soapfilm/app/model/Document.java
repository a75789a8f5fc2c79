package dev.soapfilm.app.model;

import dev.soapfilm.scene.FilmScene;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Ties a run of edits to the file that Save replaces. Whatever is opened or chosen afresh gets a document of its own, and
 * Undo brings back the earlier one with its scene, so that one scene is never saved over another's file.
 */
public final class Document {
    private @Nullable Path file;
    private @Nullable FilmScene saved;

    /** Empty while it is untitled. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Notes that the file holds this scene. */
    public void storedAs(Path target, FilmScene scene) {
        file = target;
        saved = scene;
    }

    /** Whether the scene differs from its file by more than the camera. */
    public boolean isEdited(FilmScene scene) {
        return saved != null && !scene.withCamera(saved.camera()).equals(saved);
    }
}
