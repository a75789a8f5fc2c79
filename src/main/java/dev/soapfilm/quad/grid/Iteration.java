package dev.soapfilm.quad.grid;

import dev.soapfilm.numerics.ChebyshevSeries;
import dev.soapfilm.numerics.Gmres;
import org.ejml.data.DMatrixRMaj;

/** An iteration for the film equation on one grid. Its residual is the root mean square of C⁻¹ F, a height. */
abstract class Iteration implements Iterate {
    final FilmEquation equation;
    final NinePointMatrix matrix;
    final Runnable cancellationCheck;

    /** The current h - u v. */
    final DMatrixRMaj offset;

    /** C⁻¹ F at the current offset. */
    final DMatrixRMaj correction;

    /** Takes {@code start} over and changes its inner points as it goes. */
    Iteration(FilmEquation equation, DMatrixRMaj start, Runnable cancellationCheck) {
        this.equation = equation;
        this.matrix = new NinePointMatrix(equation.grid());
        this.cancellationCheck = cancellationCheck;
        this.offset = start;
        this.correction = equation.grid().innerTable();
        refresh();
    }

    @Override
    public final ChebyshevSeries series() {
        return equation.grid().interpolate(offset);
    }

    @Override
    public final double residual() {
        return Gmres.norm(correction) / (equation.grid().n() - 1);
    }

    /** Adds a multiple of an inner table to the offset. */
    final void move(double factor, DMatrixRMaj step) {
        for (int i = 0; i < step.numRows; i++) {
            for (int j = 0; j < step.numCols; j++) {
                offset.data[(i + 1) * offset.numCols + j + 1] += factor * step.data[i * step.numCols + j];
            }
        }
    }

    /** Builds C anew at the current offset. */
    final void refresh() {
        equation.evaluate(offset, correction);
        matrix.factorise(equation.coefficients(), cancellationCheck);
        matrix.solve(correction);
    }
}
