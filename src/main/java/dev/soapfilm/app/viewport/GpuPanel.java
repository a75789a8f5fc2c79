package dev.soapfilm.app.viewport;

import dev.soapfilm.figure.Box;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Lighting;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.film.Wireframe;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Camera;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.AmbientLight;
import javafx.scene.Group;
import javafx.scene.LightBase;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.PointLight;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.paint.Color;
import javafx.scene.transform.Affine;
import javafx.scene.transform.Translate;

/** One panel as a JavaFX sub-scene. */
final class GpuPanel {
    /** JavaFX's parallel camera clips to the window's size, so a very distant eye stands in for it. */
    private static final double DISTANT_EYE = 2000;

    private static final double DEPTH = 200;

    private final Group content = new Group();
    private final Affine viewToEye = new Affine();
    private final PerspectiveCamera eye = new PerspectiveCamera(true);
    private final SubScene subScene;
    private final AmbientLight plainLight = new AmbientLight(Color.WHITE);
    private final List<LightBase> shadingLights = List.of(
            new AmbientLight(Color.gray(Lighting.AMBIENT)),
            directional(Lighting.KEY, Lighting.KEY_STRENGTH),
            directional(Lighting.FILL, Lighting.FILL_STRENGTH));
    private final List<GpuShape> rods = new ArrayList<>();
    private final List<GpuShape> surfaces = new ArrayList<>();
    private final List<GpuShape> lines = new ArrayList<>();

    GpuPanel() {
        content.getTransforms().add(viewToEye);
        Group root = new Group(content, plainLight);
        root.getChildren().addAll(shadingLights);
        subScene = new SubScene(root, 1, 1, true, SceneAntialiasing.BALANCED);
        subScene.setCamera(eye);
    }

    Node node() {
        return subScene;
    }

    void show(Layout.Cell cell, double unit, Wireframe frame, List<GpuMesh> meshes, List<GpuMesh> ribbons) {
        Projection projection = cell.projection();
        aim(projection);
        double zoom = frame.diameter() / projection.camera().radius();
        Affine frameToView = GpuShape.affine(
                projection.turned(Vec3.X).times(zoom),
                projection.turned(Vec3.Y).times(zoom),
                projection.turned(Vec3.Z).times(zoom),
                projection.toView(frame.centre()));
        List<Node> order = new ArrayList<>();
        List<Node> unlit = new ArrayList<>();
        List<Node> glass = new ArrayList<>();
        for (int k = 0; k < cell.panel().rods().size(); k++) {
            shape(rods, k).show(cell.panel().rods().get(k), projection, unit);
            order.add(rods.get(k).view);
        }
        for (int k = 0; k < meshes.size(); k++) {
            shape(surfaces, k).show(meshes.get(k), frameToView);
            (meshes.get(k).isTranslucent() ? glass : order).add(surfaces.get(k).view);
            if (!meshes.get(k).lit) {
                unlit.add(surfaces.get(k).view);
            }
        }
        // What is translucent must be drawn after what shows through it.
        order.addAll(glass);
        for (int k = 0; k < ribbons.size(); k++) {
            if (ribbons.get(k).faces.length > 0) {
                shape(lines, k).show(ribbons.get(k), new Affine());
                order.add(lines.get(k).view);
                unlit.add(lines.get(k).view);
            }
        }
        arrange(order, unlit);
    }

    /** Colours match their legend only under white ambient light alone. */
    private void arrange(List<Node> order, List<Node> unlit) {
        if (!content.getChildren().equals(order) || !plainLight.getScope().equals(unlit)) {
            content.getChildren().setAll(order);
            plainLight.getScope().setAll(unlit);
            plainLight.setLightOn(!unlit.isEmpty());
            shadingLights.forEach(light -> light.getScope()
                    .setAll(order.stream().filter(node -> !unlit.contains(node)).toList()));
        }
    }

    private void aim(Projection projection) {
        Box stage = projection.stage();
        subScene.relocate(stage.x(), stage.y());
        subScene.setWidth(stage.width());
        subScene.setHeight(stage.height());
        boolean perspective = projection.camera().perspective();
        double distance = perspective ? Camera.EYE_DISTANCE : DISTANT_EYE;
        eye.setFieldOfView(2 * Math.toDegrees(Math.atan(stage.height() / 2 / projection.pixelsPerRadius() / distance)));
        eye.setNearClip(perspective ? Projection.NEAR : distance - DEPTH);
        eye.setFarClip(distance + DEPTH);
        // JavaFX has y down and z away: half a turn about x, where flipping y alone would mirror the picture.
        viewToEye.setToTransform(1, 0, 0, 0, 0, -1, 0, 0, 0, 0, -1, distance);
    }

    private static GpuShape shape(List<GpuShape> pool, int index) {
        while (pool.size() <= index) {
            pool.add(new GpuShape());
        }
        return pool.get(index);
    }

    /** A far point light, because a DirectionalLight's strength changes with the scale of what it lights. */
    private static LightBase directional(Vec3 towardsLight, double strength) {
        PointLight light = new PointLight(Color.gray(strength));
        Vec3 far = towardsLight.times(100 * DISTANT_EYE);
        light.getTransforms().add(new Translate(far.x(), -far.y(), -far.z()));
        return light;
    }
}
