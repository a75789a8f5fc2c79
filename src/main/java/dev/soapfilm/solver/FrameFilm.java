package dev.soapfilm.solver;

import dev.soapfilm.geometry.Vec3;
import java.util.List;

/** The films that meet inside a whole frame. Immutable and safe to share between threads. */
public interface FrameFilm {
    /** Returns the area of all the films together. Check {@link #converged()} before quoting it. */
    double area();

    /** Returns an absolute figure that is meant to lie above the distance of {@link #area()} from the true area. */
    double errorEstimate();

    /** Returns whether the films came to rest with none of them, and none of their lines, shrunk to nothing. */
    boolean converged();

    /** Returns why the solve did not converge, or nothing. */
    String remark();

    /** Returns the lines where three films meet, each as a chain of points. */
    List<List<Vec3>> lines();

    /** Returns the angles measured between films along those lines. Plateau's law is 120°. */
    Angles filmAngles();

    /** Returns the angles measured between lines where four meet. Plateau's law is 109.47°. */
    Angles lineAngles();

    /** Samples each film by itself, to about 2 resolution² triangles in all. The resolution must be from 2 to 512. */
    List<Film.Triangles> films(int resolution);

    /** The smallest and the largest of some angles, in degrees. */
    record Angles(double least, double greatest) {}
}
