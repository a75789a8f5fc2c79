package dev.soapfilm.solve.paper;

import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.GaussLegendre;
import dev.soapfilm.numerics.Grid;
import java.util.function.DoubleBinaryOperator;

/** The paper's three ways to get an area from an even grid of points. */
public enum AreaRule implements Keyed {
    /** Each cell counts with the area element at one of its corners. */
    SLOPE_SUM("Slope sum"),
    /** Each cell is two flat triangles. */
    TRIANGLE_SUM("Triangle sum"),
    /** Each cell is integrated over the biquadratic through the nearest three by three points. */
    QUADRATIC_INTERPOLATION("Order-2 interpolation");

    private final String label;

    AreaRule(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Applies the rule to (n + 1)² points of the surface. */
    public double apply(Surface surface, int n) {
        double[] nodes = Grid.evenNodes(n);
        SurfacePoint[] points = surface.sample(nodes, nodes);
        MongeChart chart = MongeChart.of(surface.boundary());
        double sum = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                sum += switch (this) {
                    case SLOPE_SUM ->
                        chart.element(chart.jet(nodes[i + 1], nodes[j + 1], points[(i + 1) * (n + 1) + j + 1]))
                                * 4
                                / (n * n);
                    case TRIANGLE_SUM -> triangles(points, i * (n + 1) + j, n + 1);
                    case QUADRATIC_INTERPOLATION -> biquadratic(points, i, j, n);
                };
            }
        }
        return sum;
    }

    private static double triangles(SurfacePoint[] points, int first, int stride) {
        Quadrilateral cell = new Quadrilateral(
                points[first].position(),
                points[first + stride].position(),
                points[first + stride + 1].position(),
                points[first + 1].position());
        return cell.face(1).length() + cell.face(3).length();
    }

    private static double biquadratic(SurfacePoint[] points, int i, int j, int n) {
        int middleI = Math.min(i | 1, n - 1);
        int middleJ = Math.min(j | 1, n - 1);
        Vec3 origin = points[middleI * (n + 1) + middleJ].position();
        DoubleBinaryOperator element = (s, t) -> {
            Vec3 xs = Vec3.ZERO;
            Vec3 xt = Vec3.ZERO;
            for (int k = -1; k <= 1; k++) {
                for (int l = -1; l <= 1; l++) {
                    Vec3 point = points[(middleI + k) * (n + 1) + middleJ + l]
                            .position()
                            .minus(origin);
                    xs = xs.plus(lagrangeSlope(k, s) * lagrange(l, t), point);
                    xt = xt.plus(lagrange(k, s) * lagrangeSlope(l, t), point);
                }
            }
            return xs.cross(xt).length();
        };
        GaussLegendre rule = GaussLegendre.of(4);
        return rule.integrate(
                s -> rule.integrate(t -> element.applyAsDouble(s, t), j - middleJ, j - middleJ + 1),
                i - middleI,
                i - middleI + 1);
    }

    private static double lagrange(int node, double x) {
        return node == 0 ? 1 - x * x : x * (x + node) / 2;
    }

    private static double lagrangeSlope(int node, double x) {
        return node == 0 ? -2 * x : x + node / 2.0;
    }
}
