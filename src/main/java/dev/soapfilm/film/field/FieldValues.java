package dev.soapfilm.film.field;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.Arrays;

/** A field's values at the vertices of a film, which follow those vertices into copies and solids. */
public final class FieldValues {
    private final Field field;
    private final double[] values;

    public FieldValues(Field field, FilmMesh film) {
        this.field = field;
        values = new double[film.triangles().vertices().size()];
        Arrays.setAll(values, k -> field.at(film.point(k)));
    }

    public Field field() {
        return field;
    }

    public double at(Vertex vertex) {
        return vertex.flipped() && field.isSided() ? -values[vertex.sample()] : values[vertex.sample()];
    }
}
