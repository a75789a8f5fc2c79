package dev.soapfilm.solver;

import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import java.util.List;

/** The film on any wire. Films are immutable and safe to share between threads. */
public interface Film {
    /** Returns the area. Check {@link #converged()} before quoting it. */
    double area();

    /** Returns an absolute figure that is meant to lie above the distance of {@link #area()} from the true area. */
    double errorEstimate();

    /** Returns whether a film was found. If two loops bear no tube it was not, and this is their two separate discs. */
    boolean converged();

    /**
     * Returns what a user should know, or nothing: why the solve did not converge, that the film is unstable or crosses
     * itself, or that two discs have less area.
     */
    String remark();

    /** Returns the number of steps that the solver took. */
    int steps();

    /**
     * Evaluates one point. On four edges u and v fill the square from -1 to 1. On other loops they fill a regular
     * polygon or a disc of radius 1, and a place outside that stands for the nearest one inside. On a tube u goes round
     * and v goes from the first loop to the second. A u or v outside [-1, 1] is refused.
     */
    SurfacePoint at(double u, double v);

    /** Samples the film to about 2 resolution² triangles. The resolution must be from 2 to 512. */
    Triangles triangles(int resolution);

    /**
     * A mesh whose triangles share their points and all face the same way.
     *
     * @param points the vertices
     * @param indices three for each triangle, counting the points from 0
     */
    record Triangles(List<Vec3> points, List<Integer> indices) {
        /** Copies the lists. */
        public Triangles {
            points = List.copyOf(points);
            indices = List.copyOf(indices);
        }
    }
}
