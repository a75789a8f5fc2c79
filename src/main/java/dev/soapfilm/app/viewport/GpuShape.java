package dev.soapfilm.app.viewport;

import dev.soapfilm.colour.ColourTable;
import java.util.Arrays;
import java.util.IdentityHashMap;
import javafx.scene.DepthTest;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;

/** A mesh view that is filled anew for each frame, since making new ones would pile up GPU buffers. */
final class GpuShape {
    private static final IdentityHashMap<ColourTable, Image> TEXTURES = new IdentityHashMap<>();

    final MeshView view = new MeshView();
    private final PhongMaterial material = new PhongMaterial();
    private final TriangleMesh own = new TriangleMesh(VertexFormat.POINT_TEXCOORD);

    private int[] faces = {};

    GpuShape() {
        view.setMaterial(material);
        view.setMesh(own);
    }

    void show(GpuMesh mesh) {
        own.getPoints().setAll(mesh.points);
        own.getTexCoords().setAll(mesh.textureCoordinates);
        // New faces make JavaFX rebuild the whole buffer; new points alone are much cheaper.
        if (!Arrays.equals(faces, mesh.faces)) {
            faces = mesh.faces;
            own.getFaces().setAll(faces);
        }
        view.setDepthTest(mesh.hasDepth ? DepthTest.ENABLE : DepthTest.DISABLE);
        view.setCullFace(mesh.twoSided ? CullFace.NONE : CullFace.BACK);
        ColourTable table = mesh.table;
        // JavaFX blends 3D colours as if they were premultiplied, but does not multiply them itself.
        Color plain = NodePainter.colour(mesh.colour);
        material.setDiffuseColor(plain.deriveColor(0, 1, plain.getOpacity(), 1));
        material.setDiffuseMap(table == null ? null : TEXTURES.computeIfAbsent(table, GpuShape::texture));
    }

    private static Image texture(ColourTable table) {
        int width = ColourTable.COLUMNS + 2 * GpuMesh.PADDING;
        int height = table.rows() + 2 * GpuMesh.PADDING;
        int[] texels = new int[width * height];
        Arrays.setAll(texels, k -> {
            int row = k / width - GpuMesh.PADDING;
            return table.at(
                    (k % width - GpuMesh.PADDING + 0.5) / ColourTable.COLUMNS, row / Math.max(1, table.rows() - 1.0));
        });
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), texels, 0, width);
        return image;
    }
}
