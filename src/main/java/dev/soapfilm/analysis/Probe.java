package dev.soapfilm.analysis;

import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.field.Field;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.text.Digits;
import org.jspecify.annotations.Nullable;

/** A surface's values at one place, as text. The gap is empty if there is no surface to measure it from. */
public record Probe(
        String position, String gap, String meanCurvature, String gaussianCurvature, String principalCurvatures) {
    /** Takes the film's size, beside which a value may be mere rounding, and the measure of the gap. */
    public static Probe of(FilmPoint place, double size, @Nullable Field gap) {
        SurfacePoint point = place.geometry();
        Vec3 at = point.position();
        return new Probe(
                "(" + text(at.x(), size, 4) + ", " + text(at.y(), size, 4) + ", " + text(at.z(), size, 4) + ")",
                gap == null ? "" : text(gap.at(place), size, 3),
                text(point.meanCurvature(), 1 / size, 3),
                text(point.gaussianCurvature(), 1 / (size * size), 3),
                text(point.maxCurvature(), 1 / size, 4) + " and " + text(point.minCurvature(), 1 / size, 4));
    }

    public String line() {
        return position + (gap.isEmpty() ? "" : "    gap " + gap) + "    H " + meanCurvature + "    K "
                + gaussianCurvature;
    }

    private static String text(double value, double usualSize, int digits) {
        return Digits.typeset(Digits.snapped(value, usualSize), digits);
    }
}
