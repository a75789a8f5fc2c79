package dev.soapfilm.app.panel;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.SceneModel;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.PanelPlan;
import dev.soapfilm.scene.Subject;
import dev.soapfilm.scene.View;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** The strip under the picture: the view's options, and the camera. */
public final class ViewBars {
    private static final List<Look> LOOKS = List.of(Look.MATTE, Look.GLASS, Look.SOAP);

    private ViewBars() {}

    public static void nextLook(Workbench bench) {
        Look next = LOOKS.get((LOOKS.indexOf(bench.shownLook()) + 1) % LOOKS.size());
        bench.model.changeDisplay(display -> display.look = next);
    }

    public static Region options(Workbench bench) {
        SceneModel model = bench.model;
        Segments<GapMeasure> gap = new Segments<>(
                "Gap",
                "The distance between the surfaces, or the paper's difference in height.",
                List.of(GapMeasure.values()),
                GapMeasure::key,
                measure -> model.changeDisplay(display -> display.gap = measure));
        Segments<Subject> subject = new Segments<>(
                "Curvature of",
                "Whose curvature is shown.",
                List.of(Subject.values()),
                Subject::key,
                which -> which == Subject.BOTH ? "both" : which == Subject.MINIMAL ? "film" : "saddle",
                which -> model.changeDisplay(display -> display.subject = which));
        bench.watchResults(() -> subject.rename(
                Subject.BILINEAR,
                bench.solver.outcome().analysis().comparisonName().split(" ", -1)[0]));
        CheckBox shared = Controls.check(
                model,
                "Shared scale",
                "Colour both surfaces on one scale, so that the film's mean curvature is seen to vanish.",
                Display::sharedScale,
                (display, one) -> display.sharedScale = one);
        CheckBox shaded = Controls.check(
                model,
                "Shaded",
                "Shade heat maps gently, to show their form. Without it, each pixel has the exact colour of the bar.",
                Display::shadedMaps,
                (display, on) -> display.shadedMaps = on);
        Segments<Look> look = new Segments<>(
                "Look",
                "Plain colours, clear glass, or the film as real soap looks.",
                LOOKS,
                Look::key,
                chosen -> model.changeDisplay(display -> display.look = chosen));
        Stream.of(shared, shaded).forEach(box -> box.setMinWidth(Region.USE_PREF_SIZE));
        bench.watchResults(() -> {
            Analysis analysis = bench.solver.outcome().analysis();
            Display display = model.scene()
                    .display()
                    .edit(draft -> draft.view = analysis.obstacle(draft.view).isEmpty() ? draft.view : View.MINIMAL);
            look.show(bench.shownLook());
            Controls.setShown(look, display.panels().equals(List.of(PanelPlan.FILM)) || display.look() == Look.SOAP);
            Controls.setShown(shaded, display.hasHeatMap());
            View view = display.view();
            boolean curvatures = view.offers(View.Choice.SUBJECT)
                    && analysis.comparisonObstacle().isEmpty();
            gap.show(display.gap());
            // The four-panel view has room for one surface's curvature.
            subject.offer(which -> view != View.ALL || which != Subject.BOTH);
            subject.show(view == View.ALL && display.subject() == Subject.BOTH ? Subject.BILINEAR : display.subject());
            Controls.setShown(gap, view.offers(View.Choice.GAP));
            Stream.of(subject, shared).forEach(control -> Controls.setShown(control, curvatures));
        });
        MenuButton camera = Controls.named(new MenuButton("Camera"), "Camera", "Standard views and the projection.");
        camera.setPopupSide(Side.TOP);
        camera.setMinWidth(Region.USE_PREF_SIZE);
        camera.getItems().addAll(cameraItems(model));

        // The options wrap onto a second line where they do not fit on one.
        FlowPane choices = new FlowPane(10, 4, look, gap, subject, shared, shaded);
        choices.setMinWidth(0);
        HBox.setHgrow(choices, Priority.ALWAYS);
        HBox bar = Controls.line(choices, Controls.button("Fit", "Frame the whole surface.", model::fit), camera);
        bar.getStyleClass().add("view-bar");
        return bar;
    }

    /** The standard views, then the choice of projection. */
    public static List<MenuItem> cameraItems(SceneModel model) {
        CheckMenuItem perspective = new CheckMenuItem("Perspective");
        model.watch(scene -> scene.camera().perspective(), perspective::setSelected);
        perspective.setOnAction(event -> model.look(camera -> camera.withPerspective(perspective.isSelected())));

        return List.of(
                Controls.item("Best view", () -> model.frame(Framing.FACE)),
                direction(model, "Front, along y", -90, 0),
                direction(model, "Side, along x", 0, 0),
                direction(model, "Top, along z", -90, 90),
                new SeparatorMenuItem(),
                perspective);
    }

    private static MenuItem direction(SceneModel model, String name, double azimuth, double elevation) {
        return Controls.item(name, () -> {
            model.look(camera -> camera.from(azimuth, elevation));
            model.fit();
        });
    }
}
