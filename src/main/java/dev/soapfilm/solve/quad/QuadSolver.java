package dev.soapfilm.solve.quad;

import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.solver.Solver;

/** A solver for quadrilaterals that says what it can do. */
public interface QuadSolver extends Solver {
    SolverTraits traits();
}
