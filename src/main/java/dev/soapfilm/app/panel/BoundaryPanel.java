package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.SceneModel;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Tetrahedron;
import dev.soapfilm.scene.WireName;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solve.periodic.Crystal;
import dev.soapfilm.solve.periodic.CrystalSurface;
import dev.soapfilm.solver.SolverSettings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Names the wire, and holds the few numbers that shape it and its film. */
final class BoundaryPanel extends VBox {
    BoundaryPanel(Workbench bench, Runnable openGallery) {
        Label name = Controls.readOut(Controls.paragraph("", "wire-name"), "Wire name");
        Label contents = Controls.readOut(Controls.paragraph("", "caption"), "Wire contents");
        bench.watchCalmly(FilmScene::boundary, boundary -> {
            name.setText(WireName.of(boundary));
            contents.setText(WireName.contents(boundary));
        });
        Button gallery = Controls.button(
                "Choose another wire…", "Frames, rings, knots, crystals, and the paper's figures.", openGallery);
        gallery.setMaxWidth(Double.MAX_VALUE);
        getStyleClass().add("column-head");
        getChildren()
                .addAll(
                        new VBox(name, contents),
                        gallery,
                        new DialRows(bench),
                        Controls.onlyInScenes(bench, scene -> !scene.boundary().isWire(), cells(bench)),
                        Controls.onlyInScenes(
                                bench,
                                scene -> Solvers.traits(scene.boundary().network(), scene.solver())
                                        .hasGrid(),
                                detail(bench)),
                        Controls.onlyInScenes(
                                bench, scene -> Tetrahedron.of(scene.boundary()).isPresent(), allEdges(bench.model)));
    }

    private static Node cells(Workbench bench) {
        return SliderRow.of(
                bench,
                "Cells",
                "Unit cells along each edge of the cube.",
                SliderRow.Range.whole(1, Crystal.MAX_CELLS),
                scene -> scene.boundary().crystal().map(CrystalSurface::cells).orElse(1),
                (scene, cells) -> scene.boundary()
                        .crystal()
                        .map(cube -> scene.withBoundary(Boundary.of(cube.crystal(), cells.intValue())))
                        .orElse(scene),
                Framing.FIT);
    }

    private static Node detail(Workbench bench) {
        return SliderRow.of(
                bench,
                "Detail N",
                "How finely the film is computed. A larger N is more accurate and slower.",
                SliderRow.Range.whole(SolverSettings.MIN_N, SolverSettings.MAX_N),
                scene -> scene.solver().n(),
                (scene, n) -> scene.withSolver(scene.solver().withN(n.intValue())));
    }

    private static Node allEdges(SceneModel model) {
        CheckBox box = Controls.named(
                new CheckBox("Dip all six edges"),
                "All six edges",
                "The whole tetrahedron bears six sheets, which meet in four lines and one point.");
        model.watch(scene -> Tetrahedron.hasAllEdges(scene.boundary()), box::setSelected);
        box.setOnAction(event -> model.change(
                scene -> scene.withBoundary(Tetrahedron.withAllEdges(scene.boundary(), box.isSelected()))));
        return box;
    }
}
