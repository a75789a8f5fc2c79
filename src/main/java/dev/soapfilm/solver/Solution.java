package dev.soapfilm.solver;

import dev.soapfilm.geometry.Require;
import dev.soapfilm.geometry.Surface;
import java.util.List;

/**
 * The outcome of a solve. Convergence does not promise that N was large enough: the error estimate tells that.
 *
 * @param surface the film, or the last surface reached if the solve did not converge
 * @param area the area of that surface
 * @param errorEstimate absolute, finite, and meant to lie above the distance of {@code area} from the film's true area
 * @param steps the iterates from the start to the end; empty where there are none, as on a planar boundary
 * @param remark a sentence for the user, always there when the solve did not converge, otherwise usually empty
 */
public record Solution(
        Surface surface, double area, double errorEstimate, boolean converged, List<Step> steps, String remark) {
    /** Copies the steps, and refuses null. */
    public Solution {
        Require.given("surface", surface);
        Require.given("remark", remark);
        steps = List.copyOf(steps);
    }

    /** Returns the number of steps taken, which is one less than the number of iterates. */
    public int iterations() {
        return Math.max(0, steps.size() - 1);
    }
}
