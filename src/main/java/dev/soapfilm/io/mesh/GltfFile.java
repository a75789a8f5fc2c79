package dev.soapfilm.io.mesh;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.gson.Gson;
import dev.soapfilm.colour.Colours;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Binary glTF 2: one mesh, whose vertices each hold a position, a normal and a colour. */
final class GltfFile {
    private static final int VERTEX_BYTES = 36;
    private static final int FLOAT = 5126;
    private static final int UNSIGNED_INT = 5125;
    private static final int ARRAY_BUFFER = 34962;
    private static final int ELEMENT_ARRAY_BUFFER = 34963;

    /** glTF has y up, so the one node turns z up by a quarter turn about x. */
    private static final List<Double> Z_UP = List.of(-Math.sqrt(0.5), 0.0, 0.0, Math.sqrt(0.5));

    private GltfFile() {}

    static void write(ExportMesh export, OutputStream out) throws IOException {
        BinaryMeshes.requireSinglePrecision(export);
        TriangleMesh mesh = Shading.of(export).split();
        int bytes =
                VERTEX_BYTES * mesh.vertices().size() + 12 * mesh.triangles().size();
        String json = new Gson().toJson(description(export, mesh, bytes));
        byte[] header = (json + " ".repeat(-json.length() & 3)).getBytes(US_ASCII);
        out.write(BinaryMeshes.buffer(12)
                .put("glTF".getBytes(US_ASCII))
                .putInt(2)
                .putInt(28 + header.length + bytes)
                .array());
        out.write(BinaryMeshes.buffer(8)
                .putInt(header.length)
                .put("JSON".getBytes(US_ASCII))
                .array());
        out.write(header);
        out.write(BinaryMeshes.buffer(8)
                .putInt(bytes)
                .put("BIN\0".getBytes(US_ASCII))
                .array());
        for (Vertex vertex : mesh.vertices()) {
            int colour = export.colour(vertex);
            // glTF's vertex colours are linear, and ours are sRGB.
            Vec3 light = new Vec3(Colours.linear(colour, 2), Colours.linear(colour, 1), Colours.linear(colour, 0));
            out.write(BinaryMeshes.put(BinaryMeshes.buffer(VERTEX_BYTES), vertex.position(), vertex.normal(), light)
                    .array());
        }
        for (Triangle triangle : mesh.triangles()) {
            out.write(BinaryMeshes.buffer(12)
                    .putInt(triangle.a())
                    .putInt(triangle.b())
                    .putInt(triangle.c())
                    .array());
        }
    }

    private static Map<String, Object> description(ExportMesh export, TriangleMesh mesh, int bytes) {
        int vertexBytes = VERTEX_BYTES * mesh.vertices().size();
        Map<String, Object> node = object("name", "soapfilm", "mesh", 0, "rotation", Z_UP);
        if (export.millimetresPerUnit != null) {
            // glTF's unit is the metre.
            node.put("scale", Collections.nCopies(3, export.millimetresPerUnit / 1000));
        }
        Map<String, Object> attributes = object("POSITION", 0, "NORMAL", 1, "COLOR_0", 2);
        Map<String, Object> matte = object("metallicFactor", 0, "roughnessFactor", 0.6);
        Map<String, Object> gltf = object("asset", object("version", "2.0", "generator", "Soapfilm"), "scene", 0);
        gltf.put("scenes", List.of(object("nodes", List.of(0))));
        gltf.put("nodes", List.of(node));
        gltf.put("materials", List.of(object("doubleSided", !export.solid, "pbrMetallicRoughness", matte)));
        gltf.put(
                "meshes",
                List.of(object("primitives", List.of(object("attributes", attributes, "indices", 3, "material", 0)))));
        gltf.put("buffers", List.of(object("byteLength", bytes)));
        gltf.put(
                "bufferViews",
                List.of(
                        object(
                                "buffer",
                                0,
                                "byteLength",
                                vertexBytes,
                                "byteStride",
                                VERTEX_BYTES,
                                "target",
                                ARRAY_BUFFER),
                        object(
                                "buffer",
                                0,
                                "byteOffset",
                                vertexBytes,
                                "byteLength",
                                bytes - vertexBytes,
                                "target",
                                ELEMENT_ARRAY_BUFFER)));
        gltf.put("accessors", accessors(mesh));
        return gltf;
    }

    private static List<Map<String, Object>> accessors(TriangleMesh mesh) {
        int count = mesh.vertices().size();
        return List.of(
                object(
                        "bufferView",
                        0,
                        "componentType",
                        FLOAT,
                        "count",
                        count,
                        "type",
                        "VEC3",
                        "min",
                        bound(mesh, Math::min),
                        "max",
                        bound(mesh, Math::max)),
                object("bufferView", 0, "byteOffset", 12, "componentType", FLOAT, "count", count, "type", "VEC3"),
                object("bufferView", 0, "byteOffset", 24, "componentType", FLOAT, "count", count, "type", "VEC3"),
                object(
                        "bufferView",
                        1,
                        "componentType",
                        UNSIGNED_INT,
                        "count",
                        3 * mesh.triangles().size(),
                        "type",
                        "SCALAR"));
    }

    /** Takes each name and its value in turn, and keeps their order. */
    private static Map<String, Object> object(Object... members) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int k = 0; k < members.length; k += 2) {
            object.put((String) members[k], members[k + 1]);
        }
        return object;
    }

    private static List<Double> bound(TriangleMesh mesh, DoubleBinaryOperator choose) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> mesh.vertices().stream()
                        .mapToDouble(vertex ->
                                BinaryMeshes.rounded(vertex.position()).coordinate(axis))
                        .reduce(choose)
                        .orElse(0))
                .toList();
    }
}
