package dev.soapfilm.io.scene;

import com.google.gson.stream.JsonWriter;
import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.json.JsonFields;
import dev.soapfilm.io.json.JsonOutput;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.solve.FilmChoice;
import dev.soapfilm.wire.Network;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The "film" object of a scene: which of the wire's films is meant, and what is done to it. */
final class FilmJson {
    private FilmJson() {}

    static void write(JsonWriter json, FilmChoice film) throws IOException {
        json.beginObject().name("rank").value(film.rank()).name("actions").beginArray();
        for (FilmChoice.Action action : film.actions()) {
            json.beginObject();
            if (action instanceof FilmChoice.Pop pop) {
                JsonOutput.point(json.name("pop"), pop.at());
            } else if (action instanceof FilmChoice.Blow blow) {
                json.name("bubble").value(blow.volume());
                Vec3 at = blow.at();
                if (at != null) {
                    JsonOutput.point(json.name("at"), at);
                }
            }
            json.endObject();
        }
        json.endArray();
        BaseMesh mesh = film.mesh();
        if (mesh != null) {
            write(json.name("mesh").beginObject(), mesh);
        }
        json.endObject();
    }

    private static void write(JsonWriter json, BaseMesh mesh) throws IOException {
        JsonOutput.numbers(json.name("points"), mesh.positions().stream().flatMap(p -> Stream.of(p.x(), p.y(), p.z())));
        JsonOutput.numbers(
                json.name("triangles"), mesh.triangles().stream().flatMap(t -> Stream.of(t.a(), t.b(), t.c())));
        JsonOutput.numbers(
                json.name("anchors"),
                new TreeMap<>(mesh.anchors())
                        .entrySet().stream()
                                .flatMap(anchor -> Stream.<Number>of(
                                        anchor.getKey(),
                                        anchor.getValue().edge(),
                                        anchor.getValue().t())));
        json.name("bubbles").beginArray();
        for (BaseMesh.Bubble bubble : mesh.bubbles()) {
            JsonOutput.numbers(
                    json.beginObject().name("volume").value(bubble.volume()).name("sides"), bubble.sides().stream());
            json.endObject();
        }
        json.endArray().endObject();
    }

    static FilmChoice read(JsonFields json, Network wire) {
        FilmChoice film = new FilmChoice(
                json.integer("rank", 0),
                json.has("mesh") ? mesh(json.object("mesh"), wire) : null,
                json.objects("actions").stream().map(FilmJson::action).toList());
        json.refuseOtherKeys();
        return film;
    }

    private static FilmChoice.Action action(JsonFields json) {
        FilmChoice.Action action = json.has("pop")
                ? new FilmChoice.Pop(json.point("pop", Vec3.ZERO))
                : new FilmChoice.Blow(json.number("bubble", 0), json.has("at") ? json.point("at", Vec3.ZERO) : null);
        json.refuseOtherKeys();
        return action;
    }

    private static BaseMesh mesh(JsonFields json, Network wire) {
        List<Vec3> points = triples(json, "points");
        List<Triangle> triangles = new ArrayList<>();
        for (Vec3 corners : triples(json, "triangles")) {
            triangles.add(new Triangle(
                    index(json, "triangles", corners.x(), points.size()),
                    index(json, "triangles", corners.y(), points.size()),
                    index(json, "triangles", corners.z(), points.size())));
        }
        Map<Integer, BaseMesh.Anchor> anchors = new HashMap<>();
        for (Vec3 anchor : triples(json, "anchors")) {
            if (anchor.z() < 0 || anchor.z() > 1) {
                throw json.wrong("anchors", "at shares from 0 to 1 of their edges");
            }
            anchors.put(
                    index(json, "anchors", anchor.x(), points.size()),
                    new BaseMesh.Anchor(
                            index(json, "anchors", anchor.y(), wire.edges().size()), anchor.z()));
        }
        List<BaseMesh.Bubble> bubbles = json.objects("bubbles").stream()
                .map(bubble -> bubble(bubble, triangles.size()))
                .toList();
        json.refuseOtherKeys();
        return new BaseMesh(points, triangles, anchors, bubbles);
    }

    private static BaseMesh.Bubble bubble(JsonFields json, int triangles) {
        List<Double> sides = json.numbers("sides");
        if (sides.size() != triangles || sides.stream().anyMatch(side -> side != Math.signum(side))) {
            throw json.wrong("sides", "-1, 0 or 1 for each triangle");
        }
        double volume = new FilmChoice.Blow(json.number("volume", 0), null).volume();
        json.refuseOtherKeys();
        return new BaseMesh.Bubble(volume, sides.stream().map(Double::intValue).toList());
    }

    private static List<Vec3> triples(JsonFields json, String key) {
        List<Double> numbers = json.numbers(key);
        if (numbers.size() % 3 != 0 || !numbers.stream().allMatch(Double::isFinite)) {
            throw json.wrong(key, "a list of finite numbers in threes");
        }
        return IntStream.range(0, numbers.size() / 3)
                .mapToObj(k -> new Vec3(numbers.get(3 * k), numbers.get(3 * k + 1), numbers.get(3 * k + 2)))
                .toList();
    }

    private static int index(JsonFields json, String key, double value, int count) {
        if (value != (int) value || value < 0 || value >= count) {
            throw json.wrong(
                    key, "made of whole numbers from 0 to " + (count - 1) + " where they count points or edges");
        }
        return (int) value;
    }
}
