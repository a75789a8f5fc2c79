package dev.soapfilm.io.scene;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.AtomicFile;
import dev.soapfilm.io.TextInput;
import dev.soapfilm.io.image.PngFile;
import dev.soapfilm.io.json.JsonFields;
import dev.soapfilm.scene.FilmScene;
import java.nio.file.Path;
import java.util.HexFormat;

/** Scenes on disk: as JSON, or inside an exported picture. */
public final class SceneFile {
    /** Of the text chunk in which a PNG carries its scene. */
    private static final String KEYWORD = "soapfilm-scene";

    private SceneFile() {}

    /**
     * Tells the two kinds apart by content.
     *
     * @throws BadInputException with the file's name and the cause
     */
    public static FilmScene open(Path file) {
        String text = PngFile.isPng(file)
                ? PngFile.readText(file, KEYWORD, JsonFields.MAX_BYTES)
                : TextInput.read(file, JsonFields.MAX_BYTES);
        try {
            return SceneReader.read(text);
        } catch (BadInputException e) {
            throw new BadInputException("Cannot open the scene " + file + ". " + e.getMessage(), e);
        }
    }

    /** The text that makes a PNG open as this scene. */
    public static String pngText(FilmScene scene) {
        return KEYWORD + "\0" + inAscii(SceneWriter.write(scene));
    }

    /** PNG's text is Latin-1, and a formula may hold π or √. */
    private static String inAscii(String json) {
        StringBuilder ascii = new StringBuilder();
        json.chars()
                .forEach(c -> ascii.append(
                        c < 128 ? Character.toString(c) : "\\u" + HexFormat.of().toHexDigits((short) c)));
        return ascii.toString();
    }

    public static void save(Path file, FilmScene scene) {
        AtomicFile.writeText(file, SceneWriter.write(scene));
    }
}
