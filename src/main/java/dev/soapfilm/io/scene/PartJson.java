package dev.soapfilm.io.scene;

import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.json.JsonFields;
import dev.soapfilm.io.json.JsonOutput;
import dev.soapfilm.scene.BoundaryText;
import dev.soapfilm.scene.part.CornerPart;
import dev.soapfilm.scene.part.DrawnPart;
import dev.soapfilm.scene.part.FormulaPart;
import dev.soapfilm.scene.part.NamedFrame;
import dev.soapfilm.scene.part.Part;
import dev.soapfilm.scene.part.Placement;
import dev.soapfilm.scene.part.SampledPart;
import dev.soapfilm.text.CurveFormula;
import dev.soapfilm.text.Formula;
import dev.soapfilm.wire.Network;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** One of the "parts" of a scene's boundary. */
final class PartJson {
    private PartJson() {}

    static void write(JsonWriter json, Part part) throws IOException {
        json.beginObject();
        if (part instanceof CornerPart corners) {
            write(json, corners);
        } else if (part instanceof FormulaPart curve) {
            Placement place = curve.placement();
            JsonOutput.points(
                    json.name("curve").value(curve.formula().text()).name("placement"),
                    List.of(place.x(), place.y(), place.z(), place.shift()));
        } else if (part instanceof SampledPart samples) {
            JsonOutput.points(json.name("points"), samples.points());
            json.name("doubt").value(samples.doubt());
        } else if (part instanceof DrawnPart drawn) {
            DrawnPartJson.write(json, drawn);
        }
        json.endObject();
    }

    private static void write(JsonWriter json, CornerPart part) throws IOException {
        json.name("corners").beginArray();
        for (int corner = 0; corner < part.corners().size(); corner++) {
            StringJoiner point = new StringJoiner(", ", "[", "]");
            for (int axis = 0; axis < 3; axis++) {
                Formula formula = part.formulas().get(3 * corner + axis);
                point.add(
                        formula == null
                                ? String.valueOf(part.corners().get(corner).coordinate(axis))
                                : new JsonPrimitive(formula.text()).toString());
            }
            json.jsonValue(point.toString());
        }
        json.endArray();
        NamedFrame frame = part.frame();
        if (frame != null) {
            json.name("frame").value(frame.key());
        } else if (!part.isPolygon()) {
            json.name("edges").value(text(part.links()));
        }
        json.name("arcs").beginArray();
        for (Map.Entry<Integer, Vec3> arc : part.arcs().entrySet()) {
            JsonOutput.point(
                    json.beginObject().name("edge").value(arc.getKey() + 1).name("through"), arc.getValue());
            json.endObject();
        }
        json.endArray().name("smooth").value(part.smooth());
    }

    /** Such as "1-2 2-3", with corners counted from 1. */
    static String text(List<Network.Link> links) {
        return links.stream()
                .map(link -> (link.from() + 1) + "-" + (link.to() + 1))
                .collect(Collectors.joining(" "));
    }

    static Part read(JsonFields json) {
        Part part;
        if (json.has("curve")) {
            List<Vec3> place =
                    json.has("placement") ? json.points("placement") : List.of(Vec3.X, Vec3.Y, Vec3.Z, Vec3.ZERO);
            if (place.size() != 4) {
                throw json.wrong("placement", "a list of four points");
            }
            part = new FormulaPart(
                    CurveFormula.parse(json.text("curve", "")),
                    new Placement(place.get(0), place.get(1), place.get(2), place.get(3)));
        } else if (json.has("points")) {
            part = new SampledPart(json.points("points"), json.number("doubt", 0));
        } else if (json.has("joints")) {
            part = DrawnPartJson.read(json);
        } else {
            part = corners(json);
        }
        json.refuseOtherKeys();
        return part;
    }

    private static CornerPart corners(JsonFields json) {
        List<Formula> coordinates =
                json.coordinates("corners").stream().map(Formula::new).toList();
        CornerPart part;
        if (json.has("edges")) {
            String edges = json.text("edges", "");
            part = CornerPart.ofFormulas(coordinates, edges.isEmpty() ? List.of() : BoundaryText.links(edges));
        } else {
            part = CornerPart.ofFormulas(coordinates);
            part = json.has("frame") ? json.choice("frame", NamedFrame.CUBE).on(part) : part;
        }
        for (JsonFields arc : json.objects("arcs")) {
            int edge = arc.integer("edge", 0) - 1;
            if (!arc.has("through")) {
                throw arc.wrong("through", "given");
            } else if (edge < 0 || edge >= part.links().size() || part.arcs().containsKey(edge)) {
                throw arc.wrong("edge", "from 1 to " + part.links().size() + ", and named once");
            }
            part = part.withArc(edge, arc.point("through", Vec3.ZERO));
            arc.refuseOtherKeys();
        }
        return part.withSmooth(json.flag("smooth", false));
    }
}
