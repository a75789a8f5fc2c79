package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.analysis.Readings;
import dev.soapfilm.app.panel.LessonBar;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.io.lesson.Lesson;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Tetrahedron;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LessonsIT extends WindowFixture {
    static IntStream lessons() {
        return IntStream.range(0, Lesson.offered().size());
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyPageSetsItsSceneAndFillsInItsNumbers(int index) {
        Lesson lesson = Lesson.offered().get(index).open();
        driver.startLesson(lesson.title());
        for (Lesson.Page page : lesson.pages()) {
            awaitText();
            assertThat(driver.scene()).isEqualTo(page.scene());
            assertThat(Driver.text("lesson-text")).doesNotContain("{", Readings.NONE);
            assertThat(Driver.text("lesson-text"))
                    .isEqualTo(page.text(Driver.get(driver.bench::readings).brief()::of));
            Region text = (Region) Driver.find("lesson-text");
            assertThat(Driver.get(text::getHeight))
                    .as("the text needs no scrolling")
                    .isLessThanOrEqualTo(Driver.get(
                            () -> text.getParent().getParent().getLayoutBounds().getHeight()));
            driver.click("next");
        }
        driver.click("back");
        awaitText();
        assertThat(driver.scene())
                .isEqualTo(lesson.pages().get(lesson.pages().size() - 2).scene());
    }

    @Test
    void aTeachersOwnLessonFollowsADragAndAClicker() {
        LessonBar bar = (LessonBar) Driver.find("lesson-bar");
        Driver.run(() -> bar.start(Lesson.open(Path.of("assets", "examples", "lesson.json"))));
        awaitText();
        driver.settle();
        assertThat(Driver.text("lesson-text")).contains("2.53765");
        Point2D corner = Driver.centre(Driver.find("handle-A"));
        driver.drag(corner, corner.add(20, 20), MouseButton.PRIMARY);
        driver.settle();
        Boundary dragged = driver.scene().boundary();
        driver.keys(KeyCode.F5);
        Driver.await("presentation mode", driver.bench.presenting::get);
        driver.focus();
        driver.keys(KeyCode.PAGE_DOWN);
        awaitText();
        driver.settle();
        assertThat(Tetrahedron.family(dragged.parts()).isEmpty()).isTrue();
        assertThat(driver.scene().boundary()).isEqualTo(dragged);
        assertThat(Driver.text("lesson-page")).isEqualTo("2 of 2");
        assertThat(Driver.text("lesson-text")).contains(Driver.text("minimal-area"));
        assertThat(driver.layout().unit()).isGreaterThan(1.3);
        assertThat(driver.layout().width()).isGreaterThan(1200);
    }

    @Test
    void presentingKeepsOneBackgroundAndShowsAHandleOnlyUnderThePointer() throws IOException {
        Path file = Files.writeString(
                home.resolve("looks.json"),
                """
    {"format": "soapfilm-lesson", "version": 3, "steps": [
      {"text": "Matte."}, {"text": "Soap.", "scene": {"display": {"look": "soap"}}}]}""");
        LessonBar bar = (LessonBar) Driver.find("lesson-bar");
        Driver.run(() -> {
            bar.start(Lesson.open(file));
            driver.bench.presenting.set(true);
        });
        driver.move(Point2D.ZERO);
        for (int page = 0; page < 2; page++) {
            driver.settle();
            assertThat(driver.layout().figure().theme()).isEqualTo(Theme.DARK);
            Driver.run(() -> bar.turn(1));
        }
        assertThat(Driver.text("presented-areas")).startsWith("Area 1.27926 ").endsWith("saddle 1.28079");
        Node handle = Driver.find("handle-B");
        assertThat(Driver.get(handle::getOpacity)).isZero();
        driver.move(Driver.centre(handle));
        Driver.await("the handle", () -> handle.getOpacity() == 1);
    }

    /** Not the finished picture, which takes most of a page's time. */
    private void awaitText() {
        Driver.pause(100);
        Driver.await(
                "the answer",
                () -> driver.bench.isAnswered()
                        && !driver.bench.model.isFraming()
                        && !driver.bench.solver.outcome().exactPending());
        Labeled text = (Labeled) Driver.find("lesson-text");
        Driver.await("the numbers", () -> !text.getText().contains("…"));
        Driver.awaitFrame(text.getScene());
    }
}
