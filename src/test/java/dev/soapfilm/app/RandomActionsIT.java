package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.plot.PlotKind;
import dev.soapfilm.app.model.SceneModel;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.io.home.Home;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.View;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SolverSettings;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.control.Labeled;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

/** A seeded run of random actions. The system property soak.seconds makes it last that long and watch the memory. */
class RandomActionsIT extends WindowFixture {
    private static final int SHORT_RUN = 45;

    private final Random random = new Random(2026);

    @Override
    RendererKind renderer() {
        return Keyed.parse(RendererKind.class, "renderer", System.getProperty("soak.renderer", "software"));
    }

    @Test
    void nothingBreaksAndTheLastNumbersBelongToTheLastBoundary() {
        Driver.run(() -> Stream.of("coordinates", "compare-the-surfaces", "plots", "replay-the-steps")
                .forEach(id -> ((TitledPane) Driver.lookup(id + "-section").orElseThrow()).setExpanded(true)));
        long seconds = Long.getLong("soak.seconds", 0);
        List<Long> heap = new ArrayList<>();
        long start = System.nanoTime();
        int actions = 0;
        for (; actions < SHORT_RUN || System.nanoTime() - start < TimeUnit.SECONDS.toNanos(seconds); actions++) {
            act();
            assertThat(Driver.get(() -> Driver.lookup("message").map(node -> ((Labeled) node).getText())))
                    .isEmpty();
            if (seconds > 0 && System.nanoTime() - start > TimeUnit.SECONDS.toNanos(seconds) / 10 * (heap.size() + 1)) {
                heap.add(restingHeap());
            }
        }
        if (seconds > 0) {
            System.out.println(actions + " actions; heap in MB at each tenth of the run: " + heap);
            assertThat(heap.get(heap.size() - 1)).isLessThan(heap.get(1) * 5 / 4);
        }
        driver.settle();
        FilmResult expected = Analysis.solve(driver.scene()).solution();
        assertThat(Driver.get(() -> driver.bench.solver.outcome().analysis().solution())
                        .area())
                .isEqualTo(expected.area());
        assertThat(driver.layout().figure().wireframe())
                .isEqualTo(driver.scene().boundary().wireframe());
        // A drag may have caught an edge and bent it, and only straight wires have an exact area to compare with.
        if (!driver.scene().boundary().network().quadrilateral().isPresent()) {
            driver.load(FilmScene.DEFAULT);
            dragFrom("handle-A", 60);
        }
        Driver.run(() -> driver.bench.model.change(scene -> scene.withSolver(SolverSettings.DEFAULT)));
        driver.settle();
        assertShowsTheAreaOf(driver.scene().boundary().network().quadrilateral().orElseThrow());
    }

    @Test
    void anExportDuringASolveSurvivesClosingTheWindow() {
        FilmScene slow = Preset.DART.scene().withSolver(SolverSettings.DEFAULT.withN(96));
        Path file = home.resolve("late.png");
        Driver.run(() -> {
            driver.bench.model.load(slow);
            driver.window.exports.image(
                    file, driver.bench.analysis(), new PictureSettings(200, 200, Background.WHITE, true));
        });
        driver.close();
        assertThat(SceneFile.open(file)).isEqualTo(slow);
        assertThat(Home.lastScene(home).scene()).isEqualTo(slow);
    }

    private long restingHeap() {
        driver.load(FilmScene.DEFAULT);
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
    }

    private void act() {
        SceneModel model = driver.bench.model;
        switch (random.nextInt(13)) {
            case 0, 1, 2 -> dragFrom("handle-" + pick(List.of("A", "B", "C", "D")), 90);
            case 3 -> dragFrom(pick(List.of("r", "d", "n", "exaggerate", "morph")), 60);
            case 4 -> dragFrom("viewport", 150);
            case 5 -> driver.shortcut(KeyCode.getKeyCode(String.valueOf(1 + random.nextInt(View.values().length))));
            case 6 -> driver.shortcut(pick(List.of(KeyCode.Z, KeyCode.Y, KeyCode.F, KeyCode.D)));
            case 7 ->
                Driver.run(() -> model.load(pick(Stream.of(Preset.values())
                                .filter(preset -> preset.unframed()
                                        .boundary()
                                        .network()
                                        .quadrilateral()
                                        .isPresent())
                                .toList())
                        .scene()));
            case 8 ->
                Driver.run(() -> model.change(scene -> scene.withSolver(
                        new SolverSettings(pick(List.of(Method.values())), 4 + random.nextInt(40), 0.5))));
            case 9 ->
                Driver.run(() -> model.changeDisplay(
                        display -> display.show(pick(List.of(Layer.values())), random.nextBoolean())));
            case 10 -> Driver.run(() -> driver.bench.lessonPlot.set(Optional.of(pick(List.of(PlotKind.values())))));
            case 11 ->
                driver.click(pick(List.of("viewport", "wire-abcd", "wire-abdc", "wire-acbd", "drag-free", "drag-z")));
            default ->
                Driver.run(() -> driver.window.exports.image(
                        home.resolve("a.png"),
                        driver.bench.analysis(),
                        new PictureSettings(160, 120, Background.WHITE, true)));
        }
    }

    private void dragFrom(String id, double reach) {
        Point2D way = new Point2D(reach * random.nextDouble(-1, 1), reach * random.nextDouble(-1, 1));
        if (isShown(id)) {
            Point2D from = Driver.centre(Driver.find(id));
            driver.drag(from, from.add(way), MouseButton.PRIMARY);
        }
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
