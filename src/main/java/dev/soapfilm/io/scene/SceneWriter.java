package dev.soapfilm.io.scene;

import com.google.gson.stream.JsonWriter;
import dev.soapfilm.film.Pin;
import dev.soapfilm.film.Uv;
import dev.soapfilm.io.json.JsonOutput;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.solve.FilmChoice;
import java.io.IOException;

/** A scene as JSON text, in the newest format version. */
public final class SceneWriter {
    static final String FORMAT = "soapfilm-scene";
    public static final int VERSION = 3;

    private SceneWriter() {}

    public static String write(FilmScene scene) {
        return JsonOutput.object(json -> {
            json.name("format").value(FORMAT).name("version").value(VERSION);
            BoundaryJson.write(json.name("boundary"), scene.boundary());
            json.name("solver")
                    .beginObject()
                    .name("method")
                    .value(scene.solver().method().key());
            json.name("n")
                    .value(scene.solver().n())
                    .name("reduction")
                    .value(scene.solver().reduction())
                    .endObject();
            if (!scene.solver().film().equals(FilmChoice.USUAL)) {
                FilmJson.write(json.name("film"), scene.solver().film());
            }
            display(json.name("display").beginObject(), scene.display());
            camera(json.name("camera").beginObject(), scene.camera());
        });
    }

    private static void display(JsonWriter json, Display display) throws IOException {
        json.name("view").value(display.view().key());
        json.name("gap").value(display.gap().key());
        json.name("curvatureOf").value(display.subject().key());
        json.name("sharedScale").value(display.sharedScale());
        json.name("exaggeration").value(display.exaggeration());
        json.name("morph").value(display.morph());
        json.name("look").value(display.look().key());
        json.name("bend").value(display.bend());
        json.name("shadedMaps").value(display.shadedMaps());
        json.name("layers").beginArray();
        for (Layer layer : display.layers().stream().sorted().toList()) {
            json.value(layer.key());
        }
        json.endArray()
                .name("section")
                .beginObject()
                .name("direction")
                .value(display.section().direction().key());
        json.name("position").value(display.section().position()).endObject();
        if (display.probe() instanceof Pin.Near near) {
            JsonOutput.point(json.name("probe").beginObject().name("near"), near.point());
            json.endObject();
        } else if (display.probe() instanceof Uv probe) {
            json.name("probe")
                    .beginObject()
                    .name("u")
                    .value(probe.u())
                    .name("v")
                    .value(probe.v())
                    .endObject();
        }
        json.name("step")
                .value(display.step())
                .name("periodic")
                .value(display.periodic())
                .endObject();
    }

    private static void camera(JsonWriter json, Camera camera) throws IOException {
        json.name("azimuth").value(camera.azimuth()).name("elevation").value(camera.elevation());
        JsonOutput.point(json.name("target"), camera.target());
        json.name("radius")
                .value(camera.radius())
                .name("perspective")
                .value(camera.perspective())
                .endObject();
    }
}
