package dev.soapfilm.app.viewport;

import dev.soapfilm.figure.Rod;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.shape.Mesh;
import org.fxyz3d.shapes.primitives.FrustumMesh;
import org.fxyz3d.shapes.primitives.SpheroidMesh;

/** FXyz's rod, cone and ball as plain points, so that all the rods of one colour can be a single mesh. */
record RodShape(List<Vec3> points, List<Triangle> triangles) {
    /** Of radius 1; the first two run along y from -0.5 to 0.5, the cone's tip at -0.5. */
    private static final RodShape CYLINDER = of(new FrustumMesh(1, 1, 1, 0).getMesh());

    private static final RodShape CONE = of(new FrustumMesh(1, 0.02, 1, 1).getMesh());
    private static final RodShape BALL = of(new SpheroidMesh(20, 1, 1).getMesh());

    static RodShape of(Rod rod) {
        return rod.isBall() ? BALL : rod.endRadius() == 0 ? CONE : CYLINDER;
    }

    private static RodShape of(Mesh shape) {
        javafx.scene.shape.TriangleMesh mesh = (javafx.scene.shape.TriangleMesh) shape;
        float[] points = mesh.getPoints().toArray(null);
        int[] faces = mesh.getFaces().toArray(null);
        int stride = mesh.getFaceElementSize() / 3;
        return new RodShape(
                IntStream.range(0, points.length / 3)
                        .mapToObj(k -> new Vec3(points[3 * k], points[3 * k + 1], points[3 * k + 2]))
                        .toList(),
                IntStream.range(0, faces.length / (3 * stride))
                        .mapToObj(k -> new Triangle(
                                faces[3 * k * stride], faces[(3 * k + 1) * stride], faces[(3 * k + 2) * stride]))
                        .toList());
    }
}
