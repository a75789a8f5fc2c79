package dev.soapfilm.solve.grid;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.solve.exact.ExactFilm;
import dev.soapfilm.solve.quad.FlatFilm;
import java.util.Optional;

/** Chooses between a grid's own estimate and its distance from the exact area; see docs/method.md, "The error estimate". */
record GridEstimate(Quadrilateral boundary, FlatFilm flat, Runnable cancellationCheck) {
    /** No estimate needs to be tighter than this share of the area. */
    private static final double ROUNDING = 1e-13;

    /** An estimate below this share of the area may be mostly allowances for rounding and quadrature. */
    private static final double SMALL = 1e-10;

    /** A smooth film gains at least this many digits with each N. On a slower one the duality gap is often loose. */
    private static final double DIGITS_PER_N = 0.6;

    /** The grid's own estimate, which owes nothing to the exact area. */
    double own(AreaQuadrature quadrature) {
        return flat.capped(
                quadrature.distanceFromLeast(cancellationCheck),
                quadrature.area().value());
    }

    /** The grid's own estimate, where that is the cheaper one. The exact area is consulted if it may not be tight. */
    double ownFirst(AreaQuadrature quadrature, int n) {
        double area = quadrature.area().value();
        double own = own(quadrature);
        boolean tight = own > SMALL * area && own < Math.pow(10, -DIGITS_PER_N * n) * area;
        return tight ? own : tightened(area, own);
    }

    /** The smaller of the grid's own estimate and the distance from the exact area. The first is skipped if the second is tight. */
    double exactFirst(AreaQuadrature quadrature) {
        Optional<ExactFilm> exact = ExactFilm.of(boundary, flat, cancellationCheck);
        if (exact.isEmpty()) {
            return own(quadrature);
        }
        double area = quadrature.area().value();
        double estimate = against(exact.get(), area);
        boolean tight =
                estimate <= ROUNDING * area || estimate > 2 * exact.get().area().errorEstimate();
        return tight ? estimate : Math.min(estimate, own(quadrature));
    }

    /** Lowers an estimate that is already known, if the exact area allows it. */
    double tightened(double area, double estimate) {
        return estimate <= ROUNDING * area
                ? estimate
                : ExactFilm.of(boundary, flat, cancellationCheck)
                        .map(exact -> Math.min(estimate, against(exact, area)))
                        .orElse(estimate);
    }

    /** Twice the difference, so that the estimate stays above the error when it is rounded for display. */
    private static double against(ExactFilm exact, double area) {
        return 2 * Math.abs(area - exact.area().value()) + exact.area().errorEstimate();
    }
}
