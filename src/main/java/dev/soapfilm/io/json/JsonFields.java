package dev.soapfilm.io.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.text.NumberText;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A JSON object read key by key, whose errors name the key. Absent keys take a default. */
public final class JsonFields {
    /** The largest scene, lesson or preferences file: room for two loops with the most points that a wire may have. */
    public static final int MAX_BYTES = 40 << 20;

    private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

    private final JsonObject object;
    private final String path;
    private final Set<String> asked = new LinkedHashSet<>();

    private JsonFields(JsonElement element, String path) {
        if (!element.isJsonObject()) {
            throw new BadInputException(
                    (path.isEmpty() ? "The content" : "\"" + path + "\"") + " must be a JSON object in { }.");
        }
        this.object = element.getAsJsonObject();
        this.path = path;
    }

    public static JsonFields parse(String text) {
        if (text.isBlank()) {
            throw new BadInputException("It is empty.");
        }
        try (JsonReader reader = new JsonReader(new StringReader(text))) {
            reader.setStrictness(Strictness.STRICT);
            JsonElement element = JsonParser.parseReader(reader);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new IOException(reader.toString());
            }
            return new JsonFields(element, "");
        } catch (JsonParseException | IOException e) {
            if (e.getCause() instanceof OutOfMemoryError wrappedByGson) {
                throw wrappedByGson;
            }
            Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
            String fault = e.getCause() instanceof EOFException ? "It is cut short" : "It is not valid JSON";
            throw new BadInputException(fault + (place.find() ? " at " + place.group() : "") + ".", e);
        }
    }

    /** Checks the two keys with which each of our files begins. */
    public void requireFormat(String format, int newestVersion) {
        if (!text("format", "").equals(format)) {
            throw new BadInputException("It lacks \"format\": \"" + format + "\", so it is another kind of file.");
        }
        int version = integer("version", 0);
        if (version < 1) {
            throw new BadInputException("It needs a \"version\" of 1 or more.");
        } else if (version > newestVersion) {
            throw new BadInputException("It has format version " + version
                    + ", from a newer Soapfilm; this one reads up to version " + newestVersion + ".");
        }
    }

    public boolean has(String key) {
        asked.add(key);
        return object.has(key);
    }

    public boolean isNull(String key) {
        return has(key) && object.get(key).isJsonNull();
    }

    public JsonFields object(String key) {
        return new JsonFields(has(key) ? object.get(key) : new JsonObject(), name(key));
    }

    public List<JsonFields> objects(String key) {
        List<JsonElement> elements = array(key);
        return IntStream.range(0, elements.size())
                .mapToObj(i -> new JsonFields(elements.get(i), name(key) + "[" + i + "]"))
                .toList();
    }

    public double number(String key, double absent) {
        return has(key) ? number(object.get(key), key) : absent;
    }

    public int integer(String key, int absent) {
        double value = number(key, absent);
        if (value != (int) value) {
            throw wrong(key, "a whole number");
        }
        return (int) value;
    }

    public boolean flag(String key, boolean absent) {
        return has(key)
                ? primitive(object.get(key), key, JsonPrimitive::isBoolean, "true or false")
                        .getAsBoolean()
                : absent;
    }

    public String text(String key, String absent) {
        return has(key) ? text(object.get(key), key) : absent;
    }

    public List<String> texts(String key) {
        return array(key).stream().map(element -> text(element, key)).toList();
    }

    public <E extends Enum<E> & Keyed> E choice(String key, E absent) {
        return Keyed.parse(absent.getDeclaringClass(), name(key), text(key, absent.key()));
    }

    public Vec3 point(String key, Vec3 absent) {
        return has(key) ? point(object.get(key), key) : absent;
    }

    public List<Vec3> points(String key) {
        return array(key).stream().map(element -> point(element, key)).toList();
    }

    /** The coordinates of a list of points, three for each, as text; a coordinate may be a number or a formula in quotes. */
    public List<String> coordinates(String key) {
        return array(key).stream()
                .flatMap(element -> triple(element, key).stream())
                .map(value -> primitive(value, key, kind -> !kind.isBoolean(), "a number")
                        .getAsString())
                .toList();
    }

    public List<Double> numbers(String key) {
        return array(key).stream().map(element -> number(element, key)).toList();
    }

    /** Every member of an object of numbers. */
    public Map<String, Double> numbersByName(String key) {
        JsonFields members = object(key);
        Map<String, Double> numbers = new LinkedHashMap<>();
        members.object.keySet().forEach(name -> numbers.put(name, members.number(name, 0)));
        return numbers;
    }

    /** Refuses any key that has not been asked for, since a misspelt one would otherwise be dropped without a word. */
    public void refuseOtherKeys() {
        for (String key : object.keySet()) {
            if (!asked.contains(key)) {
                throw new BadInputException("The key " + NumberText.quote(name(key)) + " is unknown; known here are "
                        + String.join(", ", asked) + ".");
            }
        }
    }

    public BadInputException wrong(String key, String expected) {
        return new BadInputException("\"" + name(key) + "\" must be " + expected + ".");
    }

    private List<JsonElement> array(String key) {
        if (has(key) && !object.get(key).isJsonArray()) {
            throw wrong(key, "a list in [ ]");
        }
        return has(key) ? object.getAsJsonArray(key).asList() : List.of();
    }

    private List<JsonElement> triple(JsonElement element, String key) {
        if (element instanceof JsonArray xyz && xyz.size() == 3) {
            return xyz.asList();
        }
        throw wrong(key, "written as [x, y, z]");
    }

    private Vec3 point(JsonElement element, String key) {
        List<JsonElement> xyz = triple(element, key);
        return new Vec3(number(xyz.get(0), key), number(xyz.get(1), key), number(xyz.get(2), key));
    }

    private double number(JsonElement element, String key) {
        return primitive(element, key, JsonPrimitive::isNumber, "a number").getAsDouble();
    }

    private String text(JsonElement element, String key) {
        return primitive(element, key, JsonPrimitive::isString, "text in quotes")
                .getAsString();
    }

    private JsonPrimitive primitive(JsonElement element, String key, Predicate<JsonPrimitive> kind, String expected) {
        if (element instanceof JsonPrimitive value && kind.test(value)) {
            return value;
        }
        throw wrong(key, expected);
    }

    private String name(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
