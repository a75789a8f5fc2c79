package dev.soapfilm.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** One corner's solutions over its quarter of the rectangle: a Frobenius series, then Taylor steps along the long side. */
final class Quadrant {
    /** The Frobenius series' reach along the long side, in short sides. */
    private static final double CORNER_REACH = 0.6;

    /** Its reach inside the rectangle, beyond which the nearest Taylor series converges faster. */
    private static final double INTERIOR_REACH = 0.84;

    /** Each step covers a third of the distance back to the corner, which is the nearest pole. */
    private static final double GROWTH = 4.0 / 3;

    final SideState longMiddle;
    final SideState shortMiddle;
    private final double reach;
    private final CornerSeries corner;
    private final List<TaylorPatch> patches = new ArrayList<>();

    Quadrant(Expansions expansions, double theta, Potential potential) {
        Lattice lattice = expansions.lattice;
        reach = INTERIOR_REACH * lattice.shortSide;
        corner = new CornerSeries(theta, potential.combine(expansions.atCorner), lattice.shortSide);
        shortMiddle = corner.along(lattice.shortSide / 2, false);
        double[] stations = expansions.stations;
        SideState state = corner.along(stations[0], true);
        for (int i = 0; i < expansions.atStations.size(); i++) {
            TaylorPatch patch = new TaylorPatch(stations[i], state, potential.combine(expansions.atStations.get(i)));
            patches.add(patch);
            state = i + 1 < stations.length ? patch.along(stations[i + 1]) : state;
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
        TaylorPatch best = patches.get(0);
        for (TaylorPatch patch : patches) {
            best = Math.abs(1 / patch.centre - 1 / ideal) < Math.abs(1 / best.centre - 1 / ideal) ? patch : best;
        }
        return best.at(z);
    }

    /** The series of ℘ that the four corners share. */
    static final class Expansions {
        final Lattice lattice;
        private final double[] stations;
        private final double[][] atCorner;
        private final List<double[][]> atStations = new ArrayList<>();

        Expansions(Lattice lattice, Precision precision) {
            this.lattice = lattice;
            double middle = lattice.longSide / 2;
            stations = DoubleStream.concat(
                            DoubleStream.iterate(CORNER_REACH * lattice.shortSide, x -> x < middle, x -> x * GROWTH),
                            DoubleStream.of(middle))
                    .toArray();
            atCorner = lattice.atCorner(precision.terms);
            for (int i = 0; i < stations.length - (precision == Precision.INTERIOR ? 0 : 1); i++) {
                atStations.add(lattice.atPoint(stations[i], precision.terms));
            }
        }
    }

    /** How many terms the series get. Points inside the rectangle lie further out in each disc than points on its sides. */
    enum Precision {
        ROUGH(12),
        /** A sharp corner or a long rectangle magnifies the error of a series. */
        ROUGH_BUT_SENSITIVE(24),
        SIDES(38),
        INTERIOR(130);

        private final int terms;

        Precision(int terms) {
            this.terms = terms;
        }

        static Precision rough(Wires wires, double logAspect) {
            return wires.sharpest() < 0.05 || Math.abs(logAspect) > 1.5 ? ROUGH_BUT_SENSITIVE : ROUGH;
        }
    }
}
