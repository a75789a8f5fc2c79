package dev.soapfilm.solve.exact;

import java.util.ArrayList;
import java.util.List;

/** The series of ℘ that the four corners share: at the corner, and on Taylor discs from there to the long side's middle. */
final class Expansions {
    /** The Frobenius series goes this far along the long side, in short sides, if it then needs no disc. */
    private static final double LONGEST_REACH = 0.62;

    /** The most that a stretch's end lies further from the corner, its nearest pole, than its start. Work is least here. */
    private static final double GROWTH = 1.5;

    final double logAspect;
    final Precision precision;
    final Lattice lattice;
    final Poles atCorner;

    /** How far along the long side the corner's series is used. */
    final double cornerEnd;

    final List<Stretch> stretches = new ArrayList<>();
    private final Plan plan;

    /** A stretch of the long side, with the series round its centre. */
    record Stretch(double start, double centre, double end, Poles functions) {}

    private record Plan(int cornerTerms, int stretches, int discTerms) {
        static Plan of(double logAspect, Precision precision) {
            double middle = Math.exp(Math.abs(logAspect)) / 2;
            if (middle <= LONGEST_REACH) {
                return new Plan(precision.terms(middle * middle), 0, precision.terms(0));
            }
            int stretches = (int) Math.ceil(Math.abs(logAspect) / Math.log(GROWTH));
            double growth = Math.exp(Math.abs(logAspect) / stretches);
            // One more term than the values need, for the slopes.
            return new Plan(precision.terms(0.25), stretches, precision.terms((growth - 1) / (growth + 1)) + 1);
        }
    }

    /** Takes the logarithm of the rectangle's height over its width. */
    Expansions(double logAspect, Precision precision) {
        this(logAspect, precision, Plan.of(logAspect, precision));
    }

    private Expansions(double logAspect, Precision precision, Plan plan) {
        this.logAspect = logAspect;
        this.precision = precision;
        this.plan = plan;
        lattice = new Lattice(Math.abs(logAspect));
        atCorner = lattice.atCorner(plan.cornerTerms);
        double middle = lattice.longSide / 2;
        cornerEnd = plan.stretches == 0 ? middle : lattice.shortSide / 2;
        double start = cornerEnd;
        for (int k = 1; k <= plan.stretches; k++) {
            double end = k == plan.stretches ? middle : cornerEnd * Math.exp(Math.abs(logAspect) * k / plan.stretches);
            addStretch(start, end);
            start = end;
        }
        if (precision == Precision.INTERIOR) {
            // The rectangle's centre is out of reach of every other series.
            addStretch(middle, middle);
        }
    }

    /** The series for a slightly different rectangle, with the same truncation error, which then cancels in a difference. */
    Expansions nudged(double nearbyLogAspect) {
        return new Expansions(nearbyLogAspect, precision, plan);
    }

    private void addStretch(double start, double end) {
        double centre = (start + end) / 2;
        stretches.add(new Stretch(start, centre, end, lattice.atPoint(centre, plan.discTerms)));
    }
}
