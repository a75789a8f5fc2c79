package dev.soapfilm.analysis;

import dev.soapfilm.film.Bubble;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Force;
import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.solver.FrameFilm;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.LengthUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A solve's results as text, for the window, the command line, captions and the table alike. There is one rule: each value
 * is given its error, and {@link Digits#trusted} keeps the digits which that error cannot move.
 */
public final class Results {
    /** The search for the largest gap is no finer than this, and nobody needs more of a saving. */
    private static final double FOUR_DIGITS = 1e-4;

    private Results() {}

    public static String area(Area area) {
        return Digits.trusted(area.value(), area.errorEstimate());
    }

    public static String minimalArea(FilmResult film, @Nullable FilmResult exact) {
        if (!film.converged()) {
            return film.snapped() ? "no tube" : "not converged";
        }
        return area(bestArea(film, exact));
    }

    /** The error is the estimate, or twice the true error where the exact solution is known and that is smaller. */
    static Area bestArea(FilmResult film, @Nullable FilmResult exact) {
        double measured = exact == null
                ? Double.POSITIVE_INFINITY
                : 2 * Math.abs(film.area() - exact.area()) + exact.errorEstimate();
        return new Area(film.area(), Math.min(film.errorEstimate(), measured));
    }

    /** The better of the two, from which the saving is taken. */
    public static FilmResult best(FilmResult film, @Nullable FilmResult exact) {
        return exact != null && exact.errorEstimate() < film.errorEstimate() ? exact : film;
    }

    /** Adds the unit, if there is one and the text is a number. */
    public static String inUnit(String text, Boundary boundary, boolean isArea) {
        LengthUnit unit = boundary.unit();
        return unit == null || !Character.isDigit(text.charAt(text.length() - 1))
                ? text
                : text + " " + unit.key() + (isArea ? "²" : "");
    }

    /** The share of the bilinear patch's area that the film does without. */
    public static double savingPercent(double bilinearArea, double minimalArea) {
        return bilinearArea > 0 ? 100 * (bilinearArea - minimalArea) / bilinearArea : 0;
    }

    /** A bound alone where the errors could account for all of it. */
    public static String saving(Area bilinear, FilmResult film) {
        double saving = savingPercent(bilinear.value(), film.area());
        double error = 100 * (bilinear.errorEstimate() + film.errorEstimate()) / bilinear.value();
        if (Math.abs(saving) <= error) {
            return error < 1e-9 ? "0%" : "under " + Digits.brief(2 * error, 1) + "%";
        }
        return Digits.trusted(saving, Math.max(error, FOUR_DIGITS * Math.abs(saving))) + "%";
    }

    /** Area is stationary at the film, so a surface is off by about the square root of its area's error. */
    public static String gap(double gap, FilmResult film, double size) {
        double error = Math.max(Math.sqrt(film.errorEstimate()) / 4, FOUR_DIGITS * gap);
        return Digits.trusted(Digits.snapped(gap, size), error);
    }

    public static String volume(Bubble bubble, Boundary boundary) {
        LengthUnit unit = boundary.unit();
        return Digits.brief(bubble.volume(), 6) + (unit == null ? "" : " " + unit.key() + "³");
    }

    /** The pressure is a slope of the area, and is credited with the area's error over the whole volume. */
    public static String pressure(Bubble bubble, FilmResult film, Boundary boundary, int mostDigits) {
        LengthUnit unit = boundary.unit();
        return trusted(bubble.pressure(), film.errorEstimate() / bubble.volume(), mostDigits)
                + (unit == null ? "" : "/" + unit.key());
    }

    /** With the digits that an error leaves sound, but no more than so many. */
    public static String trusted(double value, double error, int most) {
        double lastPlace = Math.pow(10, Math.floor(Math.log10(Math.abs(value))) - most + 1);
        return Digits.trusted(value, Math.max(error, lastPlace / 2));
    }

    /** The range of some measured angles, to a tenth of a degree. */
    public static String angles(FrameFilm.Angles angles) {
        return Stream.of(angles.least(), angles.greatest())
                .map(angle -> String.format(Locale.ROOT, "%.1f°", angle))
                .distinct()
                .collect(Collectors.joining(" to "));
    }

    public static List<Vec3> pulls(FilmResult film) {
        return film.film().forces().stream().map(Force::vector).toList();
    }

    /** The true pulls sum to zero, so what these sum to is part of their error. */
    public static List<String> pulls(FilmResult film, SolverTraits solver, double size) {
        List<Force> pulls = film.film().forces();
        Vec3 sum = Vec3.ZERO;
        for (Force pull : pulls) {
            sum = sum.plus(pull.vector());
        }
        double error = sum.length() + (solver.exact() ? 1e-11 * size : Math.sqrt(film.errorEstimate()));
        List<String> texts = new ArrayList<>();
        for (Force pull : pulls) {
            Vec3 force = pull.vector();
            texts.add("(" + Digits.toPlace(force.x(), error) + ", " + Digits.toPlace(force.y(), error) + ", "
                    + Digits.toPlace(force.z(), error) + ")");
        }
        return texts;
    }
}
