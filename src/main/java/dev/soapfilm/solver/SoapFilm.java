package dev.soapfilm.solver;

import dev.soapfilm.geometry.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A film that soap makes on a network of wires: any number of sheets, which may meet and hold air. Immutable and safe to share between threads. */
public interface SoapFilm {
    /** Returns the area of all the sheets together. Check {@link #converged()} before quoting it. */
    double area();

    /** Returns an absolute figure that is meant to lie above the distance of {@link #area()} from the true area. */
    double errorEstimate();

    /** Returns whether the film came to rest. */
    boolean converged();

    /** Returns what a user should know, or nothing. */
    String remark();

    /** Returns the number of smooth pieces between the wires and the triple lines. */
    int sheets();

    /** Returns the number of lines along which three sheets meet. */
    int tripleLines();

    /** Returns the number of points where four such lines meet. */
    int tetrahedralPoints();

    /** Returns whether every sheet has two sides, as a Möbius band has not. */
    boolean orientable();

    /** Returns the air that it holds, in the order in which it was blown. */
    List<Bubble> bubbles();

    /** Samples it to about 2 resolution² triangles, which need not face the same way. The resolution must be from 2 to 512. */
    Mesh mesh(int resolution);

    /** Returns what is left once the sheet nearest to a point is gone and the rest has settled. */
    SoapFilm pop(Vec3 near);

    /**
     * Returns the film with air trapped at a point, or for null at its central junction.
     *
     * @throws dev.soapfilm.geometry.BadInputException unless the volume is positive and finite, or if there are eight bubbles already
     */
    SoapFilm blow(double volume, @Nullable Vec3 at);

    /**
     * Trapped air.
     *
     * @param volume what it holds
     * @param pressure dA/dV, which is its excess pressure per unit tension
     */
    record Bubble(double volume, double pressure) {}

    /**
     * Triangles that share their points, also where three sheets meet.
     *
     * @param points the vertices
     * @param indices three for each triangle, counting the points from 0
     */
    record Mesh(List<Vec3> points, List<Integer> indices) {
        /** Copies the lists. */
        public Mesh {
            points = List.copyOf(points);
            indices = List.copyOf(indices);
        }
    }
}
