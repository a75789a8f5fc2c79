package dev.soapfilm.io.scene;

import com.google.gson.stream.JsonWriter;
import dev.soapfilm.io.json.JsonFields;
import dev.soapfilm.io.json.JsonOutput;
import dev.soapfilm.scene.BoundaryText;
import dev.soapfilm.scene.part.DrawnPart;
import dev.soapfilm.wire.Bezier;
import dev.soapfilm.wire.BezierSpline;
import dev.soapfilm.wire.Network.Link;
import dev.soapfilm.wire.drawing.Linework;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A part with "joints", "edges", and the rational Bézier spans of its "curves". */
final class DrawnPartJson {
    private DrawnPartJson() {}

    static void write(JsonWriter json, DrawnPart part) throws IOException {
        JsonOutput.points(json.name("joints"), part.joints());
        json.name("edges").value(PartJson.text(part.links())).name("curves").beginArray();
        for (Map.Entry<Integer, BezierSpline> curve : part.curves().entrySet()) {
            json.beginObject()
                    .name("edge")
                    .value(curve.getKey() + 1)
                    .name("spans")
                    .beginArray();
            for (Bezier span : curve.getValue().spans()) {
                JsonOutput.points(json.beginObject().name("points"), span.points());
                JsonOutput.numbers(json.name("weights"), span.weights().stream());
                json.endObject();
            }
            json.endArray().endObject();
        }
        json.endArray();
    }

    static DrawnPart read(JsonFields json) {
        List<Link> links = BoundaryText.links(json.text("edges", ""));
        Map<Integer, BezierSpline> curves = new HashMap<>();
        for (JsonFields curve : json.objects("curves")) {
            int edge = curve.integer("edge", 0) - 1;
            if (edge < 0 || edge >= links.size() || curves.containsKey(edge)) {
                throw curve.wrong("edge", "from 1 to " + links.size() + ", and named once");
            }
            List<Bezier> spans = new ArrayList<>();
            for (JsonFields span : curve.objects("spans")) {
                spans.add(new Bezier(
                        span.points("points").stream().map(Linework::checked).toList(), span.numbers("weights")));
                span.refuseOtherKeys();
            }
            curves.put(edge, new BezierSpline(spans));
            curve.refuseOtherKeys();
        }
        return new DrawnPart(json.points("joints"), links, curves);
    }
}
