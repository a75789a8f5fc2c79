package dev.soapfilm.exact;

import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solver.ShapePath;
import java.util.Optional;

/** Follows the solution from the regular tetrahedron to a boundary, stretching the one into the other. */
final class Continuation {
    /** Bounds the work, so that a hopeless boundary is given up in a fraction of a second. */
    private static final int MAX_FITS = 90;

    /** Past a rectangle of 200 to 1 the series would underflow. */
    private static final double THINNEST = 5.3;

    private static final double ROUGH_TOLERANCE = 0.15;
    private static final double FIRST_STRETCH = 0.8;
    private static final double[] REGULAR = regular();

    private Continuation() {}

    /** Takes a frame of unit scale at the origin, and returns unknowns that are close enough to polish. */
    static Optional<double[]> follow(Frame frame, Runnable cancellationCheck) {
        ShapePath path = new ShapePath(frame);
        double[] current = REGULAR;
        double[] velocity = new double[Matching.UNKNOWNS];
        double at = 0;
        double stride = Math.min(1, FIRST_STRETCH / path.logStretch());
        for (int fits = 0;
                fits < MAX_FITS && at < 1 && stride > 1e-4 && Math.abs(current[Matching.LOG_ASPECT]) < THINNEST;
                fits++) {
            cancellationCheck.run();
            double next = at + 1.2 * stride > 1 ? 1 : at + stride;
            double[] guess = new double[Matching.UNKNOWNS];
            for (int k = 0; k < guess.length; k++) {
                guess[k] = current[k] + (next - at) * velocity[k];
            }
            Optional<double[]> fitted = GaussNewton.approach(new Wires(path.at(next)), guess, ROUGH_TOLERANCE);
            if (fitted.isPresent()) {
                for (int k = 0; k < guess.length; k++) {
                    velocity[k] = (fitted.get()[k] - current[k]) / (next - at);
                }
                current = fitted.get();
                stride = 1.6 * (next - at);
                at = next;
            } else {
                stride = (next - at) / 3;
            }
        }
        return at == 1 ? Optional.of(current) : Optional.empty();
    }

    /** By symmetry the rectangle is a square, λ is zero and the four σ are equal; the rest is a short fit. */
    private static double[] regular() {
        Wires wires = new Wires(ShapePath.boundary(Vec3.X, Vec3.Y, Vec3.Z));
        return GaussNewton.approach(wires, new double[Matching.UNKNOWNS], 1e-6).orElseThrow();
    }
}
