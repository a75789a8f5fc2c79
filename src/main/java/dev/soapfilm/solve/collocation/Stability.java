package dev.soapfilm.solve.collocation;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Products;
import java.util.Arrays;

/**
 * The second variation of area, ∫ |∇φ|² - |A|² φ² for a normal movement φ. A film is stable if the least ratio of the
 * first term to the second is at least 1.
 */
final class Stability {
    private static final int STEPS = 30;
    private static final double MARGIN = 1e-3;

    private Stability() {}

    /** The equation must have been factorised near this film. */
    static boolean isUnstable(Equation equation, Polynomials film) {
        Nodes nodes = equation.nodes;
        double[] mass = new double[3 * nodes.places.length];
        for (int piece = 0; piece < nodes.grids.size(); piece++) {
            Nodes.PieceGrid grid = nodes.grids.get(piece);
            for (int k = 0; k < grid.nodes().length; k++) {
                int i = k / grid.t().size(), j = k % grid.t().size();
                if (grid.nodes()[k] < nodes.free && i > 0) {
                    Jet jet = film.jet(piece, grid.s().nodes()[i], grid.t().nodes()[j]);
                    // |A|² = -2 K. A coarse grid's curvature near a corner is noise, which the cap keeps out.
                    double density = -2
                            * jet.geometry(Vec3.ZERO, 1, 1).gaussianCurvature()
                            * jet.s().cross(jet.t()).length();
                    mass[3 * grid.nodes()[k]] +=
                            grid.s().weights()[i] * grid.t().weights()[j] * Math.max(0, Math.min(30, density));
                }
            }
        }
        // Barbosa and do Carmo: a minimal disc whose normals cover less than a hemisphere is stable.
        if (Arrays.stream(mass).sum() < (nodes.partition.domain.isTube() ? 1e-6 : 4 * Math.PI)) {
            return false;
        }
        equation.residual(film.positions(), false, new double[3 * nodes.free]);
        equation.factorise();
        double[] mode = equation.preconditioned(mass);
        double last = Double.POSITIVE_INFINITY;
        for (int step = 0; step < STEPS; step++) {
            double[] stiff = equation.stiffness(mode);
            double[] heavy = new double[mass.length];
            Arrays.setAll(heavy, k -> mass[k] * mode[k]);
            double ratio = Products.dot(mode, stiff) / Products.dot(mode, heavy);
            if (ratio < 1 - MARGIN || Math.abs(last - ratio) < 0.01 * (ratio - 1)) {
                return ratio < 1;
            }
            last = ratio;
            Products.addMultiple(stiff, -ratio, heavy);
            Products.addMultiple(mode, -0.5, equation.preconditioned(stiff));
        }
        return false;
    }
}
