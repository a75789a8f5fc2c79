package dev.soapfilm.analysis;

import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.film.field.FieldValues;
import dev.soapfilm.mesh.Isolines;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.List;

/** A field's values with the scale that colours them. */
public record HeatMap(FieldValues values, ColourScale scale) {
    public int colour(Vertex vertex) {
        return scale.colour(values.at(vertex));
    }

    /** Zero is left out: the wires lie on it, and a field that vanishes would fill the surface with noise. */
    public List<Segment> isolines(TriangleMesh mesh) {
        double[] levels = scale.levels(scale.high() == 0 ? 2 : 1).stream()
                .mapToDouble(level -> level)
                .filter(level -> level != 0)
                .toArray();
        return Isolines.of(mesh, k -> values.at(mesh.vertices().get(k)), levels);
    }
}
