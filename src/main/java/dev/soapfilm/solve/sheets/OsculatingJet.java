package dev.soapfilm.solve.sheets;

import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * The normal and curvatures of a cubic that is fitted to points round an origin. See F. Cazals and M. Pouget, "Estimating
 * differential quantities using polynomial fitting of osculating jets", Computer Aided Geometric Design 22, 2005.
 */
final class OsculatingJet {
    /** Two rings of an even mesh. Fewer points get a quadric. */
    static final int ENOUGH_POINTS = 18;

    private static final int TERMS = 9;

    /** A fit that tilts further than this cosine from the rough normal has met points that are no graph over it. */
    private static final double LEAST_AGREEMENT = 0.7;

    private OsculatingJet() {}

    /** Up is a rough unit normal. */
    static SurfacePoint fit(Vec3 origin, Vec3 up, List<Vec3> points) {
        Vec3 east = up.perpendicular();
        Vec3 north = up.cross(east);
        double reach = points.stream().mapToDouble(origin::distanceTo).max().orElse(0);
        DMatrixRMaj matrix = new DMatrixRMaj(TERMS, TERMS);
        double[] c = new double[TERMS];
        for (Vec3 point : points) {
            Vec3 offset = point.minus(origin).times(1 / reach);
            accumulate(matrix.data, c, offset.dot(east), offset.dot(north), offset.dot(up));
        }
        // Where the points are too few or too much in line to fix a term, it stays small, the highest first.
        for (int k = 0; k < TERMS; k++) {
            matrix.add(k, k, k < 2 ? 1e-12 : k < 5 ? 1e-8 : points.size() < ENOUGH_POINTS ? 1 : 1e-5);
        }
        SurfacePoint plane = new SurfacePoint(origin, 0, up, 0, 0, east);
        if (!(reach > 0) || !new CholeskyDecompositionInner_DDRM(true).decompose(matrix)) {
            return plane;
        }
        TriangularSolver_DDRM.solveL(matrix.data, c, TERMS);
        TriangularSolver_DDRM.solveTranL(matrix.data, c, TERMS);

        Vec3 normal = up.plus(-c[0], east).plus(-c[1], north).unit();
        if (!(normal.dot(up) > LEAST_AGREEMENT)) {
            return plane;
        }
        // The second fundamental form (l, m, n), in an orthonormal pair of tangents.
        Vec3 first = east.plus(c[0], up).unit();
        Vec3 second = normal.cross(first);
        double scale = normal.dot(up) / reach;
        double x1 = first.dot(east);
        double x2 = second.dot(east);
        double y2 = second.dot(north);
        double l = scale * 2 * c[2] * x1 * x1;
        double m = scale * x1 * (2 * c[2] * x2 + c[3] * y2);
        double n = scale * 2 * (c[2] * x2 * x2 + c[3] * x2 * y2 + c[4] * y2 * y2);
        double angle = Math.atan2(2 * m, l - n) / 2;
        Vec3 direction = first.times(Math.cos(angle)).plus(Math.sin(angle), second);
        return new SurfacePoint(origin, 0, normal, (l + n) / 2, l * n - m * m, direction);
    }

    private static void accumulate(double[] matrix, double[] sums, double x, double y, double z) {
        double[] terms = {x, y, x * x, x * y, y * y, x * x * x, x * x * y, x * y * y, y * y * y};
        for (int i = 0; i < TERMS; i++) {
            sums[i] += terms[i] * z;
            for (int j = 0; j < TERMS; j++) {
                matrix[i * TERMS + j] += terms[i] * terms[j];
            }
        }
    }
}
