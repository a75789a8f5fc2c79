package dev.soapfilm.solve.mesh;

/** A positive definite matrix that turns forces into moves, in unknowns of its own. */
interface Stepper {
    /** The force on the unknowns, from one on every vertex. */
    double[] load(double[] force);

    /** The change of the unknowns under a load. */
    double[] solve(double[] load);

    /** The move of every vertex, from a change of the unknowns. */
    double[] displacement(double[] change);
}
