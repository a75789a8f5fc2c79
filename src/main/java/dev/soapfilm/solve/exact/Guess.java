package dev.soapfilm.solve.exact;

import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.GaussLegendre;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** Unknowns near enough to the solution that Gauss–Newton nearly always gets there from them. */
final class Guess {
    private static final GaussLegendre RULE = GaussLegendre.of(8);

    private Guess() {}

    /**
     * The logarithm of the conformal rectangle's height over its width, for the bilinear patch. The best function of u
     * alone bounds it from one side and the best function of v from the other; this is the middle.
     */
    static double logAspect(Quadrilateral boundary) {
        MongeChart chart = MongeChart.of(boundary);
        return Math.log(resistance(chart.b(), chart.a(), chart.w()) / resistance(chart.a(), chart.b(), chart.w())) / 2;
    }

    /** The patch's electrical resistance along one of its axes, if the lines across it were perfect conductors. */
    private static double resistance(Vec3 along, Vec3 across, Vec3 w) {
        double[] nodes = RULE.nodes(), weights = RULE.weights();
        double resistance = 0;
        for (int i = 0; i < nodes.length; i++) {
            Vec3 line = across.plus(nodes[i], w);
            Vec3 middle = along.cross(line);
            Vec3 change = w.cross(line);
            double conductance = 0;
            for (int j = 0; j < nodes.length; j++) {
                conductance += weights[j] / middle.plus(nodes[j], change).length();
            }
            resistance += weights[i] / (line.dot(line) * conductance);
        }
        return resistance;
    }

    /** Completes an aspect and a level with the scale and the four σ that suit them; empty if none can be fitted. */
    static Optional<Matching> matching(CornerAngles angles, double logAspect, double level) {
        double[] unknowns = new double[Matching.UNKNOWNS];
        unknowns[Matching.LOG_ASPECT] = logAspect;
        unknowns[Matching.LEVEL] = level;
        Matching start = Matching.roughly(angles, unknowns);
        Optional<DMatrixRMaj> logSigmas = logSigmas(start);
        return logSigmas.isPresent() ? Optional.of(scaled(start, logSigmas.get())) : Optional.empty();
    }

    private static Matching scaled(Matching start, DMatrixRMaj logSigmas) {
        double[] unknowns = start.unknowns();
        System.arraycopy(logSigmas.data, 0, unknowns, Matching.LOG_SIGMA, 4);
        Matching turned = start.withUnknowns(unknowns);
        for (int wire = 0; wire < 4; wire++) {
            unknowns[Matching.LOG_SCALE] -= turned.lengthMisfit(wire) / 4;
        }
        return turned.withUnknowns(unknowns);
    }

    /**
     * In logarithms each Wronskian's condition is linear in the σ. A Wronskian that is small beside its terms, or has the
     * wrong sign, is mostly the error of the guess, and gets little or no weight.
     */
    private static Optional<DMatrixRMaj> logSigmas(Matching unitSigmas) {
        DMatrixRMaj normal = CommonOps_DDRM.diag(1e-9, 1e-9, 1e-9, 1e-9);
        DMatrixRMaj right = new DMatrixRMaj(4, 1);
        for (int wire = 0; wire < 4; wire++) {
            int next = (wire + 1) % 4;
            for (Wronskian wronskian : unitSigmas.spinors.wronskians(wire)) {
                double ratio = wronskian.value() / wronskian.target();
                if (ratio > 0) {
                    double weight = Math.pow(wronskian.value() / wronskian.size(), 2);
                    int first = wronskian.firstPower();
                    int second = wronskian.secondPower();
                    normal.add(wire, wire, weight);
                    normal.add(next, next, weight);
                    normal.add(wire, next, weight * first * second);
                    normal.add(next, wire, weight * first * second);
                    right.add(wire, 0, weight * first * Math.log(ratio));
                    right.add(next, 0, weight * second * Math.log(ratio));
                }
            }
        }
        DMatrixRMaj logSigmas = right.createLike();
        boolean solved =
                CommonOps_DDRM.solveSPD(normal, right, logSigmas) && !MatrixFeatures_DDRM.hasUncountable(logSigmas);
        return solved ? Optional.of(logSigmas) : Optional.empty();
    }
}
