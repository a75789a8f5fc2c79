package dev.soapfilm.solve.grid;

import org.ejml.data.DMatrixRMaj;

/** A vector field over (u, v), at the Gauss points. */
record Flux(DMatrixRMaj u, DMatrixRMaj v) {}
