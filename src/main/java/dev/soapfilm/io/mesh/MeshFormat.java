package dev.soapfilm.io.mesh;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.io.AtomicFile;
import dev.soapfilm.io.CancellableStream;
import dev.soapfilm.io.FileProblem;
import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;

/** The mesh file formats, each named by its file ending. */
public enum MeshFormat implements Keyed {
    OBJ("Wavefront OBJ"),
    STL("STL, for printing"),
    PLY("PLY, with colours and fields"),
    GLB("glTF binary, with colours"),
    CSV("CSV table of points and fields"),
    FE("Surface Evolver"),
    THREE_MF("3MF, for printing, with its unit");

    private final String label;

    MeshFormat(String label) {
        this.label = label;
    }

    @Override
    public String key() {
        return this == THREE_MF ? "3mf" : Keyed.super.key();
    }

    public String label() {
        return label;
    }

    public static MeshFormat of(Path file) {
        return Keyed.parse(MeshFormat.class, "mesh format with the ending", FileProblem.extension(file));
    }

    /** What the user should know about such a file, or empty. */
    public String remark(ExportMesh export) {
        boolean unprintable = (this == STL || this == THREE_MF) && !export.solid;
        String advice = unprintable ? "Slicers refuse a sheet; to print it, give it a thickness (--thickness)." : "";
        return (export.remark() + " " + advice).strip();
    }

    public void write(Path file, ExportMesh export, Runnable cancellationCheck) {
        if (export.mesh.triangles().isEmpty() && (this == STL || this == GLB || this == THREE_MF)) {
            throw new BadInputException("There is no film, and a ." + key()
                    + " file must hold something; add rods, or take the wire alone (--surface none).");
        }
        AtomicFile.write(file, stream -> {
            OutputStream out = new CancellableStream(stream, cancellationCheck);
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            switch (this) {
                case OBJ -> TextMeshes.obj(export, text);
                case STL -> BinaryMeshes.stl(export, out);
                case THREE_MF -> ThreeMfFile.write(export, out);
                case PLY -> TextMeshes.ply(export, text);
                case GLB -> GltfFile.write(export, out);
                case CSV -> TextMeshes.csv(export, text);
                case FE -> EvolverFile.write(export, text);
            }
            text.flush();
        });
    }
}
