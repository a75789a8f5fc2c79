package dev.soapfilm.solve.exact;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.quad.FlatFilm;
import java.util.Optional;
import java.util.function.Supplier;

/** The Weierstrass solution on one boundary, from the closed form of a long strip or from a fit. */
public final class ExactFilm {
    private static final double SAFETY = 8;
    private static final double ROUNDING = 32 * Math.ulp(1.0);

    /** The estimate is cautious: the true error is far below this wherever the estimate is. */
    private static final double WORST_ACCEPTED = 1e-10;

    private final Quadrilateral boundary;
    private final Area area;

    /** A long strip's area needs no series, so they are summed only if its surface is wanted. */
    private final Supplier<Matching> matching;

    private ExactFilm(Quadrilateral boundary, Area unitArea, Supplier<Matching> matching) {
        double scale = MongeChart.of(boundary).scale();
        this.boundary = boundary;
        this.area = new Area(unitArea.value() * scale * scale, unitArea.errorEstimate() * scale * scale);
        this.matching = matching;
    }

    /** Empty unless the area is good to 1e-10 of itself and lies in the bracket that {@code flat} gives. */
    public static Optional<ExactFilm> of(Quadrilateral boundary, FlatFilm flat, Runnable cancellationCheck) {
        CornerAngles angles = new CornerAngles(boundary);
        if (angles.isPlanar()) {
            return Optional.empty();
        }
        Optional<Strip> strip = Strip.of(angles);
        Optional<ExactFilm> closed =
                strip.isPresent() ? inClosedForm(boundary, angles, strip.get(), flat) : Optional.empty();
        if (closed.isPresent() && strip.get().isLong()) {
            return closed;
        }
        Optional<GaussNewton.Rough> rough = Continuation.follow(angles, strip, cancellationCheck);
        Optional<ExactFilm> fitted = rough.isPresent() ? fitted(boundary, rough.get(), flat) : Optional.empty();
        boolean closedIsBetter = fitted.isEmpty()
                || (closed.isPresent()
                        && closed.get().area.errorEstimate() < fitted.get().area.errorEstimate());
        return closedIsBetter ? closed : fitted;
    }

    private static Optional<ExactFilm> inClosedForm(
            Quadrilateral boundary, CornerAngles angles, Strip strip, FlatFilm flat) {
        return strip.neglected() <= WORST_ACCEPTED
                ? new ExactFilm(boundary, strip.area(), () -> Matching.at(angles, strip.unknowns(), Precision.SIDES))
                        .ifCredible(flat)
                : Optional.empty();
    }

    private static Optional<ExactFilm> fitted(Quadrilateral boundary, GaussNewton.Rough rough, FlatFilm flat) {
        Optional<GaussNewton.Polished> polished = GaussNewton.polish(rough);
        return polished.isPresent()
                ? new ExactFilm(boundary, area(polished.get()), polished.get()::matching).ifCredible(flat)
                : Optional.empty();
    }

    public Area area() {
        return area;
    }

    Surface surface() {
        return new WeierstrassSurface(boundary, matching.get(), area);
    }

    private static Area area(GaussNewton.Polished polished) {
        Matching matching = polished.matching();
        Vec3 imbalance = matching.force(0)
                .plus(matching.force(1))
                .plus(matching.force(2))
                .plus(matching.force(3));
        double area = matching.area();
        double width = area / matching.angles.boundary.diameter();
        return new Area(area, SAFETY * (polished.areaUncertainty() + imbalance.length() * width) + ROUNDING * area);
    }

    private Optional<ExactFilm> ifCredible(FlatFilm flat) {
        // The bracket is not worked out in an aligned frame, so it feels the rounding of the coordinates.
        double slack = area.errorEstimate() + ROUNDING * boundary.diameter() * boundary.diameter();
        boolean credible = area.errorEstimate() <= WORST_ACCEPTED * area.value()
                && area.value() + slack >= flat.lowerBound()
                && area.value() - slack <= flat.upperBound();
        return credible ? Optional.of(this) : Optional.empty();
    }
}
