package dev.soapfilm.io.mesh;

import dev.soapfilm.colour.Colours;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
        out.write(properties("double", fields == null ? List.of() : FilmFields.names()));
        out.write("element face " + mesh.triangles().size() + "\nproperty list uchar int vertex_indices\nend_header\n");
        Vec3[] normals = Shading.of(export).blended(mesh.vertices().size());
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
        out.write("x,y,z," + String.join(",", FilmFields.names()) + "\n");
        for (Vertex vertex : export.mesh.vertices()) {
            for (int index = 0; index < coordinates.size(); index++) {
                out.write(fields.film.coordinate(index, vertex.sample()) + ",");
            }
            out.write(join(vertex.position(), ",") + fields.values(vertex, ",") + "\n");
        }
    }

    /** The rim is fixed, so that Evolver can go on minimising. */
    static void evolver(TriangleMesh mesh, Writer out) throws IOException {
        Adjacency sides = mesh.adjacency();
        Set<Integer> fixed = mesh.boundary().stream()
                .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                .collect(Collectors.toSet());
        out.write("// Soapfilm\n\nvertices\n");
        for (int k = 0; k < mesh.vertices().size(); k++) {
            out.write((k + 1) + " " + join(mesh.position(k), " ") + (fixed.contains(k) ? " fixed\n" : "\n"));
        }
        out.write("\nedges\n");
        int[] numbers = new int[sides.halfEdges()];
        int edges = 0;
        for (int side = 0; side < numbers.length; side++) {
            int first = sides.first(side);
            if (first == side) {
                numbers[side] = ++edges;
                out.write(edges + " " + (sides.from(side) + 1) + " " + (sides.to(side) + 1)
                        + (sides.isOnBoundary(side) ? " fixed\n" : "\n"));
            } else {
                numbers[side] = sides.from(side) == sides.from(first) ? numbers[first] : -numbers[first];
            }
        }
        out.write("\nfaces\n");
        for (int side = 0; side < numbers.length; side += 3) {
            out.write((side / 3 + 1) + " " + numbers[side] + " " + numbers[side + 1] + " " + numbers[side + 2] + "\n");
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
