package dev.soapfilm.io.mesh;

import dev.soapfilm.analysis.HeatMap;
import dev.soapfilm.field.Field;
import dev.soapfilm.field.FieldValues;
import dev.soapfilm.field.Fields;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.List;
import java.util.stream.Collectors;

/** What a mesh file is written from: a true, unexaggerated film with its fields and colours. */
public final class ExportMesh {
    final FilmMesh film;
    final TriangleMesh mesh;
    final boolean solid;
    final HeatMap colours;

    private final List<FieldValues> fields;

    /**
     * Takes what is to be written.
     *
     * @param mesh the film's triangles, or their copies, or a solid made from them
     */
    public ExportMesh(FilmMesh film, TriangleMesh mesh, boolean solid, HeatMap colours) {
        this.film = film;
        this.mesh = mesh;
        this.solid = solid;
        this.colours = colours;
        fields = Fields.EXPORTED.stream()
                .map(field -> new FieldValues(field, film))
                .toList();
    }

    static List<String> fieldNames() {
        return Fields.EXPORTED.stream().map(Field::name).toList();
    }

    String describeColours() {
        return "colours show " + colours.values().field().name() + " from "
                + colours.scale().low() + " to " + colours.scale().high();
    }

    /** The values of {@link #fieldNames}, joined. */
    String fields(Vertex vertex, String separator) {
        return fields.stream().map(values -> String.valueOf(values.at(vertex))).collect(Collectors.joining(separator));
    }
}
