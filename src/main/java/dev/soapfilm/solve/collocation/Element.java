package dev.soapfilm.solve.collocation;

import dev.soapfilm.numerics.AxisMap;
import dev.soapfilm.numerics.Products;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** The film's equation on one piece, with the tables that it needs between steps. */
final class Element {
    /** Keeps the coefficients bounded where an iterate folds. Scaling them does not change the equation. */
    private static final double FOLD = 1e-4;

    final Nodes.PieceGrid grid;

    /** Derivatives of x, y, z and of the two harmonic coordinates. */
    private final DMatrixRMaj[] alongS = new DMatrixRMaj[5], alongT = new DMatrixRMaj[5];

    private final DMatrixRMaj first, second, third, fourth;
    private final AxisMap backS, backT;
    private final double[] ss, st, tt, weights, jacobian;

    /** Nodes before this lie in the piece's point, and carry no area. */
    private final int start;

    Element(Nodes.PieceGrid grid, Domain domain) {
        this.grid = grid;
        Arrays.setAll(alongS, k -> grid.table());
        Arrays.setAll(alongT, k -> grid.table());
        first = grid.table();
        second = grid.table();
        third = grid.table();
        fourth = grid.table();
        backS = grid.s().slope().transposed();
        backT = grid.t().slope().transposed();
        int count = grid.nodes().length;
        int width = grid.t().size();
        start = grid.piece().isPointed() ? width : 0;
        ss = new double[count];
        st = new double[count];
        tt = new double[count];
        weights = new double[count];
        jacobian = new double[count];
        for (int k = 0; k < count; k++) {
            double[] harmonic = domain.harmonic(grid.place(k));
            first.data[k] = harmonic[0];
            second.data[k] = harmonic[1];
            weights[k] = grid.s().weights()[k / width] * grid.t().weights()[k % width];
        }
        differentiate(first, 3);
        differentiate(second, 4);
        Arrays.setAll(jacobian, k -> alongS[3].data[k] * alongT[4].data[k] - alongT[3].data[k] * alongS[4].data[k]);
    }

    private void differentiate(DMatrixRMaj table, int field) {
        grid.s().slope().alongU(table, alongS[field]);
        grid.t().slope().alongV(table, alongT[field]);
    }

    /** Sets the coefficients √g g^ij from a surface, or from the flat domain, and returns about its area. */
    double measure(double[] positions, boolean flat, int frozenRows) {
        for (int axis = 0; axis < 3; axis++) {
            differentiate(grid.gather(positions, axis, first), axis);
        }
        Arrays.fill(ss, 0);
        Arrays.fill(st, 0);
        Arrays.fill(tt, 0);
        int frozen = flat ? ss.length : grid.piece().isFan() ? Math.min(ss.length, start * (1 + frozenRows)) : start;
        for (int field = 0; field < 5; field++) {
            double[] s = alongS[field].data, t = alongT[field].data;
            for (int k = field < 3 ? frozen : start, end = field < 3 ? ss.length : frozen; k < end; k++) {
                ss[k] += t[k] * t[k];
                st[k] -= s[k] * t[k];
                tt[k] += s[k] * s[k];
            }
        }
        double area = 0;
        for (int k = start; k < ss.length; k++) {
            double element = Math.sqrt((1 + FOLD) * ss[k] * tt[k] - st[k] * st[k] + 1e-100);
            area += weights[k] * element;
            double scale = weights[k] / element;
            ss[k] *= scale;
            st[k] *= scale;
            tt[k] *= scale;
        }
        return area;
    }

    /** The weak Laplace–Beltrami operator on a field whose derivatives are known. The table is soon overwritten. */
    private double[] stiffness(int field) {
        double[] s = alongS[field].data, t = alongT[field].data, a = first.data, b = second.data;
        for (int k = 0; k < a.length; k++) {
            a[k] = ss[k] * s[k] + st[k] * t[k];
            b[k] = st[k] * s[k] + tt[k] * t[k];
        }
        backS.alongU(first, third);
        backT.alongV(second, fourth);
        Products.addMultiple(third.data, 1, fourth.data);
        return third.data;
    }

    /** Adds K X and K x^j, and X_j weighted by the domain's area, to each node's {@link Equation#SUMS} sums. */
    void addTo(double[] sums) {
        int[] nodes = grid.nodes();
        for (int field = 0; field < 5; field++) {
            double[] values = stiffness(field);
            for (int k = 0; k < nodes.length; k++) {
                sums[Equation.SUMS * nodes[k] + field] += values[k];
            }
        }
        for (int k = 0; k < nodes.length; k++) {
            int at = Equation.SUMS * nodes[k];
            int near = k < start ? k + start : k;
            double weight = Math.copySign(weights[k], jacobian[near]);
            for (int axis = 0; axis < 3; axis++) {
                double s = weight * alongS[axis].data[near], t = weight * alongT[axis].data[near];
                sums[at + 5 + axis] += s * alongT[4].data[near] - t * alongS[4].data[near];
                sums[at + 8 + axis] += t * alongS[3].data[near] - s * alongT[3].data[near];
            }
            sums[at + 11] += weight * jacobian[near];
        }
    }

    /**
     * Writes the weights of a cell's four sides and two diagonals in the same operator on bilinear cells, by the
     * trapezoidal rule. Returns the index after the last.
     */
    int linkWeights(double[] links, int firstLink) {
        double[] s = grid.s().nodes(), t = grid.t().nodes();
        int at = firstLink;
        for (int i = 0; i + 1 < s.length; i++) {
            for (int j = 0; j + 1 < t.length; j++, at += 6) {
                double aspect = (t[j + 1] - t[j]) / (s[i + 1] - s[i]);
                for (int corner = 0; corner < 4; corner++) {
                    int di = corner / 2, dj = corner % 2;
                    int k = (i + di) * t.length + j + dj;
                    k += k < start ? start : 0;
                    double scale = 0.25 / weights[k];
                    double mixed = (di == dj ? scale : -scale) * st[k];
                    links[at + dj] += scale * ss[k] * aspect * (1 + FOLD) + mixed;
                    links[at + 2 + di] += scale * tt[k] / aspect * (1 + FOLD) + mixed;
                    links[at + (di == dj ? 4 : 5)] -= mixed;
                }
            }
        }
        return at;
    }

    /** The two ends of each link, in the order of {@link #linkWeights}. */
    int linkEnds(int[] from, int[] to, int firstLink) {
        int width = grid.t().size();
        int[] offsets = {0, width, 1, width + 1, 0, 1, width, width + 1, 1, width, 0, width + 1};
        int at = firstLink;
        for (int k = 0; k < grid.nodes().length - width; k++) {
            for (int link = 0; link < 12 && k % width < width - 1; link += 2) {
                int one = grid.nodes()[k + offsets[link]], other = grid.nodes()[k + offsets[link + 1]];
                from[at] = Math.min(one, other);
                to[at++] = Math.max(one, other);
            }
        }
        return at;
    }
}
