package dev.soapfilm.app.panel;

import dev.soapfilm.analysis.Readings;
import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.io.lesson.Lesson;
import dev.soapfilm.scene.FilmScene;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shows a lesson's page under the viewport, and drives the scene from page to page. */
public final class LessonBar extends VBox {
    private final Workbench bench;
    private final LatestTask quoting;
    private final Label title = Controls.label("", "strong");
    private final Label counter = Controls.named(Controls.label("", "caption"), "Lesson page", "");
    private final Label text = Controls.named(Controls.paragraph("", "lesson-text"), "Lesson text", "");
    private final Button back = Controls.button("Back", "Page Up", () -> turn(-1));
    private final Button next = Controls.button("Next", "Page Down", () -> turn(1));
    private @Nullable Lesson lesson;
    private int page;

    public LessonBar(Workbench bench) {
        this.bench = bench;
        quoting = bench.task("lesson");
        next.getStyleClass().add("accent");
        counter.setMinWidth(Region.USE_PREF_SIZE);
        text.accessibleTextProperty().bind(text.textProperty());
        ScrollPane scroller = new ScrollPane(text);
        scroller.setFitToWidth(true);
        getStyleClass().add("lesson-bar");
        setId("lesson-bar");
        getChildren()
                .addAll(
                        Controls.line(
                                title,
                                counter,
                                Controls.spacer(),
                                back,
                                next,
                                Controls.button("Close", "End the lesson and keep the scene.", this::close)),
                        scroller);
        Controls.setShown(this, false);
        bench.watchResults(this::quote);
    }

    public Optional<Lesson> shown() {
        return Optional.ofNullable(lesson);
    }

    public boolean isOpen() {
        return lesson != null;
    }

    public void start(Lesson chosen) {
        lesson = chosen;
        bench.lessonLook.set(Optional.of(chosen.backgroundLook()));
        title.setText(chosen.title());
        Controls.setShown(this, true);
        show(chosen, 0, chosen.pages().get(0).scene());
    }

    /** What the user has dragged, popped or orbited stays, unless the lesson itself changes it between the two pages. */
    public void turn(int pages) {
        Lesson open = lesson;
        if (open == null || page + pages < 0 || page + pages >= open.pages().size()) {
            return;
        }
        FilmScene from = open.pages().get(page).scene();
        FilmScene to = open.pages().get(page + pages).scene();
        FilmScene now = bench.model.scene();
        boolean sameBoundary = to.boundary().equals(from.boundary());
        boolean sameCamera = sameBoundary && to.camera().equals(from.camera());
        boolean sameFilm =
                sameBoundary && to.solver().film().equals(from.solver().film());
        FilmScene moved = sameBoundary ? to.moved(now.boundary()) : to;
        FilmScene scene = sameFilm ? moved.withFilm(now.solver().film()) : moved;
        show(open, page + pages, sameCamera ? scene.withCamera(now.camera()) : scene);
        if (!sameCamera && !scene.equals(to)) {
            bench.model.fit();
        }
    }

    private void show(Lesson open, int index, FilmScene scene) {
        page = index;
        counter.setText(index + 1 + " of " + open.pages().size());
        back.setDisable(index == 0);
        next.setDisable(index == open.pages().size() - 1);
        bench.playing.set(false);
        bench.model.load(scene);
        bench.lessonPlot.set(Optional.ofNullable(open.pages().get(index).plot()));
        text.setText(open.pages().get(index).text(quantity -> Readings.PENDING));
        quote();
    }

    private void close() {
        lesson = null;
        bench.lessonLook.set(Optional.empty());
        Controls.setShown(this, false);
        bench.lessonPlot.set(Optional.empty());
    }

    /** A number that belongs to another scene is left blank. */
    private void quote() {
        if (lesson != null) {
            Lesson.Page shown = lesson.pages().get(page);
            Readings readings = bench.readings().brief();
            boolean live = bench.isAnswered()
                    || (bench.model.inGestureProperty().get()
                            && readings.outcome().previewN() > 0);
            quoting.submit(ticket -> {
                String filled = live ? shown.text(readings) : shown.text(quantity -> Readings.PENDING);
                ticket.deliver(() -> text.setText(filled));
            });
        }
    }
}
