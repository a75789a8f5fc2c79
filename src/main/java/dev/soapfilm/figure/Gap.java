package dev.soapfilm.figure;

import dev.soapfilm.chebyshev.Grid;
import dev.soapfilm.geometry.BilinearFoot;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.scene.GapMeasure;
import dev.soapfilm.solver.Solution;
import java.util.stream.IntStream;

/** The difference between a surface and the bilinear patch. */
public final class Gap {
    private static final int COARSE = 12;
    private static final int ZOOMS = 5;

    private final GapMeasure measure;
    private final Frame frame;
    private final BilinearFoot foot;

    Gap(Quadrilateral boundary, GapMeasure measure) {
        this.measure = measure;
        frame = Frame.of(boundary);
        foot = new BilinearFoot(boundary);
    }

    /** The point must be the surface's at (u, v). */
    double at(double u, double v, SurfacePoint point) {
        return measure == GapMeasure.HEIGHT
                ? height(frame, u, v, point)
                : foot.signedDistance(u, v, point.height(), foot.offset(u, v, point.height()));
    }

    /** Signed like the distance, so that the two measures colour the same side alike. */
    static double height(Frame frame, double u, double v, SurfacePoint point) {
        return (frame.volume() < 0 ? -1 : 1) * frame.scale() * frame.w().length() * (point.height() - u * v);
    }

    /** Area is stationary at the film, so a surface is off by about the square root of its area's error. */
    public static String describe(double gap, Solution solution) {
        double error = Math.max(Math.sqrt(solution.errorEstimate()) / 4, 1e-4 * gap);
        return Digits.snapped(gap, solution.surface().boundary().diameter()) == 0 ? "0" : Digits.trusted(gap, error);
    }

    /** The largest size of the gap: a coarse search, then ever closer ones round the best point. */
    public static double largest(Surface surface, GapMeasure measure) {
        Gap measured = new Gap(surface.boundary(), measure);
        double[] us = Grid.evenNodes(COARSE);
        double[] vs = us;
        double spacing = 2.0 / COARSE;
        double largest = 0;
        for (int zoom = 0; zoom <= ZOOMS; zoom++) {
            SurfacePoint[] points = surface.sample(us, vs);
            int best = 0;
            largest = 0;
            for (int k = 0; k < points.length; k++) {
                double gap = Math.abs(measured.at(us[k / vs.length], vs[k % vs.length], points[k]));
                best = gap > largest ? k : best;
                largest = Math.max(largest, gap);
            }
            spacing /= 2;
            us = around(us[best / vs.length], spacing);
            vs = around(vs[best % vs.length], spacing);
        }
        return largest;
    }

    private static double[] around(double centre, double spacing) {
        return IntStream.rangeClosed(-2, 2)
                .mapToDouble(k -> Math.max(-1, Math.min(1, centre + k * spacing)))
                .toArray();
    }
}
