package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.wire.drawing.WrittenPrecision;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The layers, blocks and entities of a DXF drawing, as Autodesk's DXF Reference describes them. */
final class DxfFile {
    private static final int MAX_ENTITIES = 300_000;
    private static final int MAX_NUMBERS = 3_000_000;
    static final int LONGEST_NAME = 255;
    private static final int MOST_SHARED = 10_000;
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");
    private static final Set<String> NAMED = Set.of("LAYER", "BLOCK", "INSERT");
    private static final Set<String> SHAPES = Set.of(
            "LINE",
            "LWPOLYLINE",
            "POLYLINE",
            "VERTEX",
            "CIRCLE",
            "ARC",
            "ELLIPSE",
            "SPLINE",
            "3DFACE",
            "MESH",
            "INSERT");

    /** The layers and the blocks by their names, whose case does not count. */
    final Map<String, DxfEntity> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    final Map<String, DxfEntity> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    final List<DxfEntity> entities = new ArrayList<>();
    /** The value of $INSUNITS. */
    int units;

    /** What the entities' positions in the file count: "line" or "byte". */
    final String positionUnit;

    private final WrittenPrecision precision;
    /** One shared copy of each type and name, to save memory. */
    private final Map<String, String> names = new HashMap<>();

    private String section = "";
    private String variable = "";
    private DxfEntity entity = new DxfEntity("", 0);
    private List<DxfEntity> owner = entities;
    private int entityCount;
    private int numberCount;

    DxfFile(WrittenPrecision precision, String positionUnit) {
        this.precision = precision;
        this.positionUnit = positionUnit;
    }

    static DxfFile readText(InputStream in, FileContent content) throws IOException {
        DxfFile file = new DxfFile(content.precision, "line");
        Tokenizer.read(in, (text, unused) -> file.addGroups(text), content);
        file.requireWhole();
        return file;
    }

    /** A group is a line with its code and a line with its value. Only the value can be blank. */
    private void addGroups(Tokenizer text) throws IOException {
        for (String line; !hasEnded() && (line = text.line()) != null; ) {
            if (!line.isEmpty()) {
                int code = Tokenizer.whole(line);
                String value = text.line();
                if (value != null) {
                    add(code, value, text.lineNumber());
                }
            }
        }
    }

    boolean hasEnded() {
        return entity.type.equals("EOF");
    }

    /** Refuses a file that ends before all of its entities are known. */
    void requireWhole() throws EOFException {
        if (!section.isEmpty() && (entities.isEmpty() || section.matches("ENTITIES|BLOCKS"))) {
            throw new EOFException();
        }
    }

    /** Takes the file's next group. */
    void add(int code, String value, long position) {
        if (code == 0) {
            begin(new DxfEntity(shared(value.toUpperCase(Locale.ROOT)), position));
        } else if (code == 9) {
            variable = value;
        } else if (code == 70 && variable.equals("$INSUNITS")) {
            units = Tokenizer.whole(value);
        } else if (code == 2 && entity.type.equals("SECTION") && section.isEmpty()) {
            section = value.toUpperCase(Locale.ROOT);
        } else if (code == 2 && NAMED.contains(entity.type) && entity.name.isEmpty()) {
            entity.name = shared(unescaped(value));
            if (!entity.type.equals("INSERT")) {
                (entity.type.equals("LAYER") ? layers : blocks).put(entity.name, entity);
            }
        } else if (code == 8) {
            entity.layer = shared(unescaped(value));
        } else if (isNeeded(code)) {
            number(code, Tokenizer.decimal(value));
        }
    }

    private void begin(DxfEntity next) {
        entity = next;
        variable = "";
        boolean drawn = section.equals("ENTITIES") || section.equals("BLOCKS");
        if ((drawn || NAMED.contains(next.type)) && ++entityCount > MAX_ENTITIES) {
            throw new BadInputException("The drawing has more than the limit of " + MAX_ENTITIES + " entities.");
        }
        switch (next.type) {
            case "ENDSEC" -> {
                section = "";
                owner = entities;
            }
            case "BLOCK" -> owner = next.parts;
            case "ENDBLK" -> owner = section.equals("BLOCKS") ? new ArrayList<>() : entities;
            case "SEQEND", "EOF" -> {}
            case "VERTEX" -> {
                if (!owner.isEmpty()) {
                    owner.get(owner.size() - 1).parts.add(next);
                }
            }
            default -> {
                if (drawn) {
                    owner.add(next);
                }
            }
        }
    }

    private boolean isNeeded(int code) {
        if (SHAPES.contains(entity.type) || entity.type.equals("BLOCK")) {
            return (code >= 10 && code <= 99) || code == 210 || code == 220 || code == 230;
        }
        return entity.type.equals("LAYER") ? code == 62 || code == 70 : code == 60 || code == 67;
    }

    private void number(int code, BigDecimal value) {
        if (++numberCount > MAX_NUMBERS) {
            throw new BadInputException("The drawing has more than the limit of " + MAX_NUMBERS + " numbers.");
        }
        boolean isArc = entity.type.equals("ARC");
        boolean isAngle =
                isArc ? code == 50 || code == 51 : entity.type.equals("ELLIPSE") && (code == 41 || code == 42);
        if (isAngle && value.scale() >= 2) {
            double step = Math.pow(10, -value.scale());
            entity.angleStep = entity.angleStep == 0 ? step : Math.min(step, entity.angleStep);
        }
        // The points of blocks and of polylines' headers are often padded zeros, which say nothing of the precision.
        boolean isLength = (code <= 38 || (code == 40 && isArc))
                && !entity.type.equals("BLOCK")
                && !entity.type.equals("POLYLINE");
        entity.add(code, isLength ? precision.note(value) : value.doubleValue());
    }

    private String shared(String name) {
        String cut = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) : name;
        return names.size() < MOST_SHARED ? names.computeIfAbsent(cut, Function.identity()) : cut;
    }

    /** Older versions write a letter outside their code page as a backslash, U+ and its number. */
    private static String unescaped(String name) {
        return name.indexOf('\\') < 0
                ? name
                : ESCAPE.matcher(name)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}
