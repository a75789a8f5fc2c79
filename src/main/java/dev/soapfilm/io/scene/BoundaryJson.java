package dev.soapfilm.io.scene;

import com.google.gson.stream.JsonWriter;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.json.JsonFields;
import dev.soapfilm.io.json.JsonOutput;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.shape.CornerLoop;
import dev.soapfilm.scene.shape.CrystalShape;
import dev.soapfilm.scene.shape.FormulaLoop;
import dev.soapfilm.scene.shape.FrameShape;
import dev.soapfilm.scene.shape.LoopShape;
import dev.soapfilm.scene.shape.Loops;
import dev.soapfilm.scene.shape.Placement;
import dev.soapfilm.scene.shape.PointLoop;
import dev.soapfilm.solve.periodic.Crystal;
import dev.soapfilm.text.CurveFormula;
import dev.soapfilm.text.LengthUnit;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The "boundary" object of a scene. */
final class BoundaryJson {
    private BoundaryJson() {}

    static void write(JsonWriter json, Boundary boundary) throws IOException {
        json.beginObject()
                .name("family")
                .value(boundary.family().key())
                .name("r")
                .value(boundary.r())
                .name("d")
                .value(boundary.d());
        Quadrilateral custom = boundary.custom();
        if (custom != null) {
            JsonOutput.points(json.name("corners"), custom.corners());
            json.name("route").value(boundary.route().key());
        }
        if (boundary.shape() instanceof Loops loops) {
            json.name("loops").beginArray();
            for (LoopShape loop : loops.loops()) {
                write(json, loop);
            }
            json.endArray();
        } else if (boundary.shape() instanceof FrameShape whole) {
            json.name("frame").value(whole.frame().kind().key());
            if (!whole.isTetrahedron()) {
                JsonOutput.points(json.name("corners"), whole.frame().corners());
            }
        } else if (boundary.shape() instanceof CrystalShape cube) {
            json.name("crystal").value(cube.crystal().key()).name("cells").value(cube.cells());
        }
        LengthUnit unit = boundary.unit();
        if (unit != null) {
            json.name("unit").value(unit.key());
        }
        json.endObject();
    }

    private static void write(JsonWriter json, LoopShape shape) throws IOException {
        json.beginObject();
        if (shape instanceof CornerLoop loop) {
            JsonOutput.points(json.name("corners"), loop.corners());
            json.name("arcs").beginArray();
            for (Map.Entry<Integer, Vec3> arc : new TreeMap<>(loop.arcs()).entrySet()) {
                JsonOutput.point(
                        json.beginObject().name("edge").value(arc.getKey() + 1).name("through"), arc.getValue());
                json.endObject();
            }
            json.endArray().name("smooth").value(loop.smooth());
        } else if (shape instanceof FormulaLoop loop) {
            Placement place = loop.placement();
            JsonOutput.points(
                    json.name("curve").value(loop.formula().text()).name("placement"),
                    List.of(place.x(), place.y(), place.z(), place.shift()));
        } else if (shape instanceof PointLoop loop) {
            JsonOutput.points(json.name("points"), loop.points());
        }
        json.endObject();
    }

    /** What the JSON leaves out stays as it is. */
    static Boundary read(JsonFields json, Boundary base) {
        boolean family = json.has("family") || json.has("r") || json.has("d");
        Boundary own = base.withFamily(
                json.choice("family", base.family()), json.number("r", base.r()), json.number("d", base.d()));
        Boundary boundary = family ? own : base;
        if (Stream.of(json.has("corners") || json.has("frame"), json.has("loops"), json.has("crystal"))
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new BadInputException(
                    "A boundary has corners or a frame, or loops, or a crystal, but only one of those.");
        }
        Frame.Kind kind = json.has("frame") ? json.choice("frame", Frame.Kind.CUBE) : null;
        if (kind != null && kind != Frame.Kind.TETRAHEDRON) {
            boundary = own.withShape(new FrameShape(
                    json.has("corners") ? new Frame(kind, json.points("corners")) : Frame.regular(kind)));
        } else if (json.has("crystal")) {
            boundary =
                    own.withShape(new CrystalShape(json.choice("crystal", Crystal.GYROID), json.integer("cells", 1)));
        } else if (json.has("corners")) {
            List<Vec3> corners = json.points("corners");
            if (corners.size() != 4) {
                throw json.wrong("corners", "a list of four points; other polygons go in \"loops\"");
            }
            boundary =
                    own.withPoints(new Quadrilateral(corners.get(0), corners.get(1), corners.get(2), corners.get(3)));
        } else if (json.has("loops")) {
            boundary = own.withShape(new Loops(
                    json.objects("loops").stream().map(BoundaryJson::loop).toList()));
        }
        boundary = kind == Frame.Kind.TETRAHEDRON ? boundary.withAllEdges(true) : boundary;
        if (json.has("route") && !boundary.isTetrahedral()) {
            throw json.wrong("route", "left out unless the boundary has four corners");
        }
        boundary = boundary.withRoute(json.choice("route", boundary.route()));
        boundary = json.has("unit") ? boundary.withUnit(json.choice("unit", LengthUnit.M)) : boundary;
        json.refuseOtherKeys();
        return boundary;
    }

    private static LoopShape loop(JsonFields json) {
        LoopShape loop;
        if (json.has("curve")) {
            List<Vec3> place =
                    json.has("placement") ? json.points("placement") : List.of(Vec3.X, Vec3.Y, Vec3.Z, Vec3.ZERO);
            if (place.size() != 4) {
                throw json.wrong("placement", "a list of four points");
            }
            loop = new FormulaLoop(
                    CurveFormula.parse(json.text("curve", "")),
                    new Placement(place.get(0), place.get(1), place.get(2), place.get(3)));
        } else if (json.has("points")) {
            loop = new PointLoop(json.points("points"));
        } else {
            List<Vec3> corners = json.points("corners");
            loop = new CornerLoop(corners, arcs(json, corners.size()), json.flag("smooth", false));
        }
        json.refuseOtherKeys();
        return loop;
    }

    private static Map<Integer, Vec3> arcs(JsonFields loop, int edges) {
        Map<Integer, Vec3> arcs = new HashMap<>();
        for (JsonFields arc : loop.objects("arcs")) {
            int edge = arc.integer("edge", 0);
            if (!arc.has("through")) {
                throw arc.wrong("through", "given");
            } else if (edge < 1 || edge > edges || arcs.put(edge - 1, arc.point("through", Vec3.ZERO)) != null) {
                throw arc.wrong("edge", "from 1 to " + edges + ", and named once");
            }
            arc.refuseOtherKeys();
        }
        return arcs;
    }
}
