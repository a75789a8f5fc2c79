package dev.soapfilm.app;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.analysis.Outcome;
import dev.soapfilm.app.model.FilmSearch;
import dev.soapfilm.app.model.Tool;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.part.FormulaPart;
import dev.soapfilm.wire.Network;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

/** The tools on the picture and the strip of films. The areas are closed forms, or from the table of reference dips. */
class ToolsIT extends WindowFixture {
    private static final double SIX_FLAT_SHEETS = 1.5 * Math.sqrt(2);

    private static Point2D ring(String name) {
        return Driver.centre(Driver.find("handle-" + name));
    }

    private Point2D seen(Vec3 point) {
        return driver.onScreen(driver.layout().cells().get(0).projection().toScreen(point));
    }

    private void type(KeyCode... keys) {
        Stream.of(keys).forEach(driver::keys);
    }

    private void join(String one, String other) {
        driver.click(ring(one));
        driver.click(ring(other));
        driver.settle();
    }

    private static boolean isMarking() {
        return !((Parent) Driver.lookup("tool-marks").orElseThrow())
                .getChildrenUnmodifiable()
                .isEmpty();
    }

    private static boolean isSelected(String id) {
        return ((ToggleButton) Driver.lookup(id).orElseThrow()).isSelected();
    }

    @Test
    void aPyramidIsBuiltFromTheOpeningSceneDippedPoppedAndUndone() {
        driver.click("tool-join");
        assertThat(Driver.text("status")).isEqualTo(Tool.JOIN.hint());
        join("A", "C");
        driver.drag(ring("B"), ring("D"), MouseButton.PRIMARY);
        assertThat(driver.film().area()).isCloseTo(SIX_FLAT_SHEETS, within(1e-6));

        driver.click("tool-add");
        Point2D onEdge = ring("C").interpolate(ring("D"), 0.4);
        Point2D outwards = onEdge.subtract(ring("B")).normalize().multiply(70);
        driver.drag(onEdge, onEdge.add(outwards), MouseButton.PRIMARY);
        driver.settle();
        driver.click("tool-join");
        join("A", "E");
        Network pyramid = driver.scene().boundary().network();
        assertThat(IntStream.range(0, 5).map(pyramid::degree)).containsExactly(4, 3, 3, 3, 3);

        driver.click("dip-again");
        Driver.await("the dip", () -> driver.bench.model.scene().solver().film().mesh() != null);
        FilmResult dipped = driver.film();
        assertThat(dipped.converged()).isTrue();
        assertThat(dipped.film().topology().sheets()).isGreaterThanOrEqualTo(8);

        driver.click("tool-pop");
        Point2D sheet = seen(Points.mean(pyramid.points()));
        driver.move(sheet);
        Driver.await("the lit sheet", ToolsIT::isMarking);
        List<Outcome> frames = new CopyOnWriteArrayList<>();
        Driver.run(() ->
                driver.bench.solver.outcomeProperty().addListener((property, before, after) -> frames.add(after)));
        driver.click(sheet);
        FilmResult popped = driver.film();
        assertThat(popped.area()).isLessThan(0.99 * dipped.area());
        assertThat(popped.film().topology().sheets())
                .isLessThan(dipped.film().topology().sheets());
        assertThat(frames)
                .as("the film is seen relaxing")
                .filteredOn(frame -> frame.previewN() > 0)
                .hasSizeGreaterThan(2);

        driver.shortcut(KeyCode.Z);
        assertThat(driver.film().area()).isCloseTo(dipped.area(), within(1e-6));
        IntStream.range(0, 5).forEach(k -> driver.shortcut(KeyCode.Z));
        assertThat(driver.scene().boundary()).isEqualTo(Boundary.DEFAULT);
        assertThat(Driver.get(() -> driver.bench.model.nothingToUndo().get())).isTrue();
    }

    @Test
    void theKeysAloneJoinPopDipAgainBlowAndProbe() {
        type(KeyCode.DIGIT3, KeyCode.A, KeyCode.ENTER, KeyCode.C, KeyCode.ENTER);
        type(KeyCode.B, KeyCode.ENTER, KeyCode.D, KeyCode.ENTER);
        assertThat(driver.film().area()).isCloseTo(SIX_FLAT_SHEETS, within(1e-6));
        type(KeyCode.DIGIT5, KeyCode.PERIOD, KeyCode.ENTER);
        assertThat(driver.film().area()).isCloseTo(1.6447407, within(4e-5));
        type(KeyCode.DIGIT8);
        assertThat(driver.film().area()).isCloseTo(SIX_FLAT_SHEETS, within(1e-6));

        type(KeyCode.DIGIT6);
        driver.holding(
                KeyCode.ENTER,
                () -> Driver.await("a grown bubble", () -> driver.bench.model.scene().solver().film().volumes().stream()
                        .anyMatch(volume -> volume > 0.02)));
        FilmResult blown = driver.film();
        double volume = Double.parseDouble(Driver.text("v-value"));
        assertThat(volume).isGreaterThan(0.02);
        assertThat(blown.film().bubbles()).singleElement().satisfies(bubble -> assertThat(bubble.volume())
                .isCloseTo(volume, within(1e-6)));
        assertThat(blown.film().topology().sheets()).isEqualTo(10);
        driver.shortcut(KeyCode.Z);
        assertThat(driver.film().film().bubbles()).isEmpty();

        type(KeyCode.DIGIT7, KeyCode.ENTER);
        assertThat(driver.scene().display().probe()).isNotNull();
    }

    @Test
    void theLastSheetIsPoppedAndComesBackAndToolsWithNothingToDoAreNotOffered() {
        assertThat(isShown("dip-again")).isFalse();
        Point2D probe = Driver.centre(Driver.find("tool-probe"));
        driver.click("tool-pop");
        driver.click(seen(new Vec3(0.5, 0.5, 0.5)));
        assertThat(driver.film().area()).isZero();
        assertThat(isShown("tool-pop")).isFalse();
        driver.click("dip-again");
        driver.settle();
        assertThat(driver.scene()).isEqualTo(FilmScene.DEFAULT);

        driver.load(Preset.GYROID.scene());
        assertThat(Stream.of(Tool.values()).filter(tool -> isShown("tool-" + tool.key())))
                .containsExactly(Tool.PROBE);
        assertThat(Driver.centre(Driver.find("tool-probe"))).isEqualTo(probe);
    }

    @Test
    void aHalfBuiltWireKeepsItsFilmIsSavedAndJoinsAnotherPart() {
        double area = driver.film().area();
        driver.click("tool-add");
        driver.click(driver.onScreen(new Vec3(40, 60, 0)));
        assertThat(driver.film().area()).isCloseTo(area, within(1e-4));
        assertThat(Driver.text("remark")).isEqualTo("The loose end at E stays bare.");
        type(KeyCode.DELETE);
        assertThat(driver.scene().boundary()).isEqualTo(Boundary.DEFAULT);

        driver.load(FilmScene.DEFAULT
                .withBoundary(Boundary.of(FormulaPart.parse("cos(t), sin(t), 0")))
                .facing());
        type(KeyCode.DIGIT2, KeyCode.ENTER, KeyCode.ENTER);
        assertThat(driver.film().area()).isCloseTo(Math.PI, within(1e-4));
        Path file = home.resolve("loose.soapfilm");
        SceneFile.save(file, driver.scene());
        assertThat(SceneFile.open(file).boundary()).isEqualTo(driver.scene().boundary());

        driver.load(Preset.TWO_SQUARES.scene());
        driver.click("tool-join");
        join("A", "A′");
        assertThat(driver.scene().boundary().parts()).hasSize(1);
        assertThat(driver.scene().boundary().network().links()).hasSize(9).contains(new Network.Link(0, 4));
    }

    @Test
    void anEdgeBendsFromAnyPointIsStraightenedAndIsDeleted() {
        driver.click("tool-arc");
        Point2D held = ring("A").interpolate(ring("B"), 0.3);
        driver.drag(held, held.add(40, 10), MouseButton.PRIMARY);
        assertThat(driver.scene().boundary().describe()).startsWith("4 corners and 1 arc");
        type(KeyCode.DELETE);
        assertThat(driver.scene().boundary()).isEqualTo(Boundary.DEFAULT);
        type(KeyCode.DELETE);
        assertThat(driver.film().area()).as("three edges in a row hold no film").isZero();
        IntStream.range(0, 3).forEach(k -> type(KeyCode.PERIOD, KeyCode.DELETE));
        assertThat(driver.film().converged()).as("corners alone are no error").isTrue();
        assertThat(driver.scene().boundary().network().edges()).isEmpty();
    }

    @Test
    void poppingABubblesWallTakesItsSliderAwayAndAPressBlowsAnother() {
        driver.load(Preset.CUBIC_BUBBLE.scene());
        driver.click("tool-pop");
        Vec3 centre = driver.scene().boundary().centre(0);
        // Straight through a face of the cube, nothing hides the bubble.
        Driver.run(() -> driver.bench.model.look(camera -> camera.from(0, 0)));
        driver.settle();
        driver.click(seen(centre));
        assertThat(driver.film().film().bubbles()).isEmpty();
        assertThat(isShown("v-value")).isFalse();

        driver.load(FilmScene.DEFAULT);
        driver.click("tool-blow");
        driver.press(seen(new Vec3(0.5, 0.5, 0.5)), MouseButton.PRIMARY);
        Driver.await("the bubble", () -> !requireNonNull(
                        driver.bench.solver.outcome().analysis().solution())
                .film()
                .bubbles()
                .isEmpty());
        driver.release(MouseButton.PRIMARY);
        assertThat(driver.film().film().topology().sheets())
                .as("two caps, and the film round them")
                .isEqualTo(3);
    }

    @Test
    void theStripListsTheOctahedronsFilmsAndShowsTheOneThatIsChosen() {
        assertThat(isShown("film-strip")).isFalse();
        driver.load(Preset.OCTAHEDRON.scene());
        Driver.await("the list", () -> driver.bench.films.filmsProperty().get().stage() == FilmSearch.Stage.FINISHED);
        int found = Driver.get(
                () -> driver.bench.films.filmsProperty().get().found().size());
        assertThat(IntStream.rangeClosed(1, found).mapToObj(k -> Driver.text("film-" + k)))
                .containsSubsequence("2.8284\nleast found", "2.8568\n+1.0%", "2.8628\n+1.2%", "2.8760\n+1.7%");
        assertThat(Driver.get(() -> isSelected("film-1"))).isTrue();

        driver.click("film-2");
        assertThat(driver.film().area()).isCloseTo(2.8567909, within(6e-5));
        assertThat(Driver.text("standing")).matches("1(\\.0)?% more than the least found");
        type(KeyCode.LEFT);
        assertThat(driver.film().area()).isCloseTo(2 * Math.sqrt(2), within(6e-5));
        driver.shortcut(KeyCode.Z);
        assertThat(driver.film().area()).isCloseTo(2.8567909, within(6e-5));
        assertThat(Driver.get(() -> isSelected("film-2") && !isSelected("film-1")))
                .isTrue();

        driver.load(FilmScene.DEFAULT);
        assertThat(isShown("film-strip")).isFalse();
    }
}
