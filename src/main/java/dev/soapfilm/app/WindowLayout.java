package dev.soapfilm.app;

import dev.soapfilm.app.dialog.GalleryDialog;
import dev.soapfilm.app.model.Playback;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.app.panel.FilmStrip;
import dev.soapfilm.app.panel.LessonBar;
import dev.soapfilm.app.panel.Messages;
import dev.soapfilm.app.panel.PresentedLine;
import dev.soapfilm.app.panel.SidePanels;
import dev.soapfilm.app.panel.StatusBar;
import dev.soapfilm.app.panel.ToolColumn;
import dev.soapfilm.app.panel.ViewBars;
import dev.soapfilm.app.panel.ViewTabs;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import javafx.animation.AnimationTimer;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Puts the menus, columns and bars round the viewport, one at a time, so that the window answers between them. */
final class WindowLayout extends AnimationTimer {
    private final MainWindow window;
    private final Workbench bench;
    private final BorderPane root;
    private final VBox centre = new VBox();
    private final HBox middle = new HBox();

    /** Stands at the picture's left edge, on its background, so that the tools never hide a corner. */
    private final VBox toolPlace = new VBox();

    /** Lies under the picture and its options, and takes no room while it is empty. */
    private final VBox stripPlace = new VBox();

    private final List<Node> chrome = new ArrayList<>();
    private final Deque<Runnable> stages = new ArrayDeque<>();

    private WindowLayout(MainWindow window, BorderPane root) {
        this.window = window;
        this.root = root;
        bench = window.bench;
    }

    /** Where the viewport will lie once that is done, near enough that it does not seem to move. */
    static Insets margins(double width) {
        double em = Appearance.typeSize(width);
        return new Insets(5.5 * em, 20.5 * em, 5.1 * em, 21.6 * em);
    }

    static void install(MainWindow window, BorderPane root, Runnable then) {
        Appearance.install(root.getScene(), window.bench);
        List<String> stylesheets = List.copyOf(root.getScene().getStylesheets());
        String style = root.getStyle();
        window.bench.task("warm-up").submit(ticket -> {
            ControlWarmUp.run(stylesheets, style);
            ticket.deliver(() -> new WindowLayout(window, root).begin(then));
        });
    }

    private void begin(Runnable then) {
        LessonBar lessons = new LessonBar(bench);
        Messages messages = new Messages(bench);
        WindowKeys keys = new WindowKeys(bench, window.viewport, lessons);
        keys.install(root.getScene());
        stages.add(() -> {
            middle.getChildren().addAll(toolPlace, window.viewport, SidePanels.presentedPlot(bench));
            HBox.setHgrow(window.viewport, Priority.ALWAYS);
            VBox.setVgrow(middle, Priority.ALWAYS);
            centre.getChildren().addAll(middle, stripPlace, new PresentedLine(bench, messages), lessons);
            chrome.addAll(List.of(toolPlace, stripPlace));
            centre.setMinSize(0, 0);
            root.setCenter(centre);
        });
        stages.add(() -> place(SidePanels.left(bench, this::openGallery), root::setLeft, new Insets(0, 0, 0, 1)));
        stages.add(() -> place(
                SidePanels.right(bench, new Playback(bench), messages, window.exports::plots),
                root::setRight,
                new Insets(0, 1, 0, 0)));
        stages.add(() -> place(new Menus(window, lessons, keys).bar(), root::setTop, new Insets(0.5, 0, 0, 0)));
        stages.add(() -> {
            toolPlace.getChildren().add(new ToolColumn(bench, window.viewport));
            stripPlace.getChildren().add(new FilmStrip(bench));
        });
        stages.add(() -> place(new ViewTabs(bench), bar -> centre.getChildren().add(0, bar), new Insets(1, 0, 0, 0)));
        stages.add(() ->
                place(ViewBars.options(bench), bar -> centre.getChildren().add(2, bar), new Insets(0, 0, 0.6, 0)));
        stages.add(() -> {
            place(new StatusBar(bench), root::setBottom, new Insets(0, 0, 1, 0));
            bench.presenting.addListener((property, was, presenting) -> present(presenting));
            window.viewport.requestFocus();
            then.run();
        });
        start();
    }

    /** The part takes the place of these shares of the margins that are left. */
    private void place(Region part, Consumer<Region> where, Insets shares) {
        Insets margins = root.getPadding();
        root.setPadding(new Insets(
                margins.getTop() * (1 - shares.getTop()),
                margins.getRight() * (1 - shares.getRight()),
                margins.getBottom() * (1 - shares.getBottom()),
                margins.getLeft() * (1 - shares.getLeft())));
        where.accept(part);
        chrome.add(part);
    }

    /** The keyboard comes back to the picture, where the tools' keys work. */
    private void openGallery() {
        window.viewport.requestFocus();
        GalleryDialog.show(window.stage, bench);
    }

    private void present(boolean presenting) {
        // Hidden and not removed, so that the menu's shortcuts keep working.
        chrome.forEach(part -> Controls.setShown(part, !presenting));
        window.stage.setFullScreen(presenting);
        window.viewport.requestFocus();
    }

    @Override
    public void handle(long now) {
        stages.remove().run();
        if (stages.isEmpty() || !window.stage.isShowing()) {
            stop();
        }
    }
}
