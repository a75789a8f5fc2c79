package dev.soapfilm.io.mesh;

import dev.soapfilm.analysis.HeatMap;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.field.Field;
import dev.soapfilm.film.field.FieldValues;
import dev.soapfilm.film.field.Fields;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.mesh.solid.Model;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a mesh file is written from: a true, unexaggerated film with its fields and colours. */
public final class ExportMesh {
    final FilmMesh film;
    final TriangleMesh mesh;
    final boolean solid;
    final HeatMap colours;

    /** Null if the model has no unit. */
    final @Nullable Double millimetresPerUnit;

    private final Model model;
    private final List<FieldValues> fields;

    /**
     * Takes what is to be written.
     *
     * @param mesh the film's triangles, or their copies, or a solid made from them
     */
    public ExportMesh(FilmMesh film, TriangleMesh mesh, boolean solid, HeatMap colours) {
        this(film, new Model(mesh, 1, ""), solid, colours, null);
    }

    ExportMesh(FilmMesh film, Model model, boolean solid, HeatMap colours, @Nullable Double millimetresPerUnit) {
        this.film = film;
        this.model = model;
        this.mesh = model.mesh();
        this.millimetresPerUnit = millimetresPerUnit;
        this.solid = solid;
        this.colours = colours;
        fields = Fields.EXPORTED.stream()
                .map(field -> new FieldValues(field, film))
                .toList();
    }

    /** What the user should know about how it was made, or empty. */
    public String remark() {
        return model.remark();
    }

    static List<String> fieldNames() {
        return Fields.EXPORTED.stream().map(Field::name).toList();
    }

    String describeColours() {
        Field field = colours.values().field();
        return "colours show " + field.name() + " from "
                + scaled(field, colours.scale().low()) + " to "
                + scaled(field, colours.scale().high());
    }

    /** A field's value on the model, which may be larger than the film. All but the curvatures are lengths. */
    private double scaled(Field field, double value) {
        int power = field.equals(Fields.GAUSSIAN_CURVATURE) ? -2 : field.equals(Fields.MEAN_CURVATURE) ? -1 : 1;
        return value * Math.pow(model.scale(), power);
    }

    /** The values of {@link #fieldNames}, joined. */
    String fields(Vertex vertex, String separator) {
        return fields.stream()
                .map(values -> String.valueOf(scaled(values.field(), values.at(vertex))))
                .collect(Collectors.joining(separator));
    }
}
