package dev.soapfilm.io.mesh;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.soapfilm.figure.Colours;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** The mesh formats that are binary. Both hold single-precision numbers. */
final class BinaryMeshes {

    private BinaryMeshes() {}

    static void stl(TriangleMesh mesh, OutputStream out) throws IOException {
        requireSinglePrecision(mesh);
        out.write(Arrays.copyOf("Soapfilm".getBytes(US_ASCII), 80));
        out.write(buffer(4).putInt(mesh.triangles().size()).array());
        for (Triangle triangle : mesh.triangles()) {
            // Readers check the normal against the rounded corners.
            Vec3 a = rounded(mesh.position(triangle.a()));
            Vec3 b = rounded(mesh.position(triangle.b()));
            Vec3 c = rounded(mesh.position(triangle.c()));
            out.write(put(buffer(50), b.minus(a).cross(c.minus(a)).unit(), a, b, c)
                    .array());
        }
    }

    static void glb(ExportMesh export, OutputStream out) throws IOException {
        TriangleMesh mesh = export.mesh;
        requireSinglePrecision(mesh);
        int vertices = mesh.vertices().size();
        int indices = 3 * mesh.triangles().size();
        int bytes = 36 * vertices + 4 * indices;
        // glTF has y up, so the one node turns z up by a quarter turn about x.
        String json = String.format(
                Locale.ROOT,
                """
            {"asset":{"version":"2.0","generator":"Soapfilm"},"scene":0,"scenes":[{"nodes":[0]}],
            "nodes":[{"name":"soapfilm","mesh":0,"rotation":[-0.7071067811865476,0,0,0.7071067811865476]}],
            "materials":[{"doubleSided":%b,"pbrMetallicRoughness":{"metallicFactor":0,"roughnessFactor":0.6}}],
            "meshes":[{"primitives":[{"attributes":{"POSITION":0,"NORMAL":1,"COLOR_0":2},"indices":3,"material":0}]}],
            "buffers":[{"byteLength":%d}],
            "bufferViews":[{"buffer":0,"byteLength":%d,"byteStride":36,"target":34962},
            {"buffer":0,"byteOffset":%3$d,"byteLength":%d,"target":34963}],
            "accessors":[{"bufferView":0,"componentType":5126,"count":%d,"type":"VEC3","min":%s,"max":%s},
            {"bufferView":0,"byteOffset":12,"componentType":5126,"count":%5$d,"type":"VEC3"},
            {"bufferView":0,"byteOffset":24,"componentType":5126,"count":%5$d,"type":"VEC3"},
            {"bufferView":1,"componentType":5125,"count":%d,"type":"SCALAR"}]}""",
                !export.solid,
                bytes,
                36 * vertices,
                4 * indices,
                vertices,
                bound(mesh, Math::min),
                bound(mesh, Math::max),
                indices);
        byte[] header = (json + " ".repeat(-json.length() & 3)).getBytes(US_ASCII);
        out.write(buffer(12)
                .put("glTF".getBytes(US_ASCII))
                .putInt(2)
                .putInt(28 + header.length + bytes)
                .array());
        out.write(buffer(8).putInt(header.length).put("JSON".getBytes(US_ASCII)).array());
        out.write(header);
        out.write(buffer(8).putInt(bytes).put("BIN\0".getBytes(US_ASCII)).array());
        for (Vertex vertex : mesh.vertices()) {
            int colour = export.colour(vertex);
            out.write(put(
                            buffer(36),
                            vertex.position(),
                            vertex.normal(),
                            new Vec3(linear(colour, 2), linear(colour, 1), linear(colour, 0)))
                    .array());
        }
        for (Triangle triangle : mesh.triangles()) {
            out.write(buffer(12)
                    .putInt(triangle.a())
                    .putInt(triangle.b())
                    .putInt(triangle.c())
                    .array());
        }
    }

    private static void requireSinglePrecision(TriangleMesh mesh) {
        double reach = mesh.vertices().stream()
                .mapToDouble(vertex -> vertex.position().length())
                .max()
                .orElse(0);
        double size = mesh.vertices().stream()
                .mapToDouble(vertex -> vertex.position().distanceTo(mesh.position(0)))
                .max()
                .orElse(0);
        if (!(Math.ulp((float) reach) < 1e-4 * size)) {
            throw new BadInputException(
                    "This format's single-precision numbers cannot hold a surface of this size and position; use .obj or .ply, or move it nearer to the origin.");
        }
    }

    private static List<Double> bound(TriangleMesh mesh, DoubleBinaryOperator choose) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> mesh.vertices().stream()
                        .mapToDouble(vertex -> rounded(vertex.position()).coordinate(axis))
                        .reduce(choose)
                        .orElse(0))
                .toList();
    }

    /** glTF's vertex colours are linear, and ours are sRGB. */
    private static double linear(int colour, int channel) {
        double value = Colours.channel(colour, channel) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    private static Vec3 rounded(Vec3 point) {
        return new Vec3((float) point.x(), (float) point.y(), (float) point.z());
    }

    private static ByteBuffer put(ByteBuffer buffer, Vec3... points) {
        for (Vec3 point : points) {
            buffer.putFloat((float) point.x()).putFloat((float) point.y()).putFloat((float) point.z());
        }
        return buffer;
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
