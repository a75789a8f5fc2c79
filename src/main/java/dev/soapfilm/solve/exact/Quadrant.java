package dev.soapfilm.solve.exact;

import dev.soapfilm.numerics.Complex;
import java.util.ArrayList;
import java.util.List;

/** One corner's solutions over its quarter of the rectangle: a Frobenius series, then Taylor steps along the long side. */
final class Quadrant {
    /** The Frobenius series' reach inside the rectangle, in short sides; beyond it a Taylor series converges faster. */
    private static final double INTERIOR_REACH = 0.84;

    final SideState longMiddle;
    final SideState shortMiddle;
    private final double reach;
    private final CornerSeries corner;
    private final List<TaylorDisc> discs = new ArrayList<>();

    Quadrant(Expansions expansions, Angle theta, Potential potential) {
        Lattice lattice = expansions.lattice;
        reach = INTERIOR_REACH * lattice.shortSide;
        double[] regular = expansions.atCorner.sum(potential);
        regular[0] = potential.atCorner();
        corner = new CornerSeries(theta, regular, lattice.shortSide);
        shortMiddle = corner.along(lattice.shortSide / 2, false);
        SideState state = corner.along(expansions.cornerEnd, true);
        for (Expansions.Stretch stretch : expansions.stretches) {
            TaylorDisc disc =
                    new TaylorDisc(stretch.centre(), stretch.functions().sum(potential), stretch.start(), state);
            discs.add(disc);
            state = disc.along(stretch.end());
        }
        longMiddle = state;
    }

    /** Needs expansions that were made for the interior. */
    SpinorPoint at(Complex z, Complex logZ) {
        if (z.abs() <= reach) {
            return corner.at(z, logZ);
        }
        // |z - c| / c is least at c = |z|² / Re z.
        double ideal = (z.re() * z.re() + z.im() * z.im()) / z.re();
        TaylorDisc best = discs.get(0);
        for (TaylorDisc disc : discs) {
            best = Math.abs(1 / disc.centre - 1 / ideal) < Math.abs(1 / best.centre - 1 / ideal) ? disc : best;
        }
        return best.at(z);
    }
}
