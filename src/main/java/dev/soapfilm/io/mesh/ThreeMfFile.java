package dev.soapfilm.io.mesh;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.Vertex;
import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.LocalDateTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The core of the 3D Manufacturing Format: a zip archive with one object and its unit. */
final class ThreeMfFile {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final String TYPES =
            """
            <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
            </Types>
            """;
    private static final String RELATIONSHIPS =
            """
            <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
            <Relationship Id="model" Target="/3D/3dmodel.model" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
            </Relationships>
            """;

    private ThreeMfFile() {}

    static void write(ExportMesh export, OutputStream out) throws IOException {
        BinaryMeshes.requireSinglePrecision(export);
        OutputStream keptOpen = new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                this.out.write(bytes, offset, length);
            }

            @Override
            public void close() {}
        };
        try (ZipOutputStream zip = new ZipOutputStream(keptOpen)) {
            Writer text = new BufferedWriter(new OutputStreamWriter(zip, UTF_8));
            begin(zip, text, "[Content_Types].xml");
            text.write(TYPES);
            begin(zip, text, "_rels/.rels");
            text.write(RELATIONSHIPS);
            begin(zip, text, "3D/3dmodel.model");
            model(export, text);
            text.flush();
        }
    }

    private static void begin(ZipOutputStream zip, Writer text, String name) throws IOException {
        text.flush();
        ZipEntry entry = new ZipEntry(name);
        // A fixed date makes the same model the same file.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        text.write(DECLARATION);
    }

    /** Readers keep single precision, so no more digits are written. */
    private static void model(ExportMesh export, Writer out) throws IOException {
        ModelUnit unit =
                export.millimetresPerUnit == null ? ModelUnit.MILLIMETER : ModelUnit.of(export.millimetresPerUnit);
        out.write("<model unit=\"" + unit.key()
                + "\" xmlns=\"http://schemas.microsoft.com/3dmanufacturing/core/2015/02\">\n");
        out.write("<metadata name=\"Application\">Soapfilm</metadata>\n<resources>\n");
        out.write("<object id=\"1\" name=\"soapfilm\" type=\"" + (export.solid ? "model" : "surface")
                + "\">\n<mesh>\n<vertices>\n");
        for (Vertex vertex : export.mesh.vertices()) {
            Vec3 at = vertex.position();
            out.write("<vertex x=\"" + (float) at.x() + "\" y=\"" + (float) at.y() + "\" z=\"" + (float) at.z()
                    + "\"/>\n");
        }
        out.write("</vertices>\n<triangles>\n");
        for (Triangle t : export.mesh.triangles()) {
            out.write("<triangle v1=\"" + t.a() + "\" v2=\"" + t.b() + "\" v3=\"" + t.c() + "\"/>\n");
        }
        out.write(
                "</triangles>\n</mesh>\n</object>\n</resources>\n<build>\n<item objectid=\"1\"/>\n</build>\n</model>\n");
    }
}
