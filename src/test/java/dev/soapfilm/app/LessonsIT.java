package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.analysis.Readings;
import dev.soapfilm.app.panel.LessonBar;
import dev.soapfilm.io.lesson.Lesson;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Tetrahedron;
import java.nio.file.Path;
import javafx.geometry.Point2D;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LessonsIT extends WindowFixture {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void everyPageSetsItsSceneAndFillsInItsNumbers(int index) {
        Lesson lesson = Lesson.offered().get(index).open();
        driver.startLesson(lesson.title());
        for (Lesson.Page page : lesson.pages()) {
            awaitText();
            assertThat(driver.scene()).isEqualTo(page.scene());
            assertThat(Driver.text("lesson-text")).doesNotContain("{", Readings.NONE, "unknown", "not converged");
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
