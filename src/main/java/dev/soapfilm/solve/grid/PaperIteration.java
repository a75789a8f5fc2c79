package dev.soapfilm.solve.grid;

import org.ejml.data.DMatrixRMaj;

/**
 * Furui and Masud's step: solve with the nine-point matrix alone, and take a fixed share of the result. See S. Furui
 * and B. Masud, "Numerical Calculation of a Minimal Surface Using Bilinear Interpolations and Chebyshev Polynomials",
 * arXiv math-ph/0608043.
 */
final class PaperIteration extends Iteration {
    /** The film's height lies in [-1, 1], so a correction of this size has run away. */
    private static final double DIVERGED = 10;

    private final double reduction;

    PaperIteration(FilmEquation equation, DMatrixRMaj start, double reduction, Runnable cancellationCheck) {
        super(equation, start, cancellationCheck);
        this.reduction = reduction;
    }

    @Override
    public boolean advance() {
        if (!(residual() < DIVERGED)) {
            return false;
        }
        move(-reduction, correction);
        refresh();
        return true;
    }
}
