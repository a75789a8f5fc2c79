package dev.soapfilm.io.scene;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.AtomicFile;
import dev.soapfilm.io.CarriedJson;
import dev.soapfilm.io.TextInput;
import dev.soapfilm.io.image.PngFile;
import dev.soapfilm.io.json.JsonFields;
import dev.soapfilm.scene.FilmScene;
import java.nio.file.Path;

/** Scenes on disk: as JSON, or inside an exported picture or web page. */
public final class SceneFile {
    /** Of the text chunk in which a PNG carries its scene. */
    private static final String KEYWORD = "soapfilm-scene";

    private SceneFile() {}

    /**
     * Tells the kinds apart by content.
     *
     * @throws BadInputException with the file's name and the cause
     */
    public static FilmScene open(Path file) {
        String text = PngFile.isPng(file)
                ? PngFile.readText(file, KEYWORD, JsonFields.MAX_BYTES)
                : CarriedJson.isPage(file)
                        ? CarriedJson.read(file, "scene", JsonFields.MAX_BYTES)
                        : TextInput.read(file, JsonFields.MAX_BYTES);
        try {
            return SceneReader.read(text);
        } catch (BadInputException e) {
            throw new BadInputException("Cannot open the scene " + file + ". " + e.getMessage(), e);
        }
    }

    /** The text that makes a PNG open as this scene. It is escaped, since a PNG's text is Latin-1 and a formula may hold π. */
    public static String pngText(FilmScene scene) {
        return KEYWORD + "\0" + CarriedJson.escaped(SceneWriter.write(scene));
    }

    public static void save(Path file, FilmScene scene) {
        AtomicFile.writeText(file, SceneWriter.write(scene));
    }
}
