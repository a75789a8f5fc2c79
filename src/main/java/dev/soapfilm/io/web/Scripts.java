package dev.soapfilm.io.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** The page's scripts and three.js, as an import map that holds each module whole, so that nothing is ever fetched. */
final class Scripts {
    private static final String THREE = "/META-INF/resources/webjars/three/0.181.1/";

    /** pom.xml keeps these, and the licence, in the application's jar. */
    private static final List<String> THREE_MODULES = List.of(
            "build/three.core.min.js",
            "examples/jsm/controls/OrbitControls.js",
            "examples/jsm/lines/LineMaterial.js",
            "examples/jsm/lines/LineSegments2.js",
            "examples/jsm/lines/LineSegmentsGeometry.js");

    private static final List<String> OWN_MODULES = List.of(
            "main.js",
            "data.js",
            "controls.js",
            "viewer.js",
            "orbit.js",
            "panel.js",
            "surface.js",
            "lines.js",
            "floor.js",
            "labels.js",
            "dom.js");

    /** A module inside the map has no folder, so it must name the others without one. */
    private static final Pattern FOLDER_OF_IMPORT =
            Pattern.compile("(?<=\\bfrom ?[\"'])[\\w./]+/(?=[\\w.]+\\.js[\"'])");

    private Scripts() {}

    static String importMap() {
        JsonObject imports = new JsonObject();
        imports.addProperty("three", asAddress(THREE + "build/three.module.min.js"));
        THREE_MODULES.forEach(
                path -> imports.addProperty(path.substring(path.lastIndexOf('/') + 1), asAddress(THREE + path)));
        OWN_MODULES.forEach(name -> imports.addProperty(name, asAddress(name)));
        JsonObject map = new JsonObject();
        map.add("imports", imports);
        return map.toString();
    }

    /** The page's own come last, since they adapt the others to the screen. */
    static String styles() {
        return resource("panel.css") + resource("controls.css") + resource("page.css");
    }

    static String licenceOfThree() {
        return resource(THREE + "LICENSE");
    }

    private static String asAddress(String module) {
        String source = FOLDER_OF_IMPORT.matcher(resource(module)).replaceAll("");
        return "data:text/javascript;base64," + Base64.getEncoder().encodeToString(source.getBytes(UTF_8));
    }

    static String resource(String name) {
        try (InputStream in = requireNonNull(Scripts.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
