package dev.soapfilm.io.mesh;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.soapfilm.colour.Colours;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;

/** Binary glTF 2: one mesh, whose vertices each hold a position, a normal and a colour. */
final class GltfFile {
    private static final int VERTEX_BYTES = 36;

    /**
     * glTF has y up, so the one node turns z up by a quarter turn about x. The codes are OpenGL's: 5126 for a float, 5125 for
     * an unsigned int, 34962 for a buffer of vertices and 34963 for one of indices.
     */
    private static final String DESCRIPTION =
            """
            {"asset": {"version": "2.0", "generator": "Soapfilm"},
             "scene": 0,
             "scenes": [{"nodes": [0]}],
             "nodes": [{"name": "soapfilm", "mesh": 0, "rotation": [-0.7071067811865476, 0, 0, 0.7071067811865476]%1$s}],
             "materials": [{"doubleSided": %2$s, "pbrMetallicRoughness": {"metallicFactor": 0, "roughnessFactor": 0.6}}],
             "meshes": [{"primitives": [
               {"attributes": {"POSITION": 0, "NORMAL": 1, "COLOR_0": 2}, "indices": 3, "material": 0}]}],
             "buffers": [{"byteLength": %3$s}],
             "bufferViews": [
               {"buffer": 0, "byteLength": %4$s, "byteStride": 36, "target": 34962},
               {"buffer": 0, "byteOffset": %4$s, "byteLength": %5$s, "target": 34963}],
             "accessors": [
               {"bufferView": 0, "componentType": 5126, "count": %6$s, "type": "VEC3", "min": %7$s, "max": %8$s},
               {"bufferView": 0, "byteOffset": 12, "componentType": 5126, "count": %6$s, "type": "VEC3"},
               {"bufferView": 0, "byteOffset": 24, "componentType": 5126, "count": %6$s, "type": "VEC3"},
               {"bufferView": 1, "componentType": 5125, "count": %9$s, "type": "SCALAR"}]}
            """;

    private GltfFile() {}

    static void write(ExportMesh export, OutputStream out) throws IOException {
        BinaryMeshes.requireSinglePrecision(export);
        TriangleMesh mesh = Shading.of(export).split();
        int bytes =
                VERTEX_BYTES * mesh.vertices().size() + 12 * mesh.triangles().size();
        String json = description(export, mesh, bytes);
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

    private static String description(ExportMesh export, TriangleMesh mesh, int bytes) {
        int vertexBytes = VERTEX_BYTES * mesh.vertices().size();
        Double unit = export.millimetresPerUnit;
        Bounds bounds = Bounds.of(mesh);
        return DESCRIPTION.formatted(
                // glTF's unit is the metre.
                unit == null ? "" : ", \"scale\": " + Collections.nCopies(3, unit / 1000),
                !export.solid,
                bytes,
                vertexBytes,
                bytes - vertexBytes,
                mesh.vertices().size(),
                coordinates(bounds.low()),
                coordinates(bounds.high()),
                3 * mesh.triangles().size());
    }

    private static List<Double> coordinates(Vec3 point) {
        Vec3 rounded = BinaryMeshes.rounded(point);
        return List.of(rounded.x(), rounded.y(), rounded.z());
    }
}
