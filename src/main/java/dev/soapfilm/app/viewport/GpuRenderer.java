package dev.soapfilm.app.viewport;

import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Rod;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Group;
import javafx.scene.Node;

/**
 * Draws moving pictures with JavaFX 3D, in a sub-scene for each panel. The floor behind them and the resting picture come
 * from the rasteriser, so a machine with a GPU rests on the very picture that one without shows.
 */
final class GpuRenderer implements Renderer {
    private final SoftwareRenderer software = new SoftwareRenderer();
    private final Group moving = new Group();
    private final Group root = new Group(software.node(), moving);
    private final List<GpuPanel> panels = new ArrayList<>();

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void beginRefresh() {
        software.beginRefresh();
    }

    @Override
    public Runnable prepare(Layout layout, double pixelRatio, boolean fine, Runnable cancellationCheck) {
        Runnable backdrop = fine
                ? software.prepare(layout, pixelRatio, true, cancellationCheck)
                : software.prepareFloors(layout, pixelRatio);
        List<List<GpuMesh>> meshes = fine
                ? List.of()
                : layout.cells().stream()
                        .map(cell -> meshes(cell, layout.unit()))
                        .toList();
        return () -> {
            backdrop.run();
            for (int k = 0; k < meshes.size(); k++) {
                if (k == panels.size()) {
                    panels.add(new GpuPanel());
                    moving.getChildren().add(panels.get(k).node());
                }
                panels.get(k).show(layout.cells().get(k).projection(), meshes.get(k));
            }
            for (int k = 0; k < panels.size(); k++) {
                panels.get(k).node().setVisible(k < meshes.size());
            }
        };
    }

    /**
     * JavaFX lets even a faint thing hide whatever is drawn behind it later. So lines come last, but those of a clear film,
     * which must show through it, come first and hide nothing.
     */
    private static List<GpuMesh> meshes(Layout.Cell cell, double unit) {
        boolean clear = cell.panel().isClear();
        List<GpuMesh> lines = cell.panel().strokes(cell.projection()).stream()
                .map(stroke -> GpuMesh.ribbons(stroke, cell.projection(), unit, !clear))
                .toList();
        List<GpuMesh> meshes = new ArrayList<>();
        cell.panel().rods().stream()
                .collect(Collectors.groupingBy(Rod::colour))
                .values()
                .forEach(rods -> meshes.add(GpuMesh.rods(rods, cell.projection(), unit)));
        cell.panel().meshes().forEach(coloured -> meshes.addAll(GpuMesh.of(coloured, cell.projection())));
        meshes.addAll(clear ? 0 : meshes.size(), lines);
        meshes.removeIf(mesh -> mesh.faces.length == 0);
        return meshes;
    }
}
