package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.FileProblem;
import dev.soapfilm.io.TextInput;
import dev.soapfilm.text.CornerText;
import dev.soapfilm.text.PointList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the closed loops of an OBJ, a DXF or a list of points, and refuses other files for what they are. */
public final class BoundaryFile {
    private static final int MAX_BYTES = 64 << 20;
    private static final Pattern SCENE =
            Pattern.compile("\\A(?:\\x89PNG|\\s*+\\{\\s*+\"(?:format|version|boundary|solver|display|camera)\")");
    private static final Pattern OBJECT_OR_NOTHING = Pattern.compile("\\s*+(?:\\{\\s*+)?(?:(?<!\\A)\"|\\z)");
    private static final Pattern DXF = Pattern.compile("(?m)^ *+0 *+\\RSECTION");
    private static final Pattern OBJ = Pattern.compile("(?m)^[ \\t]*+v[ \\t]++[-+.\\d]");
    private static final List<Map.Entry<String, String>> SIGNATURES = List.of(
            Map.entry("%PDF", "a PDF document"),
            Map.entry("\\xff\\xd8\\xff", "a JPEG picture"),
            Map.entry("GIF8", "a GIF picture"),
            Map.entry("PK\\x03\\x04|\\xd0\\xcf\\x11\\xe0", "a workbook, a document or an archive"),
            Map.entry("AC10\\d\\d", "a DWG drawing"),
            Map.entry("AutoCAD Binary DXF", "a binary DXF drawing"),
            Map.entry("ISO-10303", "a STEP model"),
            Map.entry("glTF", "a glTF model"),
            Map.entry("ply\\s", "a PLY mesh"),
            Map.entry("solid\\b.*facet", "an STL mesh"),
            Map.entry(".*<svg", "an SVG drawing"),
            Map.entry("(?:\\xef\\xbb\\xbf)?\\s*<[?!a-z]", "an XML or HTML document"));

    private BoundaryFile() {}

    /** Whether the file is for SceneFile: a PNG, JSON with a scene's keys, or what may be a damaged scene. */
    public static boolean isScene(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A pipe can be read only once.
            return true;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(4096);
            String text = TextInput.read(start);
            if (SCENE.matcher(new String(start, StandardCharsets.ISO_8859_1)).find()
                    || SCENE.matcher(text).find()
                    || text.contains("\"soapfilm-scene")) {
                return true;
            }
            String ending = FileProblem.extension(file);
            boolean meantAsScene = ending.matches("json|png")
                    || (!ending.matches("csv|tsv|txt|xyz|obj|dxf")
                            && OBJECT_OR_NOTHING.matcher(text).lookingAt());
            return meantAsScene && kind(start) == null && !holdsBoundary(file);
        } catch (IOException e) {
            throw FileProblem.of("read", file, e);
        }
    }

    private static boolean holdsBoundary(Path file) {
        try {
            return !read(file).isEmpty();
        } catch (BadInputException none) {
            return false;
        }
    }

    /**
     * One or two closed loops, in the same unit.
     *
     * @throws BadInputException with the file's name and the cause
     */
    public static List<PointList> read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            return read(bytes, FileProblem.extension(file));
        } catch (IOException e) {
            throw FileProblem.of("read", file, e);
        } catch (BadInputException e) {
            throw new BadInputException("Cannot read a boundary from " + file + ". " + e.getMessage(), e);
        }
    }

    /** The other format that the first bytes show, if any. */
    private static @Nullable String kind(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 1024), StandardCharsets.ISO_8859_1);
        for (Map.Entry<String, String> signature : SIGNATURES) {
            if (Pattern.compile(signature.getKey(), Pattern.DOTALL)
                    .matcher(start)
                    .lookingAt()) {
                return signature.getValue();
            }
        }
        return null;
    }

    private static List<PointList> read(byte[] bytes, String ending) throws IOException {
        String kind = kind(bytes);
        if (kind != null) {
            throw refusal(kind);
        } else if (ending.matches("stl|igs|iges|3dm|skp|fbx|blend|gltf|off")) {
            throw refusal("a model in the " + ending.toUpperCase(Locale.ROOT) + " format");
        } else if (bytes.length > MAX_BYTES) {
            throw new BadInputException("It is larger than the limit of 64 megabytes.");
        }
        String text = TextInput.read(bytes);
        if (text.indexOf(0) >= 0) {
            throw refusal("a binary file");
        } else if (ending.equals("dxf") || DXF.matcher(text).find()) {
            return DxfReader.read(text);
        } else if (ending.equals("obj") || OBJ.matcher(text).find()) {
            return ObjReader.read(text);
        }
        PointList list = CornerText.readFile(text);
        if (list.points().size() < 3) {
            throw new BadInputException("A boundary needs three points, but there are "
                    + list.points().size() + ".");
        }
        return List.of(list);
    }

    private static BadInputException refusal(String kind) {
        return new BadInputException(
                "It is " + kind + "; save the boundary as OBJ, as text DXF or as a CSV list of points.");
    }
}
