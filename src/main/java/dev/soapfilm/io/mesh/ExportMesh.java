package dev.soapfilm.io.mesh;

import dev.soapfilm.analysis.HeatMap;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.mesh.solid.Model;
import org.jspecify.annotations.Nullable;

/** What a mesh file is written from: a true, unexaggerated film with its fields and colours, or a wire alone. */
public final class ExportMesh {
    private static final int WIRE_GREY = 0xffb4b8be;

    final TriangleMesh mesh;
    final boolean solid;
    /** Null for a wire alone. */
    final @Nullable FilmFields fields;
    /** Null if the model has no unit. */
    final @Nullable Double millimetresPerUnit;

    private final String remark;

    /**
     * Takes what is to be written.
     *
     * @param mesh the film's triangles, or their copies, or a solid made from them
     */
    public ExportMesh(FilmMesh film, TriangleMesh mesh, boolean solid, HeatMap colours) {
        this(film, new Model(mesh, 1, ""), solid, colours, null);
    }

    ExportMesh(FilmMesh film, Model model, boolean solid, HeatMap colours, @Nullable Double millimetresPerUnit) {
        this(model, solid, new FilmFields(film, colours, model.scale()), millimetresPerUnit);
    }

    ExportMesh(Model model, boolean solid, @Nullable FilmFields fields, @Nullable Double millimetresPerUnit) {
        mesh = model.mesh();
        remark = model.remark();
        this.solid = solid;
        this.fields = fields;
        this.millimetresPerUnit = millimetresPerUnit;
    }

    /** What the user should know about how it was made, or empty. */
    public String remark() {
        return remark;
    }

    int colour(Vertex vertex) {
        return fields == null ? WIRE_GREY : fields.colours.colour(vertex);
    }

    public TriangleMesh triangles() {
        return mesh;
    }
}
