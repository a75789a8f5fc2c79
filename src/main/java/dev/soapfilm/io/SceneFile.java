package dev.soapfilm.io;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.scene.FilmScene;
import java.nio.file.Path;

/** Scenes on disk: as JSON, or inside an exported picture. */
public final class SceneFile {
    static final int MAX_BYTES = 1 << 20;

    private SceneFile() {}

    /**
     * Tells the two kinds apart by content.
     *
     * @throws BadInputException with the file's name and the cause
     */
    public static FilmScene open(Path file) {
        String text = PngFile.isPng(file) ? PngFile.sceneText(file) : TextInput.read(file, MAX_BYTES);
        try {
            return SceneReader.read(text);
        } catch (BadInputException e) {
            throw new BadInputException("Cannot open the scene " + file + ". " + e.getMessage(), e);
        }
    }

    public static void save(Path file, FilmScene scene) {
        AtomicFile.writeText(file, SceneWriter.write(scene));
    }
}
