package dev.soapfilm.solve.collocation;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Vectors;
import dev.soapfilm.numerics.AxisMap;
import dev.soapfilm.numerics.GaussLegendre;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.numerics.Lobatto;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;

/** A scaled surface as Legendre series on each piece of a partition. */
final class Polynomials {
    final Nodes nodes;
    private final double[] positions;
    private final Supplier<DMatrixRMaj[][]> series = new Lazy<>(this::transform);

    /** Takes the array over. */
    Polynomials(Nodes nodes, double[] positions) {
        this.nodes = nodes;
        this.positions = positions;
    }

    private DMatrixRMaj[][] transform() {
        DMatrixRMaj[][] all = new DMatrixRMaj[nodes.grids.size()][3];
        for (int k = 0; k < all.length; k++) {
            Nodes.PieceGrid grid = nodes.grids.get(k);
            Arrays.setAll(all[k], axis -> grid.t()
                    .series()
                    .alongV(grid.s().series().alongU(grid.gather(positions, axis, grid.table()))));
        }
        return all;
    }

    double[] positions() {
        return positions;
    }

    Vec3 position(DomainPoint place) {
        int piece = nodes.partition.find(place.wrapped());
        double[] local = nodes.partition.pieces.get(piece).local(place.wrapped());
        return jet(piece, local[0], local[1]).position();
    }

    Jet jet(int piece, double s, double t) {
        DMatrixRMaj[] tables = series.get()[piece];
        int rows = tables[0].numRows, columns = tables[0].numCols;
        double[][] inS = Lobatto.legendre(s, rows - 1), inT = Lobatto.legendre(t, columns - 1);
        double[] value = inT[0], slope = inT[1], second = inT[2];
        double[] sums = new double[18];
        for (int axis = 0; axis < 3; axis++) {
            double[] data = tables[axis].data;
            for (int i = 0; i < rows; i++) {
                double f = 0, ft = 0, ftt = 0;
                for (int j = 0; j < columns; j++) {
                    double c = data[i * columns + j];
                    f += c * value[j];
                    ft += c * slope[j];
                    ftt += c * second[j];
                }
                sums[axis] += inS[0][i] * f;
                sums[3 + axis] += inS[1][i] * f;
                sums[6 + axis] += inS[0][i] * ft;
                sums[9 + axis] += inS[2][i] * f;
                sums[12 + axis] += inS[1][i] * ft;
                sums[15 + axis] += inS[0][i] * ftt;
            }
        }
        return new Jet(
                Vectors.get(sums, 0),
                Vectors.get(sums, 1),
                Vectors.get(sums, 2),
                Vectors.get(sums, 3),
                Vectors.get(sums, 4),
                Vectors.get(sums, 5));
    }

    /** The positions at another degree's nodes. */
    double[] resampled(Nodes other) {
        double[] values = new double[3 * other.places.length];
        Map<List<Integer>, AxisMap> maps = new HashMap<>();
        for (int piece = 0; piece < other.grids.size(); piece++) {
            Nodes.PieceGrid grid = other.grids.get(piece);
            for (int axis = 0; axis < 3; axis++) {
                DMatrixRMaj table = series.get()[piece][axis];
                double[] data = evaluate(
                        table,
                        map(maps, grid.s().nodes(), table.numRows, 0),
                        map(maps, grid.t().nodes(), table.numCols, 0));
                for (int k = 0; k < data.length; k++) {
                    values[3 * grid.nodes()[k] + axis] = data[k];
                }
            }
        }
        return other.pinned(values);
    }

    private static double[] evaluate(DMatrixRMaj table, AxisMap inS, AxisMap inT) {
        return inT.alongV(inS.alongU(table)).data;
    }

    private static AxisMap map(Map<List<Integer>, AxisMap> maps, double[] points, int terms, int order) {
        return maps.computeIfAbsent(
                List.of(points.length, terms, order), key -> Lobatto.evaluation(points, terms - 1, order));
    }

    /** The true area, by Gauss's rule with this many times as many points as there are nodes along a side. */
    double area(double oversampling) {
        Map<List<Integer>, AxisMap> maps = new HashMap<>();
        double total = 0;
        for (DMatrixRMaj[] tables : series.get()) {
            int rows = tables[0].numRows, columns = tables[0].numCols;
            GaussLegendre inS = GaussLegendre.of((int) (oversampling * rows) + 2);
            GaussLegendre inT = GaussLegendre.of((int) (oversampling * columns) + 2);
            double[] ss = inS.nodes(), ts = inT.nodes(), sWeights = inS.weights(), tWeights = inT.weights();
            Arrays.setAll(ss, k -> (ss[k] + 1) / 2);
            Arrays.setAll(ts, k -> (ts[k] + 1) / 2);
            double[][] s = new double[3][], t = new double[3][];
            for (int axis = 0; axis < 3; axis++) {
                s[axis] = evaluate(tables[axis], map(maps, ss, rows, 1), map(maps, ts, columns, 0));
                t[axis] = evaluate(tables[axis], map(maps, ss, rows, 0), map(maps, ts, columns, 1));
            }
            total += integral(s, t, sWeights, tWeights) / 4;
        }
        return total * nodes.partition.size * nodes.partition.size;
    }

    /** Σ w_i w_j |X_s × X_t|. */
    private static double integral(double[][] s, double[][] t, double[] sWeights, double[] tWeights) {
        double total = 0;
        for (int i = 0, k = 0; i < sWeights.length; i++) {
            double row = 0;
            for (int j = 0; j < tWeights.length; j++, k++) {
                double x = s[1][k] * t[2][k] - s[2][k] * t[1][k];
                double y = s[2][k] * t[0][k] - s[0][k] * t[2][k];
                double z = s[0][k] * t[1][k] - s[1][k] * t[0][k];
                row += tWeights[j] * Math.sqrt(x * x + y * y + z * z);
            }
            total += sWeights[i] * row;
        }
        return total;
    }
}
