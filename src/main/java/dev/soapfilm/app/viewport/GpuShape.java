package dev.soapfilm.app.viewport;

import dev.soapfilm.colour.Palette;
import dev.soapfilm.figure.Lighting;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.figure.Rod;
import dev.soapfilm.geometry.Vec3;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.Mesh;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import javafx.scene.transform.Affine;
import javafx.scene.transform.Transform;
import org.fxyz3d.shapes.primitives.FrustumMesh;
import org.fxyz3d.shapes.primitives.SpheroidMesh;
import org.jspecify.annotations.Nullable;

/** A mesh view that is filled anew for each frame, since making new ones would pile up GPU buffers. */
final class GpuShape {
    private static final Map<Palette, Image> TEXTURES = new EnumMap<>(Palette.class);

    /** Of radius 1; the first two run along y from -0.5 to 0.5, the cone's tip at -0.5. */
    private static final Mesh CYLINDER = new FrustumMesh(1, 1, 1, 1).getMesh();

    private static final Mesh CONE = new FrustumMesh(1, 0.02, 1, 1).getMesh();
    private static final Mesh BALL = new SpheroidMesh(20, 1, 1).getMesh();

    final MeshView view = new MeshView();
    private final PhongMaterial material = new PhongMaterial();
    private final TriangleMesh own = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
    private final Affine placement = new Affine();
    private @Nullable GpuMesh shown;

    GpuShape() {
        view.setMaterial(material);
        view.getTransforms().add(placement);
        material.setSpecularPower(Lighting.GLOSS_POWER);
    }

    void show(GpuMesh mesh, Transform transform) {
        placement.setToTransform(transform);
        if (!mesh.equals(shown)) {
            shown = mesh;
            own.getPoints().setAll(mesh.points);
            own.getNormals().setAll(mesh.normals);
            own.getTexCoords().setAll(mesh.textureCoordinates);
            own.getFaces().setAll(mesh.faces);
            dress(own, mesh.colour, mesh.palette, mesh.lit);
            view.setCullFace(mesh.lit ? CullFace.BACK : CullFace.NONE);
        }
    }

    /** Places the rod in the view's coordinates. */
    void show(Rod rod, Projection projection, double unit) {
        Vec3 from = projection.toView(rod.from());
        Vec3 to = projection.toView(rod.to());
        Vec3 middle = from.towards(to, 0.5);
        double radius = rod.radius() * unit * projection.radiiPerPixel(middle);
        Vec3 y = from.distanceTo(to) < 1e-6 ? Vec3.Y.times(radius) : from.minus(to);
        Vec3 x = y.perpendicular().times(radius);
        placement.setToTransform(affine(x, y, x.cross(y.unit()), middle));
        dress(rod.isBall() ? BALL : rod.endRadius() == 0 ? CONE : CYLINDER, rod.colour(), null, true);
    }

    /** The map that sends the axes to x, y and z, and the origin to {@code origin}. */
    static Affine affine(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) {
        return new Affine(
                x.x(), y.x(), z.x(), origin.x(), x.y(), y.y(), z.y(), origin.y(), x.z(), y.z(), z.z(), origin.z());
    }

    private void dress(Mesh mesh, int colour, @Nullable Palette palette, boolean lit) {
        view.setMesh(mesh);
        // JavaFX blends 3D colours as if they were premultiplied, but does not multiply them itself.
        Color plain = NodePainter.colour(colour);
        material.setDiffuseColor(plain.deriveColor(0, 1, plain.getOpacity(), 1));
        material.setDiffuseMap(palette == null ? null : TEXTURES.computeIfAbsent(palette, GpuShape::texture));
        material.setSpecularColor(lit ? Color.gray(Lighting.GLOSS * plain.getOpacity()) : null);
    }

    private static Image texture(Palette palette) {
        WritableImage strip = new WritableImage(Palette.SIZE + 2 * GpuMesh.PADDING, 1);
        for (int x = 0; x < strip.getWidth(); x++) {
            strip.getPixelWriter().setArgb(x, 0, palette.colour((x - GpuMesh.PADDING + 0.5) / Palette.SIZE));
        }
        return strip;
    }
}
