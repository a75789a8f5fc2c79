package dev.soapfilm.io.mesh;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.solid.Soundness;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** STL, and what it shares with glTF: both hold little-endian numbers in single precision. */
final class BinaryMeshes {
    private BinaryMeshes() {}

    static void stl(ExportMesh export, OutputStream out) throws IOException {
        requireSinglePrecision(export);
        TriangleMesh mesh = export.mesh;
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

    static void requireSinglePrecision(ExportMesh export) {
        TriangleMesh mesh = export.mesh;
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
        if (export.solid && !survivesRounding(mesh, Math.ulp((float) reach))) {
            throw new BadInputException(
                    "This format's single-precision numbers would make this solid cross itself; use .obj or .ply, or make it thicker or coarser, or move it nearer to the origin.");
        }
    }

    /** Rounding can only spoil a solid that has a triangle about as thin as the rounding is coarse. */
    private static boolean survivesRounding(TriangleMesh solid, double rounding) {
        boolean stout = solid.triangles().stream().allMatch(t -> {
            Vec3 a = solid.position(t.a());
            return solid.vectorArea(t).length()
                    > 4 * rounding * (a.distanceTo(solid.position(t.b())) + a.distanceTo(solid.position(t.c())));
        });
        return stout || Soundness.holds(solid.moved(BinaryMeshes::rounded), () -> {});
    }

    static Vec3 rounded(Vec3 point) {
        return new Vec3((float) point.x(), (float) point.y(), (float) point.z());
    }

    static ByteBuffer put(ByteBuffer buffer, Vec3... points) {
        for (Vec3 point : points) {
            buffer.putFloat((float) point.x()).putFloat((float) point.y()).putFloat((float) point.z());
        }
        return buffer;
    }

    static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
