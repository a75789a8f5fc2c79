package dev.soapfilm.solver;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Require;

/** Finds the film on a boundary. A solver may be shared between threads. */
public interface Solver {
    /**
     * Solves, starting from the bilinear patch. A solve that fails to converge returns normally and says so.
     *
     * @throws dev.soapfilm.geometry.BadInputException if the corners are collinear
     * @throws java.util.concurrent.CancellationException if the listener cancels
     */
    Solution solve(Quadrilateral boundary, SolveListener listener);

    /** Solves with nobody listening. */
    default Solution solve(Quadrilateral boundary) {
        return solve(boundary, SolveListener.NONE);
    }

    /** Solves, starting from the film of a nearby boundary where that helps. The answer does not depend on the start. */
    default Solution solveFrom(Solution nearby, Quadrilateral boundary, SolveListener listener) {
        Require.given("nearby solution", nearby);
        return solve(boundary, listener);
    }
}
