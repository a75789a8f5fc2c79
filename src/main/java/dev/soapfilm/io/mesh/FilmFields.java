package dev.soapfilm.io.mesh;

import dev.soapfilm.analysis.HeatMap;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.field.Field;
import dev.soapfilm.film.field.FieldValues;
import dev.soapfilm.film.field.Fields;
import dev.soapfilm.mesh.Vertex;
import java.util.List;
import java.util.stream.Collectors;

/** The colours and fields that a film gives the vertices of a model, which may be larger than the film. */
final class FilmFields {
    final FilmMesh film;
    final HeatMap colours;
    final double scale;
    private final List<FieldValues> fields;

    FilmFields(FilmMesh film, HeatMap colours, double scale) {
        this.film = film;
        this.colours = colours;
        this.scale = scale;
        fields = Fields.EXPORTED.stream()
                .filter(field -> film.hasGap() || !(field.equals(Fields.DISTANCE) || field.equals(Fields.HEIGHT)))
                .map(field -> new FieldValues(field, film))
                .toList();
    }

    List<String> names() {
        return fields.stream().map(values -> values.field().name()).toList();
    }

    String describeColours() {
        Field field = colours.values().field();
        return "colours show " + field.name() + " from "
                + scaled(field, colours.scale().low()) + " to "
                + scaled(field, colours.scale().high());
    }

    /** All but the curvatures are lengths. */
    private double scaled(Field field, double value) {
        int power = field.equals(Fields.GAUSSIAN_CURVATURE) ? -2 : field.equals(Fields.MEAN_CURVATURE) ? -1 : 1;
        return value * Math.pow(scale, power);
    }

    /** The values of {@link #names}, each after a separator. */
    String values(Vertex vertex, String separator) {
        return fields.stream()
                .map(values -> separator + scaled(values.field(), values.at(vertex)))
                .collect(Collectors.joining());
    }
}
