package dev.soapfilm.io.mesh;

import dev.soapfilm.figure.Colours;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.TriangleMesh.Edge;
import dev.soapfilm.mesh.Vertex;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The mesh formats that are text. Numbers keep every digit. */
final class TextMeshes {
    private TextMeshes() {}

    static void obj(TriangleMesh mesh, Writer out) throws IOException {
        out.write("# Soapfilm; z is up\no soapfilm\n");
        for (Vertex vertex : mesh.vertices()) {
            out.write("v " + join(vertex.position(), " ") + "\n");
        }
        for (Vertex vertex : mesh.vertices()) {
            out.write("vn " + join(vertex.normal(), " ") + "\n");
        }
        for (Triangle triangle : mesh.triangles()) {
            out.write("f");
            for (int k = 0; k < 3; k++) {
                out.write(" " + (triangle.corner(k) + 1) + "//" + (triangle.corner(k) + 1));
            }
            out.write("\n");
        }
    }

    static void ply(ExportMesh export, Writer out) throws IOException {
        TriangleMesh mesh = export.mesh;
        out.write("ply\nformat ascii 1.0\ncomment Soapfilm; " + export.describeColours() + "\n");
        out.write("element vertex " + mesh.vertices().size() + "\n");
        out.write(properties("double", List.of("x", "y", "z", "nx", "ny", "nz")));
        out.write(properties("uchar", List.of("red", "green", "blue")));
        out.write(properties("double", ExportMesh.FIELD_NAMES));
        out.write("element face " + mesh.triangles().size() + "\nproperty list uchar int vertex_indices\nend_header\n");
        for (Vertex vertex : mesh.vertices()) {
            out.write(join(vertex.position(), " ") + " " + join(vertex.normal(), " ") + " ");
            for (int channel = 2; channel >= 0; channel--) {
                out.write(Colours.channel(export.colour(vertex), channel) + " ");
            }
            out.write(export.fields(vertex, " ") + "\n");
        }
        for (Triangle triangle : mesh.triangles()) {
            out.write("3 " + triangle.a() + " " + triangle.b() + " " + triangle.c() + "\n");
        }
    }

    static void csv(ExportMesh export, Writer out) throws IOException {
        out.write("u,v,x,y,z," + String.join(",", ExportMesh.FIELD_NAMES) + "\n");
        for (Vertex vertex : export.mesh.vertices()) {
            out.write(export.sheet.u(vertex.sample()) + "," + export.sheet.v(vertex.sample()) + ",");
            out.write(join(vertex.position(), ",") + "," + export.fields(vertex, ",") + "\n");
        }
    }

    /** The rim is fixed, so that Evolver can go on minimising. */
    static void evolver(TriangleMesh mesh, Writer out) throws IOException {
        Set<Edge> rim = new HashSet<>(mesh.rim());
        Set<Integer> fixed = rim.stream().map(Edge::from).collect(Collectors.toSet());
        out.write("// Soapfilm\n\nvertices\n");
        for (int k = 0; k < mesh.vertices().size(); k++) {
            out.write((k + 1) + " " + join(mesh.position(k), " ") + (fixed.contains(k) ? " fixed\n" : "\n"));
        }
        out.write("\nedges\n");
        Map<Edge, Integer> unpaired = new HashMap<>();
        StringBuilder faces = new StringBuilder("\nfaces\n");
        int edges = 0;
        int face = 0;
        for (Triangle triangle : mesh.triangles()) {
            faces.append(++face);
            for (int k = 0; k < 3; k++) {
                Edge edge = new Edge(triangle.corner(k), triangle.corner(k + 1));
                Integer reversed = unpaired.remove(new Edge(edge.to(), edge.from()));
                if (reversed == null) {
                    unpaired.put(edge, ++edges);
                    out.write(edges + " " + (edge.from() + 1) + " " + (edge.to() + 1)
                            + (rim.contains(edge) ? " fixed\n" : "\n"));
                }
                faces.append(' ').append(reversed == null ? edges : -reversed);
            }
            faces.append('\n');
        }
        out.append(faces);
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
