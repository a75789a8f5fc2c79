package dev.soapfilm.io.scene;

import com.google.gson.stream.JsonWriter;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.json.JsonFields;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Route;
import dev.soapfilm.scene.Tetrahedron;
import dev.soapfilm.scene.part.CornerPart;
import dev.soapfilm.scene.part.NamedFrame;
import dev.soapfilm.scene.part.Part;
import dev.soapfilm.solve.periodic.Crystal;
import dev.soapfilm.solve.periodic.CrystalSurface;
import dev.soapfilm.text.LengthUnit;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The "boundary" object of a scene. */
final class BoundaryJson {
    private BoundaryJson() {}

    static void write(JsonWriter json, Boundary boundary) throws IOException {
        json.beginObject();
        CrystalSurface cube = boundary.crystal().orElse(null);
        if (cube != null) {
            json.name("crystal").value(cube.crystal().key()).name("cells").value(cube.cells());
        } else {
            json.name("parts").beginArray();
            for (Part part : boundary.parts()) {
                PartJson.write(json, part);
            }
            json.endArray().name("parameters").beginObject();
            for (Map.Entry<String, Double> parameter : boundary.parameters().entrySet()) {
                json.name(parameter.getKey()).value(parameter.getValue());
            }
            json.endObject();
        }
        LengthUnit unit = boundary.unit();
        if (unit != null) {
            json.name("unit").value(unit.key());
        }
        json.endObject();
    }

    /** What the JSON leaves out stays as it is. */
    static Boundary read(JsonFields json, Boundary base) {
        Map<String, Double> values = json.numbersByName("parameters");
        Boundary boundary = wire(json, base, values).withParameters(values);
        if (json.has("route")) {
            if (Tetrahedron.of(boundary).isEmpty()) {
                throw json.wrong("route", "left out unless the boundary has four corners");
            }
            Route route = json.choice("route", Route.ABCD);
            boundary = Tetrahedron.hasAllEdges(boundary) ? boundary : Tetrahedron.withRoute(boundary, route);
        }
        boundary = boundary.withUnit(json.has("unit") ? json.choice("unit", LengthUnit.M) : base.unit());
        json.refuseOtherKeys();
        return boundary;
    }

    private static Boundary wire(JsonFields json, Boundary base, Map<String, Double> values) {
        // Earlier versions wrote a family beside every other kind of boundary, so it counts only where it stands alone.
        boolean namesFamily = Stream.of("family", "r", "d").filter(json::has).count() > 0;
        Boundary family = Tetrahedron.withFamily(
                base,
                json.choice("family", Tetrahedron.family(base.parts()).orElse(Family.RULED2)),
                json.number("r", base.parameters().getOrDefault("r", 1.0)),
                json.number("d", base.parameters().getOrDefault("d", 1.0)));
        String parts = json.has("loops") ? "loops" : "parts";
        if (Stream.of(json.has("corners") || json.has("frame"), json.has(parts), json.has("crystal"))
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new BadInputException(
                    "A boundary has corners or a frame, or parts, or a crystal, but only one of those.");
        } else if (json.has("crystal")) {
            return Boundary.of(json.choice("crystal", Crystal.GYROID), json.integer("cells", 1));
        } else if (json.has(parts)) {
            List<Part> read = json.objects(parts).stream().map(PartJson::read).toList();
            if (read.isEmpty() && parts.equals("loops")) {
                throw json.wrong(parts, "a list of one loop or more");
            }
            return Boundary.of(read, values);
        }
        NamedFrame frame = json.has("frame") ? json.choice("frame", NamedFrame.CUBE) : null;
        if (json.has("corners")) {
            List<Vec3> corners = json.points("corners");
            if (frame == null && corners.size() != 4) {
                throw json.wrong("corners", "a list of four points; other polygons go in \"parts\"");
            }
            CornerPart part = CornerPart.of(corners);
            return frame != null
                    ? Boundary.of(frame.on(part))
                    : Tetrahedron.withAllEdges(Boundary.of(part), Tetrahedron.hasAllEdges(base));
        }
        Boundary kept = namesFamily || (frame != null && Tetrahedron.of(base).isEmpty()) ? family : base;
        return frame == null
                ? kept
                : frame == NamedFrame.TETRAHEDRON ? Tetrahedron.withAllEdges(kept, true) : Boundary.of(frame);
    }
}
