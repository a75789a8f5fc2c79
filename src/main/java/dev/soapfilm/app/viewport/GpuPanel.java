package dev.soapfilm.app.viewport;

import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.scene.camera.Camera;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.AmbientLight;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Affine;

/** One panel as a JavaFX sub-scene. */
final class GpuPanel {
    /** JavaFX's parallel camera clips to the window's size, so a very distant eye stands in for it. */
    private static final double DISTANT_EYE = 2000;

    private static final double DEPTH = 200;

    private final Group content = new Group();
    private final Affine viewToEye = new Affine();
    private final PerspectiveCamera eye = new PerspectiveCamera(true);
    private final SubScene subScene;

    /** Takes the clip, under which a sub-scene itself is not drawn. */
    private final Group holder;

    private final List<GpuShape> surfaces = new ArrayList<>();
    private final Rectangle clip = new Rectangle();

    GpuPanel() {
        content.getTransforms().add(viewToEye);
        // The meshes bring their shading with them, and only white ambient light leaves that as it is.
        Group root = new Group(content, new AmbientLight(Color.WHITE));
        subScene = new SubScene(root, 1, 1, true, SceneAntialiasing.BALANCED);
        subScene.setCamera(eye);
        holder = new Group(subScene);
        holder.setClip(clip);
    }

    Node node() {
        return holder;
    }

    /** The meshes are drawn in the order given. */
    void show(Projection projection, List<GpuMesh> meshes) {
        aim(projection);
        while (surfaces.size() < meshes.size()) {
            GpuShape shape = new GpuShape();
            surfaces.add(shape);
            content.getChildren().add(shape.view);
        }
        for (int k = 0; k < surfaces.size(); k++) {
            surfaces.get(k).view.setVisible(k < meshes.size());
            if (k < meshes.size()) {
                surfaces.get(k).show(meshes.get(k));
            }
        }
    }

    private void aim(Projection projection) {
        // The camera looks at a sub-scene's middle, so the sub-scene reaches equally far each way and is then clipped.
        Box stage = projection.stage();
        Box room = projection.room();
        double halfWidth = Math.ceil(Math.max(room.centreX() - stage.x(), stage.right() - room.centreX()));
        double halfHeight = Math.ceil(Math.max(room.centreY() - stage.y(), stage.bottom() - room.centreY()));
        subScene.setLayoutX(room.centreX() - halfWidth);
        subScene.setLayoutY(room.centreY() - halfHeight);
        subScene.setWidth(2 * halfWidth);
        subScene.setHeight(2 * halfHeight);
        clip.setX(stage.x());
        clip.setY(stage.y());
        clip.setWidth(stage.width());
        clip.setHeight(stage.height());
        boolean perspective = projection.camera().perspective();
        double distance = perspective ? Camera.EYE_DISTANCE : DISTANT_EYE;
        eye.setFieldOfView(2 * Math.toDegrees(Math.atan(halfHeight / projection.pixelsPerRadius() / distance)));
        eye.setNearClip(perspective ? Projection.NEAR : distance - DEPTH);
        eye.setFarClip(distance + DEPTH);
        // JavaFX has y down and z away: half a turn about x, where flipping y alone would mirror the picture.
        viewToEye.setToTransform(1, 0, 0, 0, 0, -1, 0, 0, 0, 0, -1, distance);
    }
}
