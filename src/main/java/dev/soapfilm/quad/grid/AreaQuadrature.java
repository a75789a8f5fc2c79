package dev.soapfilm.quad.grid;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.numerics.ChebyshevSeries;
import dev.soapfilm.quad.ShapePath;
import java.util.ArrayList;
import java.util.List;

/**
 * A polynomial surface's area by ever finer Gauss rules. The polynomial's degree does not settle the rule: at a narrow
 * neck the area element nearly vanishes, and its square root is then hard to integrate.
 *
 * <p>The area is Σ w_i w_j |X_u × X_v|(u_i, v_j). Its distance from the least area is estimated as
 * 4 (1 + max(0, ln(seen / shortest wire))) (duality gap + quadrature error); see docs/method.md, "The error estimate".
 */
final class AreaQuadrature {
    private static final int MOST_RULES = 5;
    private static final int LARGEST_RULE = 600;
    private static final int LARGEST_REFIT = 120;

    /** Below this share of the area the first fit is kept: further ones cost more than the solve of a small grid. */
    private static final double WORTH_TIGHTENING = 1e-7;

    /** A rule that misses more of the area than this has overlooked something, however smooth its normals seem. */
    private static final double HARMLESS = 1e-10;

    /** Covers what the duality gap loses by being integrated on the points it was fitted to. */
    private static final double SAFETY = 4;

    private final List<AreaElements> rules = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();
    private final ChebyshevSeries offset;
    private final Area area;

    /** Whether even the coarsest rule follows the normal. At a neck it does not, and two rules can agree by chance. */
    private final boolean smooth;

    AreaQuadrature(MongeChart chart, ChebyshevSeries offset) {
        this.offset = offset;
        int size = Math.max(14, offset.degree() * 3 / 2 + 4);
        // The surface misses the least area by about the square of its tail; far more digits would be wasted.
        double tolerance = Math.max(1e-13, 0.01 * offset.tail() * offset.tail());
        rules.add(AreaElements.of(chart, offset, size * 3 / 4));
        values.add(rules.get(0).area());
        smooth = rules.get(0).resolvesNormal(offset);
        double value = values.get(0);
        double previousChange = 0;
        double error;
        do {
            AreaElements elements = AreaElements.of(chart, offset, size);
            double finer = elements.area();
            double change = Math.abs(finer - value);
            error = smooth ? errorAfter(change, previousChange) : change;
            previousChange = change;
            value = finer;
            rules.add(elements);
            values.add(value);
            size *= 2;
        } while (error > tolerance * value + chart.areaRounding() && rules.size() < MOST_RULES && size <= LARGEST_RULE);
        area = new Area(value, error + chart.areaRounding());
    }

    /**
     * A change is the error of the coarser rule. Once changes fall fast on a smooth surface, each doubling gains at least
     * as much as the last one, and a fifth of that gain is counted on.
     */
    private static double errorAfter(double change, double previousChange) {
        return 5 * change < previousChange ? change * 5 * change / previousChange : change;
    }

    Area area() {
        return area;
    }

    /** Whether {@link #distanceFromLeast} can be expected to be tight: the coarsest rule sees all of the surface. */
    boolean isPlain() {
        return smooth && unseenLayers(rules.get(0)) == 1;
    }

    /** Estimates the distance of {@link #area()} from the least area of any surface on the same boundary. */
    double distanceFromLeast(Runnable cancellationCheck) {
        int chosen = 0;
        boolean resolved = smooth;
        while (!resolved
                && chosen < Math.min(2, rules.size() - 1)
                && (chosen == 0 || rules.get(2).size() <= LARGEST_REFIT)) {
            resolved = rules.get(++chosen).resolvesNormal(offset);
        }
        AreaElements elements = rules.get(chosen);
        // Starting from the mean curvature is far sharper at a neck, but trusts the points to see all of it.
        Flux imbalance = resolved ? elements.integratedCurvature(offset) : elements.tension();
        double missed = Math.abs(values.get(chosen) - area.value());
        double quadrature = area.errorEstimate() + (resolved && missed < HARMLESS * area.value() ? 0 : missed);
        double negligible = Math.max(quadrature, WORTH_TIGHTENING * area.value());
        double gap = new DualityGap(elements).bound(imbalance, negligible, cancellationCheck);
        return SAFETY * unseenLayers(elements) * (gap + quadrature);
    }

    /**
     * Beside a very short wire the film changes on every scale down to that wire's length, and each factor of scale holds
     * about the same error. This factor allows for the scales below the first Gauss point.
     */
    private static double unseenLayers(AreaElements elements) {
        MongeChart chart = elements.chart();
        Quadrilateral boundary = ShapePath.boundary(chart.a(), chart.b(), chart.w());
        double shortest = boundary.diameter();
        for (int k = 0; k < 4; k++) {
            shortest = Math.min(shortest, boundary.corner(k).distanceTo(boundary.corner(k + 1)));
        }
        double seen = boundary.diameter() / (elements.size() * elements.size());
        return 1 + Math.max(0, Math.log(seen / Math.max(shortest, 1e-16)));
    }
}
