package dev.soapfilm.solve.grid;

import dev.soapfilm.numerics.ChebyshevSeries;
import dev.soapfilm.numerics.Gmres;
import dev.soapfilm.numerics.Products;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;

/** An iteration for the film equation on one grid. Its residual is the root mean square of C⁻¹ F, a height. */
abstract class Iteration implements GridIterate {
    final FilmEquation equation;
    final NinePointMatrix matrix;
    final Runnable cancellationCheck;

    /** The current h - u v. */
    final DMatrixRMaj offset;

    /** C⁻¹ F at the current offset. */
    final DMatrixRMaj correction;

    private double residual;

    /** Takes {@code start} over and changes it as it goes. */
    Iteration(FilmEquation equation, DMatrixRMaj start, Runnable cancellationCheck) {
        this.equation = equation;
        this.matrix = new NinePointMatrix(equation.grid());
        this.cancellationCheck = cancellationCheck;
        this.offset = start;
        this.correction = equation.grid().table();
        refresh();
    }

    @Override
    public final Supplier<ChebyshevSeries> series() {
        return equation.grid().interpolateLater(offset);
    }

    @Override
    public final double residual() {
        return residual;
    }

    /** Adds a multiple of a table to the offset. */
    final void move(double factor, DMatrixRMaj step) {
        Products.addMultiple(offset.data, factor, step.data);
    }

    /** Builds C anew at the current offset. */
    final void refresh() {
        equation.evaluate(offset, correction);
        matrix.factorise(equation.coefficients(), cancellationCheck);
        precondition();
    }

    /** Updates the correction for the current offset, with C as it is. */
    final void evaluate() {
        equation.evaluate(offset, correction);
        precondition();
    }

    private void precondition() {
        matrix.solve(correction);
        residual = Gmres.norm(correction) / correction.numRows;
    }
}
