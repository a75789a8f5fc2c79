package dev.soapfilm.io.json;

import com.google.gson.stream.JsonWriter;
import dev.soapfilm.geometry.Vec3;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes indented JSON, with each point on one line. */
public final class JsonOutput {
    private JsonOutput() {}

    /** Writes the members of the outermost object. */
    @FunctionalInterface
    public interface Members {
        void write(JsonWriter json) throws IOException;
    }

    public static String object(Members members) {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setIndent("  ");
            json.beginObject();
            members.write(json);
            json.endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    public static void point(JsonWriter json, Vec3 point) throws IOException {
        json.jsonValue("[" + point.x() + ", " + point.y() + ", " + point.z() + "]");
    }

    /** A long list of numbers, on one line. */
    public static void numbers(JsonWriter json, Stream<? extends Number> numbers) throws IOException {
        json.jsonValue(numbers.map(String::valueOf).collect(Collectors.joining(",", "[", "]")));
    }

    public static void points(JsonWriter json, List<Vec3> points) throws IOException {
        json.beginArray();
        for (Vec3 point : points) {
            point(json, point);
        }
        json.endArray();
    }
}
