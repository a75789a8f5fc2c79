package dev.soapfilm.io.mesh;

import dev.soapfilm.colour.Colours;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The mesh formats that are text. Numbers keep every digit. */
final class TextMeshes {
    private TextMeshes() {}

    static void obj(ExportMesh export, Writer out) throws IOException {
        TriangleMesh mesh = export.mesh;
        Shading shading = Shading.of(export);
        out.write("# Soapfilm; z is up\no soapfilm\n");
        for (Vertex vertex : mesh.vertices()) {
            out.write("v " + join(vertex.position(), " ") + "\n");
        }
        for (Vertex vertex : shading.split().vertices()) {
            out.write("vn " + join(vertex.normal(), " ") + "\n");
        }
        for (Triangle triangle : shading.split().triangles()) {
            out.write("f");
            for (int k = 0; k < 3; k++) {
                out.write(" " + (shading.origins().get(triangle.corner(k)) + 1) + "//" + (triangle.corner(k) + 1));
            }
            out.write("\n");
        }
    }

    static void ply(ExportMesh export, Writer out) throws IOException {
        TriangleMesh mesh = export.mesh;
        FilmFields fields = export.fields;
        out.write("ply\nformat ascii 1.0\ncomment Soapfilm; " + (fields == null ? "a wire" : fields.describeColours())
                + "\n");
        out.write("element vertex " + mesh.vertices().size() + "\n");
        out.write(properties("double", List.of("x", "y", "z", "nx", "ny", "nz")));
        out.write(properties("uchar", List.of("red", "green", "blue")));
        out.write(properties("double", fields == null ? List.of() : fields.names()));
        out.write("element face " + mesh.triangles().size() + "\nproperty list uchar int vertex_indices\nend_header\n");
        Vec3[] normals = export.solid
                ? Shading.of(export).blended(mesh.vertices().size())
                : mesh.vertices().stream().map(Vertex::normal).toArray(Vec3[]::new);
        for (int k = 0; k < normals.length; k++) {
            Vertex vertex = mesh.vertices().get(k);
            out.write(join(vertex.position(), " ") + " " + join(normals[k], " "));
            for (int channel = 2; channel >= 0; channel--) {
                out.write(" " + Colours.channel(export.colour(vertex), channel));
            }
            out.write((fields == null ? "" : fields.values(vertex, " ")) + "\n");
        }
        for (Triangle triangle : mesh.triangles()) {
            out.write("3 " + triangle.a() + " " + triangle.b() + " " + triangle.c() + "\n");
        }
    }

    static void csv(ExportMesh export, Writer out) throws IOException {
        FilmFields fields = Objects.requireNonNull(export.fields);
        List<String> coordinates = fields.film.coordinateNames();
        for (String name : coordinates) {
            out.write(name + ",");
        }
        out.write("x,y,z," + String.join(",", fields.names()) + "\n");
        for (Vertex vertex : export.mesh.vertices()) {
            for (int index = 0; index < coordinates.size(); index++) {
                out.write(fields.film.coordinate(index, vertex.sample()) + ",");
            }
            out.write(join(vertex.position(), ",") + fields.values(vertex, ",") + "\n");
        }
    }

    private static String properties(String type, List<String> names) {
        return names.stream()
                .map(name -> "property " + type + " " + name + "\n")
                .collect(Collectors.joining());
    }

    private static String join(Vec3 point, String separator) {
        return point.x() + separator + point.y() + separator + point.z();
    }
}
