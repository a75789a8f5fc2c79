package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.SceneModel;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Route;
import dev.soapfilm.scene.shape.CrystalShape;
import dev.soapfilm.scene.shape.Loops;
import dev.soapfilm.solve.periodic.Crystal;
import dev.soapfilm.text.LengthUnit;
import dev.soapfilm.text.PlainWords;
import java.util.List;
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
        Predicate<Boundary> tetrahedral = Boundary::isTetrahedral;
        getChildren()
                .addAll(
                        Controls.line(
                                heading,
                                Controls.spacer(),
                                Controls.button("Presets…", "A gallery of boundaries worth a look.", openGallery)),
                        only(tetrahedral, family()),
                        only(
                                tetrahedral,
                                SliderRow.ofLength(
                                        bench,
                                        "Length r",
                                        "r is the boundary's extent along x. The corners are (0,0,0), (r,d,0), (0,d,d) and (r,0,d).",
                                        SIZES,
                                        Boundary::r,
                                        (boundary, r) -> boundary.withFamily(boundary.family(), r, boundary.d()),
                                        Framing.FIT)),
                        only(
                                tetrahedral,
                                SliderRow.ofLength(
                                        bench,
                                        "Width d",
                                        "d is the boundary's extent along y and along z. With r = d the corners form a regular tetrahedron.",
                                        SIZES,
                                        Boundary::d,
                                        (boundary, d) -> boundary.withFamily(boundary.family(), boundary.r(), d),
                                        Framing.FIT)),
                        only(
                                Boundary::hasTwoLoops,
                                SliderRow.ofLength(
                                        bench,
                                        "Distance",
                                        "Between the centres of the two loops. Far enough apart, the film snaps.",
                                        SliderRow.Range.linear(0.05, 2.5),
                                        boundary -> boundary.hasTwoLoops()
                                                ? boundary.loops().distance()
                                                : 1,
                                        (boundary, distance) -> boundary.withShape(
                                                boundary.loops().atDistance(distance)),
                                        Framing.KEEP_IN_VIEW)),
                        only(tetrahedral, allEdges()),
                        only(
                                boundary -> boundary.shape() instanceof CrystalShape,
                                SliderRow.of(
                                        bench,
                                        "Cells",
                                        "Unit cells along each edge of the cube.",
                                        SliderRow.Range.whole(1, Crystal.MAX_CELLS),
                                        scene -> scene.boundary().shape() instanceof CrystalShape cube
                                                ? cube.cells()
                                                : 1,
                                        (scene, cells) -> scene.boundary().shape() instanceof CrystalShape cube
                                                ? scene.withBoundary(scene.boundary()
                                                        .withShape(new CrystalShape(cube.crystal(), cells.intValue())))
                                                : scene,
                                        Framing.FIT)),
                        new CornerTable(bench),
                        only(
                                Boundary::isQuadrilateral,
                                new VBox(
                                        3,
                                        Controls.label("The wire joins the corners in the order", "caption"),
                                        route())),
                        only(boundary -> !(boundary.shape() instanceof CrystalShape), Controls.row("Drag", axis)));
    }

    private static String heading(Boundary boundary) {
        LengthUnit unit = boundary.unit();
        String words = boundary.hasTwoLoops()
                ? "Two loops"
                : boundary.shape() instanceof Loops
                        ? "One loop"
                        : boundary.shape() instanceof CrystalShape cube
                                ? cube.name()
                                : !boundary.isTetrahedral()
                                        ? PlainWords.capitalised(boundary.describe())
                                        : boundary.isCustom() ? "Your own corners" : "The wires stand over a";
        return unit == null || !boundary.isCustom() ? words : words + ", in " + unit.key();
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
        model.watch(scene -> scene.boundary().isQuadrilateral(), four -> box.setSelected(!four));
        box.setOnAction(event ->
                model.change(scene -> scene.withBoundary(scene.boundary().withAllEdges(box.isSelected()))));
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
                        scene -> scene.withBoundary(scene.boundary()
                                .withFamily(
                                        chosen,
                                        scene.boundary().r(),
                                        scene.boundary().d())),
                        chosen == model.scene().boundary().family() ? Framing.FIT : Framing.FACE));
        family.getStyleClass().add("tight");
        model.watch(FilmScene::boundary, boundary -> family.show(boundary.isCustom() ? null : boundary.family()));
        return family;
    }

    private Node route() {
        Segments<Route> route = new Segments<>(
                "Wire",
                "The order in which the wire visits the corners: one of the three ways round a tetrahedron.",
                List.of(Route.values()),
                Route::name,
                Route::label,
                chosen -> model.change(
                        scene -> scene.withBoundary(scene.boundary().withRoute(chosen))));
        route.getStyleClass().add("tight");
        model.watch(scene -> scene.boundary().route(), route::show);
        return route;
    }
}
