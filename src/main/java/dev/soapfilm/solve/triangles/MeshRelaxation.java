package dev.soapfilm.solve.triangles;

import dev.soapfilm.geometry.Vec3;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Steps of (K + M/τ)(X_new - X) = -K X on one subdivision: Dziuk's flow, or with τ = ∞ Pinkall and Polthier's iteration.
 *
 * <p>On a smooth film the force -K X is normal. Its part along a mesh is an error of the mesh, and following it for long
 * only makes slivers. So {@link #settle} leaves that part out.
 */
public final class MeshRelaxation {
    /** How far, in units of the film's size, vertices may move before the matrix is made afresh. */
    private static final double STALE = 0.03;

    private final Subdivision subdivision;
    private final List<int[]> lines;
    private final Laplacian laplacian;
    private final Watcher watcher;

    /** Hears of each iterate. */
    @FunctionalInterface
    public interface Watcher {
        /** Returns false to stop at this iterate. */
        boolean goesOn(Net net, double residual);
    }

    /**
     * Where some steps led.
     *
     * @param residual √(f·K⁻¹f / area) for the force f that is left
     * @param stopped whether the watcher stopped them, or the net collapsed
     */
    public record Result(Net net, double area, double residual, boolean stopped) {}

    /** The lines are the chains of vertices where three sheets meet. */
    public MeshRelaxation(Subdivision subdivision, List<int[]> lines, Watcher watcher) {
        this.subdivision = subdivision;
        this.lines = lines;
        this.watcher = watcher;
        int[] separators = new int[lines.size() * (subdivision.parts + 1)];
        for (int k = 0; k < separators.length; k++) {
            separators[k] = lines.get(k % lines.size())[k / lines.size()];
        }
        laplacian = new Laplacian(subdivision, subdivision.fixed, separators);
    }

    /** Takes steps just as they were published, none of which raises the area, until the residual is small. */
    public Result flow(Net start, ToDoubleFunction<Net> timeStep, double tolerance, int steps) {
        Net net = start;
        double residual = 1;
        for (int step = 0; ; step++) {
            Tension tension = new Tension(net);
            double inverse = 1 / timeStep.applyAsDouble(net);
            if (!laplacian.factor(tension, inverse)) {
                return new Result(net, tension.area, residual, true);
            }
            double[] move = laplacian.solve(tension.force);
            double[] force = across(net, tension);
            // A short step moves little however far the film is from rest. The lowest mode has λ ≈ 20 / area.
            residual = residual(force, laplacian.solve(force), tension) * Math.sqrt(1 + inverse * tension.area / 20);
            boolean stopped = !watcher.goesOn(net, residual);
            if (stopped || residual <= tolerance || step == steps) {
                return new Result(net, tension.area, residual, stopped);
            }
            net = new Net(subdivision, Anderson.plus(net.xyz, 1, move));
        }
    }

    /** Takes accelerated steps under the force across the film, until the residual is small. */
    public Result settle(Net start, double timeStep, double tolerance, int steps) {
        Anderson anderson = new Anderson();
        Net net = start;
        Tension tension = new Tension(net);
        double[] factoredAt = net.xyz;
        boolean stale = true;
        double residual = 1;
        for (int step = 0; ; step++) {
            if (stale) {
                if (!laplacian.factor(tension, 1 / timeStep)) {
                    return new Result(net, tension.area, residual, true);
                }
                factoredAt = net.xyz;
                anderson.forget();
            }
            double[] force = across(net, tension);
            double[] move = laplacian.solve(force);
            residual = residual(force, move, tension);
            boolean stopped = !watcher.goesOn(net, residual);
            if (stopped || residual <= tolerance || step == steps) {
                return new Result(net, tension.area, residual, stopped);
            }
            double[] along = Anderson.plus(tension.force, -1, force);
            Net next = new Net(subdivision, anderson.next(net.xyz, force, move));
            Tension after = new Tension(next);
            double[] change = Anderson.plus(next.xyz, -1, net.xyz);
            // A plain step on a fresh matrix always lowers the area less the work of the force that was left out.
            stale = !(after.area + Anderson.dot(along, change) <= tension.area * (1 + 1e-14));
            if (stale) {
                next = new Net(subdivision, Anderson.plus(net.xyz, 1, move));
                after = new Tension(next);
            }
            net = next;
            tension = after;
            double[] drift = Anderson.plus(net.xyz, -1, factoredAt);
            stale |= Anderson.dot(drift, drift) > STALE * STALE * tension.area * subdivision.size();
        }
    }

    private static double residual(double[] force, double[] move, Tension tension) {
        double residual = Math.sqrt(Math.abs(Anderson.dot(force, move)) / tension.area);
        return residual < 1 ? residual : 1;
    }

    /** The force normal to each sheet, at right angles to each line, and whole where lines end. */
    private double[] across(Net net, Tension tension) {
        double[] force = new double[net.xyz.length];
        for (int k = 0; k < force.length; k += 3) {
            project(tension.force, tension.normals, k, force);
        }
        for (int[] line : lines) {
            for (int k = 0; k < line.length; k++) {
                Vec3 whole = Net.get(tension.force, line[k]);
                Vec3 tangent = k == 0 || k == line.length - 1
                        ? Vec3.ZERO
                        : net.position(line[k + 1])
                                .minus(net.position(line[k - 1]))
                                .unit();
                Net.set(force, line[k], whole.plus(-whole.dot(tangent), tangent));
            }
        }
        return force;
    }

    private static void project(double[] f, double[] n, int k, double[] result) {
        double square = n[k] * n[k] + n[k + 1] * n[k + 1] + n[k + 2] * n[k + 2];
        double share = square > 0 ? (f[k] * n[k] + f[k + 1] * n[k + 1] + f[k + 2] * n[k + 2]) / square : 0;
        result[k] = share * n[k];
        result[k + 1] = share * n[k + 1];
        result[k + 2] = share * n[k + 2];
    }
}
