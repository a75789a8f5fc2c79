package dev.soapfilm.solve.quad;

import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** Boundaries from the regular one (0) to a given one (1): its linear map raised to a power, so none is flat. */
public final class ShapePath {
    private final DMatrixRMaj axes;
    private final double[] stretches;

    private ShapePath(SingularValueDecomposition_F64<DMatrixRMaj> svd) {
        axes = svd.getV(null, true);
        stretches = Arrays.copyOf(svd.getSingularValues(), 3);
    }

    /** Empty if the map cannot be decomposed. */
    public static Optional<ShapePath> to(MongeChart chart) {
        DMatrixRMaj map = new DMatrixRMaj(3, 3);
        List<Vec3> columns = List.of(chart.a(), chart.b(), chart.w());
        for (int k = 0; k < 9; k++) {
            map.data[k] = columns.get(k % 3).coordinate(k / 3);
        }
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(3, 3, false, true, true);
        boolean decomposed = !MatrixFeatures_DDRM.hasUncountable(map) && svd.decompose(map);
        return decomposed ? Optional.of(new ShapePath(svd)) : Optional.empty();
    }

    /** At 1 this is the given boundary, turned and perhaps mirrored, which changes no angle or length. */
    public Quadrilateral at(double t) {
        return boundary(column(0, t), column(1, t), column(2, t));
    }

    private Vec3 column(int index, double t) {
        return new Vec3(
                Math.pow(stretches[0], t) * axes.get(0, index),
                Math.pow(stretches[1], t) * axes.get(1, index),
                Math.pow(stretches[2], t) * axes.get(2, index));
    }

    /** The boundary of the frame with these vectors, centred on the origin. */
    public static Quadrilateral boundary(Vec3 a, Vec3 b, Vec3 w) {
        return new Quadrilateral(
                w.minus(a).minus(b),
                a.minus(b).minus(w),
                a.plus(b).plus(w),
                b.minus(a).minus(w));
    }
}
