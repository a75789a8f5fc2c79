package dev.soapfilm.solve;

import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.solver.FilmListener;
import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;

/**
 * The second variation of area, ∫ |∇φ|² + 2 K φ² for a normal movement φ, on any film's triangles: the cotangent matrix
 * plus twice each vertex's angle defect. The film is unstable if that is not positive definite.
 */
public final class Instability {

    private static final int RESOLUTION = 20;

    /** The curvature counts this much less, so that the triangles' own error accuses no stable film. */
    private static final double MARGIN = 0.02;

    private Instability() {}

    public static boolean of(FilmSurface film, FilmListener listener) {
        TriangleMesh mesh = film.mesh(RESOLUTION, listener::throwIfCancelled).triangles();
        int size = mesh.vertices().size();
        boolean[] fixed = new boolean[size];
        mesh.boundary().forEach(edge -> fixed[edge.from()] = true);
        double[] defects = new double[size];
        Arrays.fill(defects, 2 * Math.PI);
        DMatrixSparseTriplet entries =
                new DMatrixSparseTriplet(size, size, 12 * mesh.triangles().size());
        for (Triangle triangle : mesh.triangles()) {
            for (int k = 0; k < 3; k++) {
                int tip = triangle.corner(k), one = triangle.corner(k + 1), other = triangle.corner(k + 2);
                Vec3 first = mesh.position(one).minus(mesh.position(tip));
                Vec3 second = mesh.position(other).minus(mesh.position(tip));
                double sine = first.cross(second).length();
                defects[tip] -= Math.atan2(sine, first.dot(second));
                addSpring(entries, fixed, one, other, sine > 0 ? first.dot(second) / (2 * sine) : 0);
            }
        }
        for (int vertex = 0; vertex < size; vertex++) {
            entries.addItem(vertex, vertex, fixed[vertex] ? 1 : 2 * (1 - MARGIN) * defects[vertex]);
        }
        DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
        CommonOps_DSCC.duplicatesAdd(matrix, null);
        return !new CholeskyUpLooking_DSCC().decompose(matrix);
    }

    private static void addSpring(DMatrixSparseTriplet upper, boolean[] fixed, int one, int other, double weight) {
        upper.addItem(one, one, fixed[one] ? 0 : weight);
        upper.addItem(other, other, fixed[other] ? 0 : weight);
        if (!fixed[one] && !fixed[other]) {
            upper.addItem(Math.min(one, other), Math.max(one, other), -weight);
        }
    }
}
