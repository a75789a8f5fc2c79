package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.SceneModel;
import dev.soapfilm.app.model.WireEdits;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Route;
import dev.soapfilm.scene.Tetrahedron;
import dev.soapfilm.scene.part.CornerPart;
import dev.soapfilm.scene.part.FormulaPart;
import dev.soapfilm.scene.part.Part;
import dev.soapfilm.text.PlainWords;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;

/** The wire in numbers: its corners, its formulas, and the changes that act on a whole loop. */
final class CoordinatesPanel extends VBox {
    private final Workbench bench;
    private final SceneModel model;
    private final VBox formulas = new VBox(6);
    private final List<FormulaField> fields = new ArrayList<>();

    CoordinatesPanel(Workbench bench) {
        this.bench = bench;
        model = bench.model;
        Segments<Integer> axis = new Segments<>(
                "Drag",
                "Drag freely, in the plane that faces you, or along one axis. Holding Shift picks the nearest axis.",
                List.of(Workbench.NONE, 0, 1, 2),
                index -> List.of("free", "x", "y", "z").get(index + 1),
                bench.dragAxis::set);
        bench.dragAxis.subscribe(index -> axis.show(index));
        getChildren()
                .addAll(
                        new CornerTable(bench),
                        Controls.onlyInScenes(
                                bench,
                                scene -> Tetrahedron.of(scene.boundary()).isPresent(),
                                captioned("The paper's corners, over a", family())),
                        Controls.onlyInScenes(
                                bench,
                                scene -> Tetrahedron.route(scene.boundary()).isPresent(),
                                captioned("Joined in the order", route())),
                        formulas,
                        Controls.row("Drag", axis),
                        changes());
        bench.watchCalmly(FilmScene::boundary, this::showFormulas);
    }

    private static Node captioned(String caption, Node control) {
        return new VBox(3, Controls.label(caption, "caption"), control);
    }

    private Node family() {
        Segments<Family> family = new Segments<>(
                "Family",
                "The paper's two ways round its four points: ruled1 stands on a d × d square, ruled2 on an r × d rectangle.",
                List.of(Family.values()),
                Family::key,
                PlainWords::of,
                chosen -> model.change(
                        scene -> scene.withBoundary(Tetrahedron.withFamily(
                                scene.boundary(),
                                chosen,
                                scene.boundary().parameters().getOrDefault("r", 1.0),
                                scene.boundary().parameters().getOrDefault("d", 1.0))),
                        Framing.FACE));
        family.getStyleClass().add("tight");
        model.watch(scene -> Tetrahedron.family(scene.boundary().parts()), known -> family.show(known.orElse(null)));
        return family;
    }

    private Node route() {
        Segments<Route> route = new Segments<>(
                "Wire",
                "The order in which the wire visits the corners: one of the three ways round a tetrahedron.",
                List.of(Route.values()),
                Route::name,
                Route::label,
                chosen -> model.change(scene -> scene.withBoundary(Tetrahedron.withRoute(scene.boundary(), chosen))));
        route.getStyleClass().add("tight");
        model.watch(scene -> Tetrahedron.route(scene.boundary()), known -> route.show(known.orElse(null)));
        return route;
    }

    /** Each curve has a field. So has each of one or two other parts, which a formula typed there replaces. */
    private void showFormulas(Boundary boundary) {
        List<Part> parts = boundary.parts();
        while (fields.size() < parts.size()) {
            fields.add(new FormulaField(bench, fields.size()));
        }
        List<FormulaField> shown = new ArrayList<>();
        for (int k = 0; k < parts.size(); k++) {
            if (parts.get(k) instanceof FormulaPart || parts.size() <= 2) {
                fields.get(k).show(parts);
                shown.add(fields.get(k));
            }
        }
        if (!shown.equals(formulas.getChildren())) {
            formulas.getChildren().setAll(shown);
        }
        Controls.setShown(formulas, !shown.isEmpty());
    }

    /** A menu, so that nothing in the panel moves when another loop is picked. */
    private Node changes() {
        WireEdits edits = bench.edits;
        MenuButton menu = Controls.named(
                new MenuButton("Turn, resize or copy"),
                "Turn, resize or copy",
                "Acts on the loop that is picked in the picture, or else on the last.");
        MenuItem smooth = Controls.item("", edits::toggleSmooth);
        MenuItem copy = Controls.item("Add a copy beside it", edits::addLoop);
        MenuItem remove = Controls.item("", edits::removeLoop);
        menu.getItems()
                .addAll(
                        Controls.item("Turn left", () -> edits.turn(WireEdits.TURN_DEGREES)),
                        Controls.item("Turn right", () -> edits.turn(-WireEdits.TURN_DEGREES)),
                        Controls.item("Make larger", () -> edits.resize(WireEdits.GROWTH)),
                        Controls.item("Make smaller", () -> edits.resize(1 / WireEdits.GROWTH)),
                        smooth,
                        copy,
                        remove);
        menu.setOnShowing(event -> {
            Boundary boundary = model.scene().boundary();
            int index = edits.pickedPart();
            Part part = boundary.parts().get(index);
            smooth.setVisible(part instanceof CornerPart corners && corners.isPolygon());
            smooth.setText(
                    part instanceof CornerPart corners && corners.smooth() ? "Give back its corners" : "Make smooth");
            copy.setVisible(boundary.network(index).loops().size() == 1);
            remove.setVisible(boundary.parts().size() > 1);
            remove.setText("Remove loop " + (index + 1));
        });
        menu.setMaxWidth(Double.MAX_VALUE);
        return menu;
    }
}
