package dev.soapfilm.app.panel;

import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.SceneModel;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.PanelPlan;
import dev.soapfilm.scene.Subject;
import dev.soapfilm.scene.View;
import dev.soapfilm.text.PlainWords;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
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

/** The strips above and below the viewport: which view, its options, and the camera. */
public final class ViewBars {
    private static final int MAIN_VIEWS = 5;

    private ViewBars() {}

    public static Region views(Workbench bench) {
        SceneModel model = bench.model;
        List<View> all = List.of(View.values());
        Consumer<View> show = bench::showView;
        Segments<View> tabs = new Segments<>(
                "View",
                "",
                all.subList(0, MAIN_VIEWS),
                view -> view == View.ALL ? view.label() : view.key(),
                View::label,
                show);
        MenuButton more = Controls.named(new MenuButton(), "More views", "");
        for (View view : all) {
            MenuItem item = new MenuItem(view.label());
            item.setOnAction(event -> show.accept(view));
            item.visibleProperty()
                    .bind(tabs.visibleProperty().not().or(new SimpleBooleanProperty(all.indexOf(view) >= MAIN_VIEWS)));
            more.getItems().add(item);
        }
        HBox bar = Controls.line(tabs, more);
        Runnable update = () -> {
            View view = model.scene().display().view();
            // In a narrow window the menu alone holds the views.
            Controls.setShown(tabs, bar.getWidth() == 0 || bar.getWidth() > 1.25 * tabs.prefWidth(-1));
            tabs.show(view);
            boolean inMenu = !tabs.isVisible() || all.indexOf(view) >= MAIN_VIEWS;
            more.setText(inMenu ? view.label() : "More");
            more.pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), inMenu);
        };
        model.watch(scene -> scene.display().view(), view -> update.run());
        bench.watchResults(() -> {
            List<Optional<String>> obstacles = all.stream()
                    .map(bench.solver.outcome().analysis()::obstacle)
                    .toList();
            IntStream.range(0, all.size())
                    .forEach(k ->
                            more.getItems().get(k).setDisable(obstacles.get(k).isPresent()));
            IntStream.range(0, MAIN_VIEWS).forEach(k -> tabs.refuse(all.get(k), obstacles.get(k)));
        });
        bench.watchResults(() -> {
            String name =
                    PlainWords.capitalised(bench.solver.outcome().analysis().comparisonName());
            tabs.rename(View.BILINEAR, name.split(" ", -1)[0]);
            more.getItems().get(all.indexOf(View.BILINEAR)).setText(name);
        });
        bar.widthProperty().subscribe(() -> Platform.runLater(update));
        bar.setMinWidth(0);
        bar.setAlignment(Pos.CENTER);
        bar.getStyleClass().add("view-bar");
        return bar;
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
                "Plain colours for the two sides, or the film as real soap looks.",
                List.of(Look.values()),
                Look::key,
                chosen -> model.changeDisplay(display -> display.look = chosen));
        Stream.of(shared, shaded).forEach(box -> box.setMinWidth(Region.USE_PREF_SIZE));
        bench.watchResults(() -> {
            Display display = model.scene().display();
            look.show(display.look());
            Controls.setShown(look, display.panels().equals(List.of(PanelPlan.FILM)) || display.look() == Look.SOAP);
            Controls.setShown(shaded, display.hasHeatMap());
            View view = display.view();
            boolean curvature = view.offers(View.Choice.SUBJECT);
            gap.show(display.gap());
            // The four-panel view has room for one surface's curvature.
            subject.show(view == View.ALL && display.subject() == Subject.BOTH ? Subject.BILINEAR : display.subject());
            Controls.setShown(gap, view.offers(View.Choice.GAP));
            Controls.setShown(
                    subject,
                    curvature
                            && bench.solver
                                    .outcome()
                                    .analysis()
                                    .comparisonObstacle()
                                    .isEmpty());
            Controls.setShown(shared, curvature);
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
        MenuItem best = new MenuItem("Best view");
        best.setOnAction(event -> model.frame(Framing.FACE));
        return List.of(
                best,
                direction(model, "Front, along y", -90, 0),
                direction(model, "Side, along x", 0, 0),
                direction(model, "Top, along z", -90, 90),
                new SeparatorMenuItem(),
                perspective);
    }

    private static MenuItem direction(SceneModel model, String name, double azimuth, double elevation) {
        MenuItem item = new MenuItem(name);
        item.setOnAction(event -> {
            model.look(camera -> camera.from(azimuth, elevation));
            model.fit();
        });
        return item;
    }
}
