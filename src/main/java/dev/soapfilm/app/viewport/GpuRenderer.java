package dev.soapfilm.app.viewport;

import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Panel;
import dev.soapfilm.film.Wireframe;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Group;
import javafx.scene.Node;

/** Draws with JavaFX 3D, in a sub-scene for each panel. */
final class GpuRenderer implements Renderer {
    private final Group root = new Group();
    private final List<GpuPanel> panels = new ArrayList<>();

    /** Surfaces stay on the GPU while only the camera moves; only the preparing thread touches this. */
    private IdentityHashMap<Panel, List<GpuMesh>> meshes = new IdentityHashMap<>();

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Runnable prepare(Layout layout, double pixelRatio, boolean fine, Runnable cancellationCheck) {
        Wireframe frame = layout.figure().wireframe();
        IdentityHashMap<Panel, List<GpuMesh>> kept = new IdentityHashMap<>();
        List<Consumer<GpuPanel>> updates = new ArrayList<>();
        for (Layout.Cell cell : layout.cells()) {
            List<GpuMesh> known = meshes.get(cell.panel());
            List<GpuMesh> surfaces = known != null
                    ? known
                    : cell.panel().meshes().stream()
                            .flatMap(coloured -> GpuMesh.of(coloured, frame).stream())
                            .toList();
            List<GpuMesh> lines = cell.panel().strokes().stream()
                    .map(stroke -> GpuMesh.ribbons(stroke, cell.projection(), layout.unit()))
                    .toList();
            kept.put(cell.panel(), surfaces);
            updates.add(panel -> panel.show(cell, layout.unit(), frame, surfaces, lines));
        }
        meshes = kept;
        return () -> {
            for (int k = 0; k < updates.size(); k++) {
                if (k == panels.size()) {
                    panels.add(new GpuPanel());
                    root.getChildren().add(panels.get(k).node());
                }
                updates.get(k).accept(panels.get(k));
            }
            for (int k = 0; k < panels.size(); k++) {
                panels.get(k).node().setVisible(k < updates.size());
            }
        };
    }
}
