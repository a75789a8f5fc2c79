package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The bubbles' volumes as constraints on one step. */
final class Volumes {
    private final List<double[]> gradients = new ArrayList<>();

    /** For each bubble, how the film gives way to its pressure. */
    private final List<double[]> swellings = new ArrayList<>();

    Volumes(Chain chain, Freedoms freedoms, SparseSystem stiffness) {
        for (int bubble = 0; bubble < chain.volumes.size(); bubble++) {
            Vec3[] gradient = new Vec3[chain.nodes.size()];
            Arrays.fill(gradient, Vec3.ZERO);
            for (Face face : chain.faces) {
                int side = face.coefficient.side(bubble);
                for (int k = 0; side != 0 && k < 3; k++) {
                    int node = face.corner(k).index;
                    gradient[node] = gradient[node].plus(side / 6.0, face.normal());
                }
            }
            gradients.add(freedoms.project(gradient));
            swellings.add(stiffness.solve(gradients.get(bubble), 1e-2));
        }
    }

    static double enclosed(Chain chain, int bubble) {
        double sum = 0;
        for (Face face : chain.faces) {
            int side = face.coefficient.side(bubble);
            sum += side == 0 ? 0 : side * face.a.position.dot(face.normal());
        }
        return sum / 6;
    }

    /** Adds the pressures that best balance a force to it, and returns them. */
    double[] balance(double[] force) {
        double[] work = swellings.stream()
                .mapToDouble(swelling -> -SparseSystem.dot(swelling, force))
                .toArray();
        double[] pressures = solve(swellings, gradients, work);
        for (int bubble = 0; bubble < pressures.length; bubble++) {
            SparseSystem.addMultiple(force, pressures[bubble], gradients.get(bubble));
        }
        return pressures;
    }

    /** Changes a move so that, to first order, it changes the volumes by these amounts. */
    void impose(double[] move, double[] changes) {
        double[] lacking = new double[changes.length];
        Arrays.setAll(lacking, bubble -> changes[bubble] - SparseSystem.dot(gradients.get(bubble), move));
        double[] shares = solve(gradients, swellings, lacking);
        for (int bubble = 0; bubble < shares.length; bubble++) {
            SparseSystem.addMultiple(move, shares[bubble], swellings.get(bubble));
        }
    }

    /** Solves with the matrix of scalar products. A bubble that has lost its walls gets zero. */
    private static double[] solve(List<double[]> rows, List<double[]> columns, double[] right) {
        int count = right.length;
        if (count == 0) {
            return right;
        }
        DMatrixRMaj matrix = new DMatrixRMaj(count, count);
        for (int k = 0; k < count * count; k++) {
            matrix.set(k, SparseSystem.dot(rows.get(k / count), columns.get(k % count)));
        }
        DMatrixRMaj solution = new DMatrixRMaj(count, 1);
        boolean solved = CommonOps_DDRM.solve(matrix, DMatrixRMaj.wrap(count, 1, right), solution);
        return solved && Arrays.stream(solution.data).allMatch(Double::isFinite) ? solution.data : new double[count];
    }
}
