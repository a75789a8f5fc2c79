package dev.soapfilm.solve.grid;

import dev.soapfilm.numerics.Gmres;
import org.ejml.data.DMatrixRMaj;

/**
 * Newton's step, shortened until the residual falls. With J the Jacobian of {@link FilmEquation}'s F and C the
 * nine-point matrix, GMRES solves C⁻¹ J s = C⁻¹ F. Then h becomes h - λ s for the first λ of 1, 1/2, 1/4, … that
 * lowers |C⁻¹ F| by the share λ/10, which is Armijo's rule. See package-info.java, "Newton steps". The rule is from L.
 * Armijo, "Minimization of functions having Lipschitz continuous first partial derivatives", Pacific Journal of
 * Mathematics 16, 1966.
 */
final class NewtonIteration extends Iteration {
    private static final int MAX_PRODUCTS = 60;
    private static final int MAX_HALVINGS = 6;

    /** Factorising costs about ten products, so an old C serves while GMRES stays this quick. */
    private static final int PRODUCTS_BEFORE_REFRESH = 12;

    /** Rounding can fill much of a tolerance below this, so a step must leave it more room. */
    private static final double NEAR_ROUNDING = 1e-10;

    private final Gmres gmres = new Gmres(MAX_PRODUCTS);
    private final DMatrixRMaj step;
    private final DMatrixRMaj previous;
    private final double tolerance;
    private boolean stale;

    NewtonIteration(FilmEquation equation, DMatrixRMaj start, double tolerance, Runnable cancellationCheck) {
        super(equation, start, cancellationCheck);
        this.tolerance = tolerance;
        step = correction.createLike();
        previous = start.createLike();
    }

    @Override
    public boolean advance() {
        if (stale) {
            refresh();
        }
        double before = residual();
        // Solving in proportion to the residual keeps convergence quadratic; solving past the tolerance is wasted.
        double aim = (tolerance < NEAR_ROUNDING ? 0.25 : 0.6) * tolerance;
        double reduction = Math.max(Math.min(0.03, Math.max(1e-4, 5 * before)), aim / before);
        int products = gmres.solve(this::preconditionedJacobian, correction, reduction, step);
        previous.setTo(offset);
        double length = 1;
        for (int halvings = 0; halvings <= MAX_HALVINGS; halvings++, length /= 2) {
            move(-length, step);
            evaluate();
            if (residual() < (1 - length / 10) * before) {
                stale = halvings > 0 || products > PRODUCTS_BEFORE_REFRESH;
                return true;
            }
            offset.setTo(previous);
        }
        refresh();
        return false;
    }

    private void preconditionedJacobian(DMatrixRMaj direction, DMatrixRMaj result) {
        cancellationCheck.run();
        equation.jacobianTimes(direction, result);
        matrix.solve(result);
    }
}
