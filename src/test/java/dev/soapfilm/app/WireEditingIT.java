package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Tetrahedron;
import dev.soapfilm.scene.View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class WireEditingIT extends WindowFixture {
    private double shownArea() {
        driver.settle();
        return Double.parseDouble(finePrint("film-area"));
    }

    @Test
    void anEdgeBendsByItsMiddleACornerIsAddedAndAllIsUndone() {
        Point2D middle = Driver.centre(Driver.find("handle-AB"));
        driver.drag(middle, middle.add(60, 10), MouseButton.PRIMARY);
        assertThat(shownArea()).isGreaterThan(1.35);
        assertThat(driver.scene().boundary().describe()).isEqualTo("4 corners and 1 arc, r = 1, d = 1");
        assertThat(Driver.centre(Driver.find("handle-AB")).distance(middle.add(60, 10)))
                .isLessThan(1.5);
        assertThat(Driver.text("view-bilinear")).isEqualTo("Coons");
        double before = shownArea();
        driver.click("tool-add");
        driver.click(Driver.centre(Driver.find("handle-DA")));
        Driver.find("handle-E");
        assertThat(shownArea())
                .as("a corner on a straight edge changes nothing")
                .isCloseTo(before, within(1e-5));
        IntStream.range(0, 2).forEach(k -> driver.shortcut(KeyCode.Z));
        driver.settle();
        assertThat(driver.scene()).isEqualTo(FilmScene.DEFAULT);
    }

    @Test
    void theKeyboardAloneDeletesAddsAndSmooths() {
        Stream.of(KeyCode.F6, KeyCode.D, KeyCode.DELETE).forEach(driver::keys);
        assertThat(shownArea()).as("an equilateral triangle").isCloseTo(Math.sqrt(3) / 2, within(1e-10));
        Stream.of(KeyCode.COMMA, KeyCode.I, KeyCode.UP, KeyCode.S).forEach(driver::keys);
        assertThat(shownArea()).isGreaterThan(1);
        assertThat(driver.scene().boundary().describe()).isEqualTo("a spline through 4 points, r = 1, d = 1");
    }

    @Test
    void aTypedFormulaGetsASecondLoopThatIsResizedAndPulledUntilTheFilmSnaps() {
        driver.click("coordinates-section");
        TextArea formula = (TextArea) Driver.find("formula");
        Driver.run(() -> {
            formula.setText("cos(t), sin(t), 0");
            formula.requestFocus();
        });
        driver.keys(KeyCode.ENTER);
        assertThat(shownArea()).isCloseTo(Math.PI, within(1e-9));
        driver.choose("turn-resize-or-copy", "Add a copy");
        driver.settle();
        driver.enter("distance-value", "1");
        assertThat(shownArea()).isCloseTo(5.9917969758, within(1e-8));
        Stream.of(KeyCode.F6, KeyCode.COMMA, KeyCode.G).forEach(driver::keys);
        driver.settle();
        assertThat(Double.parseDouble(finePrint("discs-area"))).isCloseTo(Math.PI * (1 + 1.21), within(1e-8));
        Point2D centre = Driver.centre(Driver.find("handle-2"));
        driver.drag(centre, centre.add(0, -140), MouseButton.PRIMARY);
        driver.settle();
        assertThat(Driver.text("minimal-area")).isEqualTo("no tube");
        assertThat(driver.film().area()).isCloseTo(Math.PI * (1 + 1.21), within(1e-4));
    }

    @Test
    void oneSwitchDipsTheWholeTetrahedronWhoseCornersStillDrag() {
        driver.click("all-six-edges");
        assertThat(shownArea()).isCloseTo(1.5 * Math.sqrt(2), within(1e-6));
        Driver.await("the angles", () -> Driver.lookup("between-sheets")
                .filter(label -> ((Labeled) label).getText().startsWith("120.0"))
                .isPresent());
        assertThat(isShown("view-difference")).isFalse();
        driver.shortcut(KeyCode.DIGIT3);
        driver.settle();
        assertThat(driver.scene().display().view()).isEqualTo(View.MINIMAL);
        Point2D corner = Driver.centre(Driver.find("handle-B"));
        driver.drag(corner, corner.add(0, -25), MouseButton.PRIMARY);
        assertThat(shownArea()).isNotCloseTo(1.5 * Math.sqrt(2), within(1e-3));
        IntStream.range(0, 2).forEach(k -> driver.shortcut(KeyCode.Z));
        assertThat(shownArea()).isCloseTo(1.27926157117, within(1e-9));
    }

    @Test
    void aBoundaryFileOpensInItsOwnUnit() throws IOException {
        Path file = Files.writeString(home.resolve("frame.csv"), "x (cm),y (cm),z (cm)\n0,0,0\n2,0,1\n2,3,0\n0,3,1\n");
        Driver.run(() -> driver.window.documents.open(file));
        Driver.await("the boundary", () -> Tetrahedron.family(
                        driver.bench.model.scene().boundary().parts())
                .isEmpty());
        driver.settle();
        assertThat(finePrint("film-area")).startsWith("6.346606035").endsWith(" cm²");
    }
}
