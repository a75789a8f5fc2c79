package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.SceneModel;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Route;
import dev.soapfilm.text.PlainWords;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The family, r and d, the corners and the wire's route. */
final class BoundaryPanel extends VBox {
    private static final SliderRow.Range SIZES = SliderRow.Range.logarithmic(0.1, 10);

    private final Workbench bench;

    BoundaryPanel(Workbench bench, Runnable openGallery) {
        this.bench = bench;
        SceneModel model = bench.model;
        Segments<Family> family = new Segments<>(
                "Family",
                "The paper's two ways round its four points: ruled1 stands on a d × d square, ruled2 on an r × d rectangle.",
                List.of(Family.values()),
                Family::key,
                PlainWords::of,
                chosen -> model.change(
                        scene -> inFamily(
                                scene,
                                chosen,
                                scene.boundary().r(),
                                scene.boundary().d()),
                        chosen == model.scene().boundary().family() ? Framing.FIT : Framing.FACE));
        Label custom = Controls.named(
                Controls.label("your own corners", "badge"),
                "Custom",
                "The corners are your own. Touch r, d or a family to return to the family.");
        custom.setMinWidth(Region.USE_PREF_SIZE);
        Segments<Route> route = new Segments<>(
                "Wire",
                "The order in which the wire visits the corners: one of the three ways round a tetrahedron.",
                List.of(Route.values()),
                Route::name,
                Route::label,
                chosen -> model.change(
                        scene -> scene.withBoundary(scene.boundary().withRoute(chosen))));
        Label standing = Controls.label("The wires stand over a", "caption");
        Stream.of(family, route).forEach(segments -> segments.getStyleClass().add("tight"));
        model.watch(FilmScene::boundary, boundary -> {
            family.show(boundary.isCustom() ? null : boundary.family());
            Controls.setShown(custom, boundary.isCustom());
            Controls.setShown(standing, !boundary.isCustom());
            route.show(boundary.route());
        });
        Segments<Integer> axis = new Segments<>(
                "Drag",
                "Drag corners freely, in the plane that faces you, or along one axis. Holding Shift picks the nearest axis.",
                List.of(Workbench.NONE, 0, 1, 2),
                index -> List.of("free", "x", "y", "z").get(index + 1),
                bench.dragAxis::set);
        bench.dragAxis.subscribe(index -> axis.show(index));
        getChildren()
                .addAll(
                        Controls.line(
                                standing,
                                custom,
                                Controls.spacer(),
                                Controls.button("Presets…", "A gallery of boundaries worth a look.", openGallery)),
                        family,
                        SliderRow.of(
                                bench,
                                "Length r",
                                "r is the boundary's extent along x. The corners are (0,0,0), (r,d,0), (0,d,d) and (r,0,d).",
                                SIZES,
                                scene -> scene.boundary().r(),
                                (scene, r) -> inFamily(
                                        scene,
                                        scene.boundary().family(),
                                        r,
                                        scene.boundary().d()),
                                Framing.FIT),
                        SliderRow.of(
                                bench,
                                "Width d",
                                "d is the boundary's extent along y and along z. With r = d the corners form a regular tetrahedron.",
                                SIZES,
                                scene -> scene.boundary().d(),
                                (scene, d) -> inFamily(
                                        scene,
                                        scene.boundary().family(),
                                        scene.boundary().r(),
                                        d),
                                Framing.FIT),
                        coordinates(),
                        new VBox(3, Controls.label("The wire joins the corners in the order", "caption"), route),
                        Controls.row("Drag", axis));
    }

    private static FilmScene inFamily(FilmScene scene, Family family, double r, double d) {
        return scene.withBoundary(Boundary.of(family, r, d));
    }

    private GridPane coordinates() {
        GridPane grid = new GridPane(4, 4);
        grid.getColumnConstraints().add(new ColumnConstraints(18));
        for (int axis = 0; axis < 3; axis++) {
            Label heading = Controls.label("xyz".substring(axis, axis + 1), "caption");
            GridPane.setHalignment(heading, HPos.CENTER);
            grid.add(heading, axis + 1, 0);
            grid.getColumnConstraints()
                    .add(new ColumnConstraints(30, 50, Double.MAX_VALUE, Priority.ALWAYS, HPos.CENTER, true));
        }
        for (int corner = 0; corner < 4; corner++) {
            grid.add(Controls.label(Quadrilateral.cornerName(corner), "strong"), 0, corner + 1);
            for (int axis = 0; axis < 3; axis++) {
                grid.add(coordinate(corner, axis), axis + 1, corner + 1);
            }
        }
        return grid;
    }

    private NumberField coordinate(int corner, int axis) {
        String name = "Corner " + Quadrilateral.cornerName(corner) + " " + "xyz".charAt(axis);
        NumberField field = new NumberField(
                bench,
                name,
                "",
                value -> bench.model.change(
                        scene -> {
                            Vec3 point =
                                    scene.boundary().points().corner(corner).with(axis, value);
                            return scene.withBoundary(scene.boundary().withPoint(corner, point));
                        },
                        Framing.KEEP_IN_VIEW));
        bench.watchCalmly(scene -> scene.boundary().points().corner(corner).coordinate(axis), field::show);
        return field;
    }
}
