package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.SceneModel;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Dial;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Route;
import dev.soapfilm.scene.Tetrahedron;
import dev.soapfilm.solve.periodic.Crystal;
import dev.soapfilm.solve.periodic.CrystalSurface;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.text.PlainWords;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The controls of the boundary that is on show: family, r and d, the distance of two loops, the corners and their order. */
final class BoundaryPanel extends VBox {
    private static final SliderRow.Range SIZES = SliderRow.Range.logarithmic(0.1, 10);

    private final SceneModel model;

    BoundaryPanel(Workbench bench, Runnable openGallery) {
        model = bench.model;
        Label heading = Controls.named(
                Controls.label("", "caption"),
                "Boundary kind",
                "Touch r, d or a family to return to the paper's boundaries.");
        model.watch(scene -> heading(scene.boundary()), heading::setText);
        Segments<Integer> axis = new Segments<>(
                "Drag",
                "Drag freely, in the plane that faces you, or along one axis. Holding Shift picks the nearest axis.",
                List.of(Workbench.NONE, 0, 1, 2),
                index -> List.of("free", "x", "y", "z").get(index + 1),
                bench.dragAxis::set);
        bench.dragAxis.subscribe(index -> axis.show(index));
        Predicate<Boundary> tetrahedral = boundary -> Tetrahedron.of(boundary).isPresent();
        VBox dials = new VBox(6);
        model.watch(scene -> Dial.of(scene).stream().map(Dial::name).toList(), names -> dials.getChildren()
                .setAll(Dial.of(model.scene()).stream()
                        .map(dial -> slider(bench, dial))
                        .toList()));
        getChildren()
                .addAll(
                        Controls.line(
                                heading,
                                Controls.spacer(),
                                Controls.button("Presets…", "A gallery of boundaries worth a look.", openGallery)),
                        only(tetrahedral, family()),
                        dials,
                        only(tetrahedral, allEdges()),
                        only(
                                boundary -> boundary.crystal().isPresent(),
                                SliderRow.of(
                                        bench,
                                        "Cells",
                                        "Unit cells along each edge of the cube.",
                                        SliderRow.Range.whole(1, Crystal.MAX_CELLS),
                                        scene -> scene.boundary()
                                                .crystal()
                                                .map(CrystalSurface::cells)
                                                .orElse(1),
                                        (scene, cells) -> scene.boundary()
                                                .crystal()
                                                .map(cube -> scene.withBoundary(
                                                        Boundary.of(cube.crystal(), cells.intValue())))
                                                .orElse(scene),
                                        Framing.FIT)),
                        new CornerTable(bench),
                        only(
                                boundary -> Tetrahedron.route(boundary).isPresent(),
                                new VBox(
                                        3,
                                        Controls.label("The wire joins the corners in the order", "caption"),
                                        route())),
                        only(boundary -> !boundary.parts().isEmpty(), Controls.row("Drag", axis)));
    }

    private static Node slider(Workbench bench, Dial dial) {
        String name = dial.name();
        if (bench.model.scene().boundary().parameters().containsKey(name)) {
            boolean side = name.equals("r") || name.equals("d");
            return SliderRow.ofLength(
                    bench,
                    name.equals("r") ? "Length r" : name.equals("d") ? "Width d" : name,
                    "A parameter of the wire.",
                    side ? SIZES : SliderRow.Range.linear(dial.low(), dial.high()),
                    boundary -> boundary.parameters().getOrDefault(name, dial.value()),
                    (boundary, value) -> boundary.withParameters(Map.of(name, value)),
                    side ? Framing.FIT : Framing.KEEP_IN_VIEW);
        }
        return SliderRow.of(
                bench,
                PlainWords.capitalised(name),
                "",
                SliderRow.Range.linear(dial.low(), dial.high()),
                scene -> Dial.of(scene).stream()
                        .filter(own -> own.name().equals(name))
                        .findFirst()
                        .orElse(dial)
                        .value(),
                dial::at,
                Framing.KEEP_IN_VIEW);
    }

    private static String heading(Boundary boundary) {
        LengthUnit unit = boundary.unit();
        if (Tetrahedron.route(boundary).isPresent()
                && Tetrahedron.family(boundary.parts()).isPresent()) {
            return "The wires stand over a";
        }
        String words = Tetrahedron.route(boundary).isPresent()
                ? "Your own corners"
                : PlainWords.capitalised(boundary.describe());
        return unit == null ? words : words + ", in " + unit.key();
    }

    private Node only(Predicate<Boundary> applies, Node control) {
        model.watch(scene -> applies.test(scene.boundary()), shown -> Controls.setShown(control, shown));
        return control;
    }

    private Node allEdges() {
        CheckBox box = Controls.named(
                new CheckBox("Dip all six edges"),
                "All six edges",
                "The whole tetrahedron bears six films, which meet in four lines and one point.");
        model.watch(scene -> Tetrahedron.hasAllEdges(scene.boundary()), box::setSelected);
        box.setOnAction(event -> model.change(
                scene -> scene.withBoundary(Tetrahedron.withAllEdges(scene.boundary(), box.isSelected()))));
        return box;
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
        model.watch(
                FilmScene::boundary,
                boundary -> family.show(Tetrahedron.family(boundary.parts()).orElse(null)));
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
}
