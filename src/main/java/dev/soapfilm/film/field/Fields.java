package dev.soapfilm.film.field;

import dev.soapfilm.film.FilmPoint;
import java.util.List;

/** The fields that there are. */
public final class Fields {
    public static final Field DISTANCE = new GapField("distance", "distance", FilmPoint::distance);
    public static final Field HEIGHT = new GapField("height_difference", "height", FilmPoint::height);
    public static final Field MEAN_CURVATURE = new MeanCurvatureField();
    public static final Field GAUSSIAN_CURVATURE = new GaussianCurvatureField();
    public static final Field ERROR = new ErrorField();

    /** The columns of mesh files, in order. */
    public static final List<Field> EXPORTED = List.of(DISTANCE, HEIGHT, MEAN_CURVATURE, GAUSSIAN_CURVATURE);

    private Fields() {}
}
