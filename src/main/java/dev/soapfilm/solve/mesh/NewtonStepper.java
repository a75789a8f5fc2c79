package dev.soapfilm.solve.mesh;

import dev.soapfilm.numerics.SparseCholesky;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The stiffness of the {@link SecondVariation}. It is factorised on the coarsest level, and on finer ones inverted
 * roughly by one V-cycle of multigrid, whose cost is linear in the triangles. See A. Brandt, "Multi-level adaptive
 * solutions to boundary-value problems", Mathematics of Computation 31, 1977.
 */
final class NewtonStepper implements Stepper {
    final SecondVariation variation;

    private final Directions directions;
    private final MeshMatrix stiffness;
    private final UnaryOperator<double[]> inverse;
    private final boolean exact;

    /** The coarser stepper, if there is one, is that of the level which this one was cut from. */
    NewtonStepper(SecondVariation variation, @Nullable NewtonStepper coarser) {
        this.variation = variation;
        directions = variation.directions;
        stiffness = variation.stiffness;
        Nesting subdivision = variation.mesh.connectivity.subdivision;
        if (coarser == null || subdivision == null) {
            exact = true;
            SparseCholesky factor = variation.pattern.newFactor();
            factor.factorise(stiffness.diagonal, stiffness.values);
            inverse = factor::solve;
        } else {
            exact = false;
            Prolongation prolongation = new Prolongation(subdivision, coarser.directions, directions);
            inverse = load -> cycle(load, prolongation, coarser);
        }
    }

    boolean isExact() {
        return exact;
    }

    private double[] cycle(double[] load, Prolongation prolongation, NewtonStepper coarser) {
        double[] residual = new double[load.length];
        double[] change = stiffness.sweepForwards(load, residual);
        prolongation.addTo(change, coarser.solve(prolongation.restrict(residual)));
        stiffness.sweepBackwards(load, change);
        return change;
    }

    @Override
    public double[] load(double[] force) {
        return directions.components(force);
    }

    @Override
    public double[] solve(double[] load) {
        return inverse.apply(load);
    }

    @Override
    public double[] displacement(double[] change) {
        return directions.field(change);
    }
}
