package dev.soapfilm.solve.grid;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.numerics.ChebyshevSeries;
import dev.soapfilm.solve.quad.ShapePath;
import java.util.ArrayList;
import java.util.List;

/**
 * A polynomial surface's area by ever finer Gauss rules. The polynomial's degree does not settle the rule: at a narrow
 * neck the area element nearly vanishes, and its square root is then hard to integrate.
 *
 * <p>The area is Σ w_i w_j |X_u × X_v|(u_i, v_j). Its distance from the least area is estimated as
 * 4 (1 + max(0, ln(seen / shortest wire))) (duality gap + quadrature error); see package-info.java, "The unaided error estimate".
 */
final class AreaQuadrature {
    private static final int MOST_RULES = 5;
    private static final int LARGEST_RULE = 600;
    private static final int LARGEST_REFIT = 120;

    /** Up to this degree the surface's own error is far above a rule's, and rules close to the degree are enough. */
    private static final int LOW_DEGREE = 11;

    /** Below this share of the area the first fit is kept: further ones cost more than the solve of a small grid. */
    private static final double WORTH_TIGHTENING = 1e-7;

    /** A rule that misses more of the area than this has overlooked something, however smooth its normals seem. */
    private static final double HARMLESS = 1e-10;

    /** Covers what the duality gap loses by being integrated on the points it was fitted to. */
    private static final double SAFETY = 4;

    private final ChebyshevSeries height;
    private final AreaElements coarsest;

    /** Each rule that was used, from the coarsest on. */
    private final List<Rule> rules = new ArrayList<>();

    private final Area area;

    /** Whether even the coarsest rule follows the normal. At a neck it does not, and two rules can agree by chance. */
    private final boolean smooth;

    private record Rule(int size, double area) {}

    AreaQuadrature(MongeChart chart, ChebyshevSeries offset) {
        MongeChart upright = AreaElements.upright(chart);
        height = offset.plusSaddle();
        double rounding = chart.areaRounding();
        int size = Math.max(11, offset.degree() * 3 / 2 + 4);
        // The surface misses the least area by about the square of its tail; far more digits would be wasted.
        double tail = offset.tail();
        double tolerance = Math.max(1e-13, 0.01 * tail * tail);
        boolean low = offset.degree() <= LOW_DEGREE;
        coarsest = new AreaElements(upright, height, low ? Math.max(8, offset.degree() + 3) : size * 3 / 4);
        smooth = coarsest.resolvesNormal();
        size = low && smooth ? coarsest.size + 2 : size;
        double value = coarsest.area();
        rules.add(new Rule(coarsest.size, value));
        double previousChange = 0;
        double error;
        boolean enough;
        do {
            double finer = AreaElements.area(upright, height, size);
            double change = Math.abs(finer - value);
            error = smooth ? errorAfter(change, previousChange) : change;
            previousChange = change;
            value = finer;
            rules.add(new Rule(size, value));
            // An early change is all the coarser rule's, and on a smooth surface the finer one is far better.
            boolean early = smooth && rules.size() <= (low ? 3 : 2);
            enough = error <= Math.max(tolerance, early ? tail * tail : 0) * value + rounding;
            size = early ? size * 3 / 2 : size * 2;
        } while (!enough && rules.size() < MOST_RULES && size <= LARGEST_RULE);
        area = new Area(value, error + rounding);
    }

    /**
     * A change is the error of the coarser rule. Once changes fall fast on a smooth surface, each finer rule gains at least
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
        return smooth && unseenLayers(coarsest) == 1;
    }

    /** Estimates the distance of {@link #area()} from the least area of any surface on the same boundary. */
    double distanceFromLeast(Runnable cancellationCheck) {
        int chosen = 0;
        AreaElements elements = coarsest;
        boolean resolved = smooth;
        while (!resolved
                && chosen < Math.min(2, rules.size() - 1)
                && (chosen == 0 || rules.get(2).size() <= LARGEST_REFIT)) {
            elements =
                    new AreaElements(coarsest.chart, height, rules.get(++chosen).size());
            resolved = elements.resolvesNormal();
        }

        double missed = Math.abs(rules.get(chosen).area() - area.value());
        double quadrature = area.errorEstimate() + (resolved && missed < HARMLESS * area.value() ? 0 : missed);
        double negligible = Math.max(quadrature, WORTH_TIGHTENING * area.value());
        double gap = new DualityGap(elements).bound(resolved, negligible, cancellationCheck);
        return SAFETY * unseenLayers(elements) * (gap + quadrature);
    }

    /**
     * Beside a very short wire the film changes on every scale down to that wire's length, and each factor of scale holds
     * about the same error. This factor allows for the scales below the first Gauss point.
     */
    private static double unseenLayers(AreaElements elements) {
        MongeChart chart = elements.chart;
        Quadrilateral boundary = ShapePath.boundary(chart.a(), chart.b(), chart.w());
        double diameter = boundary.diameter();
        double shortest = diameter;
        for (int k = 0; k < 4; k++) {
            shortest = Math.min(shortest, boundary.corner(k).distanceTo(boundary.corner(k + 1)));
        }
        double seen = diameter / (elements.size * elements.size);
        return seen <= shortest ? 1 : 1 + Math.log(seen / Math.max(shortest, 1e-16));
    }
}
