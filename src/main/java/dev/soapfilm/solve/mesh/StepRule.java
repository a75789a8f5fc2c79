package dev.soapfilm.solve.mesh;

/** How the vertices are moved towards rest. All rules lead to the same film. */
public enum StepRule {
    /**
     * Newton's step for moves across the film, with the convex part of the second variation as its matrix, solved by
     * multigrid. The fastest. Where such a step would crush a triangle, Pinkall and Polthier's are taken for a while.
     */
    NEWTON,

    /**
     * K X′ = 0, with K the cotangent matrix. See U. Pinkall and K. Polthier, "Computing discrete minimal surfaces and
     * their conjugates", Experimental Mathematics 2, 1993.
     */
    PINKALL_POLTHIER,

    /**
     * (M + τK) X′ = M X, with M the lumped mass matrix: a step τ of the flow by mean curvature. See G. Dziuk, "An
     * algorithm for evolutionary surfaces", Numerische Mathematik 58, 1991.
     */
    DZIUK
}
