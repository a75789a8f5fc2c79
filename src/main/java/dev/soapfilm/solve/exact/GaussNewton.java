package dev.soapfilm.solve.exact;

import java.util.Optional;

/** Least squares on the matching conditions of one boundary. */
final class GaussNewton {
    /** On a longer rectangle than this, rounding alone costs more digits than the method promises. */
    private static final double MAX_LOG_ASPECT = 12;

    private static final double LONGEST_STEP = 1.5;
    private static final double SHORT_STEP = 0.15;
    private static final int MAX_STEPS = 7;

    /** At a sharp corner steps can be short while the misfit is still large. */
    private static final double CLOSE = 0.1;

    /** Below this misfit, times the sharpest angle, the derivatives no longer change. */
    private static final double SETTLED = 2e-3;

    /** Corners sharper than this need no smaller misfit, since the level is measured in units of their angle. */
    private static final double SHARP = 1e-4;

    private GaussNewton() {}

    /** The last linearisation of a rough fit, and the step that it gives. */
    record Rough(Linearisation linear, Linearisation.Move move) {}

    /** A solution at full precision, and what the misfit that is left can do to its area. */
    record Polished(Matching matching, double areaUncertainty) {}

    /** Iterates from a guess until the steps are short; empty if the guess is too far off. */
    static Optional<Rough> approach(CornerAngles angles, double logAspect, double level) {
        if (!(Math.abs(logAspect) < MAX_LOG_ASPECT)) {
            return Optional.empty();
        }
        Optional<Matching> guess = Guess.matching(angles, logAspect, level);
        return guess.isPresent() ? approach(guess.get()) : Optional.empty();
    }

    private static Optional<Rough> approach(Matching start) {
        Matching matching = start;
        double longest = LONGEST_STEP;
        for (int step = 0; step < MAX_STEPS; step++) {
            Linearisation linear = new Linearisation(matching);
            Linearisation.Move move = linear.step(matching);
            if (!(move.length < longest)) {
                break;
            }
            if (move.length < SHORT_STEP && matching.largestMisfit() < CLOSE) {
                return matching.isUnwound() ? Optional.of(new Rough(linear, move)) : Optional.empty();
            }
            longest = Math.min(LONGEST_STEP, 2 * move.length);
            matching = Matching.roughly(start.angles, move.unknowns);
        }
        return Optional.empty();
    }

    /** Takes a rough fit down to rounding. */
    static Optional<Polished> polish(Rough start) {
        Linearisation linear = start.linear();
        CornerAngles angles = linear.at.angles;
        double[] unknowns = start.move().unknowns;
        for (int step = 0; linear.at.largestMisfit() > SETTLED * Math.max(angles.sharpest(), SHARP); step++) {
            linear = new Linearisation(Matching.roughly(angles, unknowns));
            Linearisation.Move move = linear.step(linear.at);
            if (!(move.length < CLOSE) || step == MAX_STEPS) {
                return Optional.empty();
            }
            unknowns = move.unknowns;
        }
        if (linear.at.spinors.expansions().precision == Precision.ROUGH) {
            Linearisation.Move move = linear.step(Matching.at(angles, unknowns, Precision.CLOSER));
            unknowns = move.length < CLOSE ? move.unknowns : unknowns;
        }
        Matching best = Matching.at(angles, unknowns, Precision.SIDES);
        for (int step = 0; step < MAX_STEPS && best.largestMisfit() > 2e-15; step++) {
            Linearisation.Move move = linear.step(best);
            Matching next = move.length < CLOSE ? Matching.at(angles, move.unknowns, Precision.SIDES) : best;
            if (!(next.largestMisfit() < best.largestMisfit() / 2)) {
                break;
            }
            best = next;
        }
        return Optional.of(new Polished(best, linear.areaSensitivity() * (best.largestMisfit() + 4 * Math.ulp(1.0))));
    }
}
