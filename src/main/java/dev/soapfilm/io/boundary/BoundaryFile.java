package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.FileProblem;
import dev.soapfilm.io.TextInput;
import dev.soapfilm.text.CornerText;
import dev.soapfilm.wire.drawing.Drawing;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a drawing, a mesh or a list of points, and refuses other files for what they are. */
public final class BoundaryFile {
    /** The endings of the files that are read. */
    public static final List<String> ENDINGS = List.of("dxf", "obj", "stl", "ply", "off", "csv", "tsv", "txt", "xyz");

    private static final int MAX_BYTES = 64 << 20;
    /** A list of points has at most 4 million characters, of at most four bytes each. */
    private static final int MAX_BYTES_OF_POINTS = 16 << 20;
    /** How many bytes are looked at to tell a file's format. */
    private static final int START = 1 << 16;

    private static final Pattern SCENE =
            Pattern.compile("\\A(?:\\x89PNG|\\s*+\\{\\s*+\"(?:format|version|boundary|solver|display|camera)\")");
    private static final Pattern OBJECT_OR_NOTHING = Pattern.compile("\\s*+(?:\\{\\s*+)?(?:(?<!\\A)\"|\\z)");
    private static final Pattern DXF = Pattern.compile("(?m)^ *+0 *+\\R *+SECTION");
    /** The marks of the text formats, in the order in which they are tried. */
    private static final List<Map.Entry<String, Pattern>> TEXT_MESHES = List.of(
            Map.entry("ply", Pattern.compile("\\A\\s*+(?i:ply)\\s")),
            Map.entry("stl", Pattern.compile("(?is)\\A\\s*+solid\\b.*\\bfacet\\s")),
            Map.entry("off", Pattern.compile("\\A(?:\\s++|#.*+)*+(?:ST)?C?N?4?n?OFF(?![\\p{L}])")),
            Map.entry("obj", Pattern.compile("(?m)^[ \\t]*+v[ \\t]++[-+.\\d]")));

    private static final Pattern BINARY_OFF = Pattern.compile("\\w{0,6}OFF[ \\t]++BINARY[ \\t]*+\\r?\\n");
    private static final Pattern BINARY_PLY =
            Pattern.compile("(?s)(?i:ply)\\s(?=.{0,2000}?format binary).*?end_header[ \\t]*+(?:\\r?\\n|\\r)");

    private BoundaryFile() {}

    /** Whether the file is for SceneFile: a PNG, JSON with a scene's keys, or what may be a damaged scene. */
    public static boolean isScene(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A pipe can be read only once.
            return true;
        }
        return FileProblem.reading(file, in -> {
            byte[] start = in.readNBytes(4096);
            String bytes = new String(start, StandardCharsets.ISO_8859_1);
            String text = TextInput.read(start);
            if (SCENE.matcher(bytes).find() || SCENE.matcher(text).find() || text.contains("\"soapfilm-scene")) {
                return true;
            }
            String ending = FileProblem.extension(file);
            boolean meantAsScene = ending.matches("json|png")
                    || (!ENDINGS.contains(ending)
                            && OBJECT_OR_NOTHING.matcher(text).lookingAt());
            return meantAsScene && ForeignFormat.of(bytes, ending).isEmpty() && !holdsBoundary(file);
        });
    }

    private static boolean holdsBoundary(Path file) {
        try {
            return read(file, List.of()).size() > 0;
        } catch (BadInputException none) {
            return false;
        }
    }

    /**
     * All the loops of a file.
     *
     * @param layers those of a DXF drawing to read; none for all that are visible
     * @throws BadInputException with the file's name and the cause
     */
    public static Drawing read(Path file, List<String> layers) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, Files.size(file), FileProblem.extension(file), layers);
        } catch (IOException e) {
            throw FileProblem.of("read", file, e);
        } catch (BadInputException e) {
            throw new BadInputException("Cannot read a boundary from " + file + ". " + e.getMessage(), e);
        }
    }

    static Drawing read(InputStream source, long size, String ending, List<String> layers) throws IOException {
        InputStream in = new BufferedInputStream(source, START);
        in.mark(START);
        byte[] start = in.readNBytes(START);
        in.reset();
        String bytes = new String(start, StandardCharsets.ISO_8859_1);
        String text = TextInput.read(start);
        boolean binaryStl = StlReader.fitsBinary(start, size);
        Optional<ForeignFormat> foreign = binaryStl ? Optional.empty() : ForeignFormat.of(bytes, ending);
        boolean binaryDxf = bytes.startsWith(BinaryDxf.SENTINEL);
        boolean isDxf = binaryDxf || ending.equals("dxf") || DXF.matcher(text).find();
        if (foreign.isPresent()) {
            throw foreign.get().refusal();
        } else if (size > MAX_BYTES) {
            throw new BadInputException("It is larger than the limit of 64 megabytes.");
        } else if (!layers.isEmpty() && !isDxf) {
            throw new BadInputException("Only a DXF drawing has layers to choose from.");
        }
        FileContent content = new FileContent();
        Matcher ply = BINARY_PLY.matcher(bytes);
        Matcher off = BINARY_OFF.matcher(bytes);
        Tokenizer.Grammar mesh = meshGrammar(text, ending);
        try {
            if (ply.lookingAt()) {
                PlyReader.readBinary(ply.group(), whole(in, size), content);
            } else if (off.lookingAt()) {
                OffReader.readBinary(off.group(), whole(in, size), content);
            } else if (binaryStl || (ending.equals("stl") && text.indexOf(0) >= 0)) {
                StlReader.readBinary(whole(in, size), content);
            } else if (binaryDxf) {
                DxfReader.read(BinaryDxf.read(whole(in, size), content.precision), layers, content);
            } else if (text.indexOf(0) >= 0) {
                throw ForeignFormat.BINARY.refusal();
            } else if (isDxf) {
                DxfReader.read(DxfFile.readText(in, content), layers, content);
            } else if (mesh != null) {
                Tokenizer.read(in, mesh, content);
            } else {
                return points(in, size, content);
            }
        } catch (EOFException | BufferUnderflowException e) {
            throw new BadInputException("It is cut short, and ends before all that it announces.", e);
        }
        return content.drawing();
    }

    private static ByteBuffer whole(InputStream in, long size) throws IOException {
        byte[] bytes = new byte[(int) size];
        return ByteBuffer.wrap(bytes, 0, in.readNBytes(bytes, 0, bytes.length));
    }

    /** How to read a mesh in text, or null if it is none. What a file says of itself counts for more than its name. */
    private static Tokenizer.@Nullable Grammar meshGrammar(String text, String ending) {
        String format = TEXT_MESHES.stream()
                .filter(mesh -> mesh.getValue().matcher(text).find())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(ending);
        return switch (format) {
            case "ply" -> PlyReader::read;
            case "stl" -> StlReader::read;
            case "off" -> OffReader::read;
            case "obj" -> ObjReader::read;
            default -> null;
        };
    }

    private static Drawing points(InputStream in, long size, FileContent content) throws IOException {
        if (size > MAX_BYTES_OF_POINTS) {
            throw new BadInputException("It is larger than the limit of 4 million characters for a list of points.");
        }
        String text = TextInput.read(in.readNBytes(MAX_BYTES_OF_POINTS));
        return CountedPoints.read(text, content) ? content.drawing() : Drawing.of(CornerText.readFile(text));
    }
}
