package dev.soapfilm.solve.exact;

import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.solve.quad.ShapePath;
import java.util.Optional;

/**
 * Finds a rough solution: straight from a guess where that works, and otherwise by stretching the regular tetrahedron into
 * the boundary, carrying along how far the guess is off.
 */
final class Continuation {
    /** Bounds the work, so that a hopeless boundary is given up in a fraction of a second. */
    private static final int MAX_FITS = 60;

    private Continuation() {}

    /** The error of the guess at a point of the path; at the regular boundary it has none. */
    private record Offset(double at, double logAspect, double level) {
        Offset extended(Offset before, double next) {
            double share = at > before.at ? (next - at) / (at - before.at) : 0;
            return new Offset(
                    next, logAspect + share * (logAspect - before.logAspect), level + share * (level - before.level));
        }
    }

    /** Returns a fit that is close enough to polish. */
    static Optional<GaussNewton.Rough> follow(CornerAngles angles, Optional<Strip> strip, Runnable cancellationCheck) {
        cancellationCheck.run();
        Optional<GaussNewton.Rough> fit =
                strip.isPresent() ? GaussNewton.approach(angles, strip.get().logAspect(), 0) : Optional.empty();
        if (fit.isEmpty()) {
            fit = GaussNewton.approach(angles, Guess.logAspect(angles.boundary), 0);
        }
        return fit.isPresent()
                ? fit
                : ShapePath.to(MongeChart.of(angles.boundary))
                        .flatMap(path -> stretch(path, angles, cancellationCheck));
    }

    private static Optional<GaussNewton.Rough> stretch(
            ShapePath path, CornerAngles target, Runnable cancellationCheck) {
        Offset reached = new Offset(0, 0, 0);
        Offset before = reached;
        double stride = 0.5;
        for (int fits = 0; fits < MAX_FITS && stride > 1e-4; fits++) {
            cancellationCheck.run();
            Offset next = reached.extended(before, reached.at + 1.2 * stride > 1 ? 1 : reached.at + stride);
            CornerAngles angles = next.at == 1 ? target : new CornerAngles(path.at(next.at));
            double guess = Guess.logAspect(angles.boundary);
            Optional<GaussNewton.Rough> fitted = GaussNewton.approach(angles, guess + next.logAspect, next.level);
            if (fitted.isEmpty()) {
                stride = (next.at - reached.at) / 3;
            } else if (next.at == 1) {
                return fitted;
            } else {
                stride = 1.6 * (next.at - reached.at);
                before = reached;
                double[] unknowns = fitted.get().move().unknowns;
                reached = new Offset(next.at, unknowns[Matching.LOG_ASPECT] - guess, unknowns[Matching.LEVEL]);
            }
        }
        return Optional.empty();
    }
}
