package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.Soapfilm;
import dev.soapfilm.analysis.Readings;
import dev.soapfilm.analysis.plot.PlotKind;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.material.Soap;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.scene.SceneReader;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.Tetrahedron;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SolverSettings;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.TitledPane;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class ControlsIT extends WindowFixture {
    @Test
    void aRefusalThatIsNoLongerCurrentIsNotShown() {
        FilmScene crossed = SceneReader.read("{\"format\": \"soapfilm-scene\", \"version\": 2, \"boundary\":"
                + " {\"loops\": [{\"corners\": [[0,0,0], [2,2,0], [3,1,0], [2,0,0], [0,2,0]]}]}}");
        driver.load(crossed);
        assertThat(Driver.get(() -> driver.bench.solver.outcome().problem())).isNotEmpty();
        driver.load(FilmScene.DEFAULT);
        List<String> problems = new CopyOnWriteArrayList<>();
        Driver.run(() -> {
            driver.bench.solver.outcomeProperty().subscribe(outcome -> problems.add(outcome.problem()));
            driver.bench.model.load(crossed);
            // The solver refuses it while this thread is held.
            Driver.pause(500);
            driver.bench.model.undo();
        });
        driver.settle();
        assertThat(problems).containsOnly("");
    }

    @Test
    void typedNumbersSetTheBoundaryAndBadOnesChangeNothing() {
        driver.click("coordinates-section");
        driver.enter("corner-b-z", "0,5");
        driver.click("wire-abdc");
        driver.settle();
        assertShowsTheAreaOf(Quadrilateral.of(0, 0, 0, 1, 0, 0.5, 0, 1, 1, 1, 1, 0));
        driver.click("family-ruled2");
        driver.enter("r-value", "2");
        driver.settle();
        assertThat(finePrint("film-area")).startsWith("2.366484952188");
        driver.enter("d-value", "-1");
        Driver.await("the complaint", () -> driver.bench.notice.get().error());
        assertThat(Driver.text("remark")).startsWith("d must be a number above 0");
        driver.click("family-ruled1");
        driver.settle();
        assertThat(finePrint("film-area")).startsWith("1.844385414134");
    }

    @Test
    void aCornerGoesAlongAnAxisThroughCollinearAndOutAgain() {
        driver.load(FilmScene.DEFAULT
                .withBoundary(Boundary.of(Quadrilateral.of(0, 0, 0, 1, 0, 0, 2, 0, 0, 3, 0, 0)))
                .fitted());
        assertThat(Driver.text("remark")).contains("collinear");
        assertThat(Driver.text("minimal-area")).isEqualTo(Readings.NONE);
        unfold("coordinates");
        driver.click("drag-z");
        Point2D start = Driver.centre(Driver.find("handle-B"));
        driver.press(start, MouseButton.PRIMARY);
        driver.glide(start, start.add(0, 60));
        driver.glide(start.add(0, 60), start);
        driver.glide(start, start.add(10, -80));
        driver.release(MouseButton.PRIMARY);
        driver.settle();
        Vec3 corner = driver.scene().boundary().parts().get(0).corners().get(1);
        assertThat(corner.z()).isPositive();
        assertThat(corner.with(2, 0)).isEqualTo(Vec3.X);
        assertThat(Double.parseDouble(finePrint("film-area"))).isCloseTo(corner.z(), within(1e-11));
    }

    @Test
    void theKeyboardAloneMovesACornerAndASliderDragIsOneEdit() {
        Stream.of(KeyCode.F6, KeyCode.C, KeyCode.Z, KeyCode.UP, KeyCode.UP).forEach(driver::keys);
        driver.settle();
        FilmScene nudged = driver.scene();
        assertThat(nudged.boundary().parts().get(0).corners().get(2).z()).isGreaterThan(0.05);
        assertShowsTheAreaOf(nudged.boundary().network().quadrilateral().orElseThrow());
        Point2D thumb = Driver.centre(Driver.find("r"));
        driver.drag(thumb, thumb.add(30, 0), MouseButton.PRIMARY);
        driver.settle();
        double r = driver.scene().boundary().parameters().get("r");
        double lift = nudged.boundary().parts().get(0).corners().get(2).z();
        assertThat(r).isGreaterThan(1.5);
        assertShowsTheAreaOf(Quadrilateral.of(0, 0, 0, r, 0, 1, r, 1, lift, 0, 1, 1));
        driver.shortcut(KeyCode.Z);
        driver.settle();
        assertThat(driver.scene()).isEqualTo(nudged);
    }

    @Test
    void aLongSolveShowsProgressCanBeCancelledAndYieldsToANewerOne() {
        Driver.run(() -> driver.bench.model.change(scene -> scene.withBoundary(Boundary.of(Family.RULED2, 2, 1))
                .withSolver(new SolverSettings(Method.PAPER, 128, 0.05))));
        Node cancel = Driver.find("cancel");
        Driver.await(
                "progress",
                () -> cancel.isVisible()
                        && driver.bench.solver.progressProperty().get().step() >= 0);
        assertThat(Driver.text("status")).startsWith("Solving: step");
        driver.click("cancel");
        Driver.await(
                "the cancellation",
                () -> driver.bench.solver.progressProperty().get().cancelled());
        assertThat(Driver.text("status")).startsWith("Cancelled");
        assertThat(Driver.get(driver.bench::isAnswered)).isFalse();
        driver.click("solve-again");
        driver.load(FilmScene.DEFAULT);
        assertThat(finePrint("film-area")).isEqualTo("1.2792615711710");
    }

    @Test
    void tooSmallAnNIsPointedOutWithAWayForward() {
        ReferenceAreas.Row row = ReferenceAreas.named("dart-0.05");
        driver.load(FilmScene.DEFAULT.withBoundary(Boundary.of(row.boundary())).fitted());
        assertThat(Driver.text("remark")).startsWith("N = 32 is too small");
        assertThat(Double.parseDouble(finePrint("true-error").replace('−', '-')))
                .isCloseTo(Soapfilm.solve(row.boundary()).area() - row.minimalArea(), withinPercentage(5));
        assertThat(Driver.text("larger-n")).isEqualTo("Use N = 64");
        driver.click("use-exact");
        driver.settle();
        assertThat(finePrint("film-area")).startsWith("0.80617530316");
        assertThat(List.of("steps", "n", "replay-the-steps-section")).noneMatch(WindowFixture::isShown);
    }

    @Test
    void aClickPinsTheProbeAndAClickInThePlotSetsTheRatio() {
        Vec3 point = Soapfilm.solve(Family.RULED2.boundary(1, 1))
                .surface()
                .at(-0.2, -0.5)
                .position();
        driver.click("tool-probe");
        driver.click(driver.onScreen(driver.layout().cells().get(0).projection().toScreen(point)));
        Driver.await("the probe", () -> driver.bench.model.scene().display().probe() != null);
        Uv probe = (Uv) driver.scene().display().probe();
        assertThat(Math.hypot(probe.u() + 0.2, probe.v() + 0.5)).isLessThan(0.02);
        driver.load(FilmScene.DEFAULT);
        Driver.run(() -> driver.bench.lessonPlot.set(Optional.of(PlotKind.SAVING)));
        Node plot = Driver.find("plot");
        Driver.await("the plot", () -> plot.getAccessibleText() != null);
        driver.settle();
        driver.click(Driver.centre(plot).add(70, -50));
        driver.settle();
        assertThat(Tetrahedron.family(driver.scene().boundary().parts())).contains(Family.RULED1);
        assertThat(driver.scene().boundary().parameters().get("r")).isBetween(2.0, 8.0);
    }

    @Test
    void aHeatMapTurnsAnUntouchedCameraAndLeavesTheUsersOwn() {
        driver.click("view-difference");
        driver.settle();
        assertThat(driver.scene().camera().looksLike(FilmScene.DEFAULT.camera()))
                .isFalse();
        assertThat(driver.scene().isFacing()).isTrue();
        Driver.run(() -> driver.bench.model.look(camera -> camera.orbited(5, 0)));
        Camera own = driver.scene().camera();
        driver.click("view-minimal");
        driver.click("look-soap");
        driver.settle();
        assertThat(driver.scene().camera()).isEqualTo(own);
        assertThat(driver.layout().figure().theme()).isEqualTo(Theme.DARK);
        assertThat(driver.layout().cells().get(0).panel().meshes().get(0).material())
                .isInstanceOf(Soap.class);
    }

    @Test
    void theStepsCanBeWalkedAndPlayed() {
        driver.click("replay-the-steps-section");
        for (int step = 0; step < 6; step++) {
            driver.click("earlier");
        }
        driver.settle();
        Labeled area = (Labeled) Driver.find("area-so-far");
        Driver.await("the bilinear area", () -> area.getText().startsWith("1.28078927527"));
        assertThat(Driver.text("remark")).startsWith("Step 0 of");
        assertThat(driver.layout().figure().notes()).isEmpty();
        driver.click("play");
        Driver.await(
                "the end of the replay", () -> area.getText().equals("1.2792615711710") && !driver.bench.playing.get());
    }

    @Test
    void theTurntableTurnsTheCameraAndIsNoEdit() {
        driver.shortcut(KeyCode.T);
        Driver.await(
                "a turn",
                () -> driver.bench.model.scene().camera().azimuth()
                        > FilmScene.DEFAULT.camera().azimuth() + 5);
        driver.shortcut(KeyCode.T);
        driver.settle();
        assertThat(driver.scene().camera().elevation())
                .isEqualTo(FilmScene.DEFAULT.camera().elevation());
        assertThat(Driver.get(() -> driver.bench.model.nothingToUndo().get())).isTrue();
    }

    @Test
    void theGalleryAndTheTableLoadBoundaries() {
        driver.click("choose-another-wire");
        Node first = Driver.find("preset-tetrahedron");
        Driver.await("a thumbnail", () -> ((ImageView) ((Labeled) first).getGraphic()).getImage() != null);
        driver.click("preset-fig2");
        driver.settle();
        assertThat(driver.scene()).isEqualTo(Preset.FIG2.scene());
        driver.menu("Table 1");
        driver.click("row-2-3");
        driver.settle();
        assertThat(finePrint("film-area")).startsWith("8.509427066813");
    }

    @Test
    void everyControlHasAnAccessibleNameAndTakesTheFocus() {
        Parent root = Driver.get(() -> driver.window.stage.getScene().getRoot());
        Driver.run(() -> root.lookupAll(".titled-pane").forEach(pane -> ((TitledPane) pane).setExpanded(true)));
        driver.settle();
        assertThat(Driver.get(() -> Stream.of(
                                ".button",
                                ".toggle-button",
                                ".slider",
                                ".text-field",
                                ".check-box",
                                ".choice-box",
                                ".text-area")
                        .flatMap(kind -> root.lookupAll(kind).stream())
                        .toList()))
                .hasSizeGreaterThan(60)
                .allMatch(node -> node.getAccessibleText() != null && node.isFocusTraversable());
    }
}
