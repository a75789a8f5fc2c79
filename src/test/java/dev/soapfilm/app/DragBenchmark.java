package dev.soapfilm.app;

import dev.soapfilm.film.Wireframe;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.View;
import dev.soapfilm.solver.SolverSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;

/** Drags a corner in circles in the real window, and times what follows. The argument is the renderer. */
public final class DragBenchmark {
    private static final int SECONDS = 10;
    private static final int EVENT_MILLIS = 16;

    private final Driver driver;
    private final Map<Wireframe, Long> moved = new HashMap<>();
    private final List<Double> latencies = new ArrayList<>();

    private boolean newFrame;
    private int frames;

    private DragBenchmark(Driver driver) {
        this.driver = driver;
        Driver.run(() -> {
            driver.bench.model.watch(
                    FilmScene::boundary, boundary -> moved.put(boundary.wireframe(), System.nanoTime()));
            driver.window.viewport.setFrameListener((layout, figureReady) -> {
                Long since = moved.remove(layout.figure().wireframe());
                newFrame |= since != null;
                if (since != null) {
                    latencies.add((figureReady - since) / 1e6);
                }
            });
            driver.window.stage.getScene().addPostLayoutPulseListener(() -> {
                frames += newFrame ? 1 : 0;
                newFrame = false;
            });
        });
    }

    public static void main(String[] args) throws IOException {
        RendererKind renderer = Keyed.parse(RendererKind.class, "renderer", args[0]);
        try (Driver driver = new Driver(renderer, FilmScene.DEFAULT, Files.createTempDirectory("soapfilm"))) {
            DragBenchmark benchmark = new DragBenchmark(driver);
            String name = args[0] + (driver.window.gpu ? " (JavaFX 3D)" : " (software)");

            benchmark.measure(name + ", first drag", View.MINIMAL, 32);
            benchmark.measure(name, View.MINIMAL, 32);
            benchmark.measure(name, View.DIFFERENCE, 32);
            benchmark.measure(name, View.ALL, 32);
            benchmark.measure(name, View.MINIMAL, 128);
            benchmark.measureSliderOfN(name);
        }
        Platform.exit();
    }

    private void measure(String name, View view, int n) {
        driver.load(FilmScene.DEFAULT
                .withSolver(SolverSettings.DEFAULT.withN(n))
                .withDisplay(display -> display.view = view));
        Point2D start = Driver.centre(Driver.find("handle-B"));
        double radius = view == View.ALL ? 30 : 70;
        Driver.run(() -> {
            latencies.clear();
            frames = 0;
        });
        double wait = drag(time -> start.add(radius * Math.sin(5 * time), radius * (1 - Math.cos(5 * time))));
        List<Double> work = Driver.get(() -> latencies.stream().sorted().toList());
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %d | %.0f | %.1f | %.1f | %.0f |%n",
                name,
                view.key(),
                n,
                Driver.get(() -> frames) / (double) SECONDS,
                work.get(work.size() / 2),
                work.get(work.size() * 95 / 100),
                wait);
    }

    private void measureSliderOfN(String name) {
        Node slider = Driver.find("n");
        Point2D middle = Driver.centre(slider);
        double reach = Driver.get(() -> slider.getLayoutBounds().getWidth()) / 2;
        Point2D thumb = Driver.centre(Driver.get(() -> slider.lookup(".thumb")));
        double wait = drag(time -> time == 0 ? thumb : middle.add(reach * Math.cos(2 * time), 0));
        System.out.printf(Locale.ROOT, "| %s, slider of N | minimal | 4 to 128 | | | | %.0f |%n", name, wait);
    }

    /** Returns the longest wait for the JavaFX thread, from the press to the finished picture. */
    private double drag(DoubleFunction<Point2D> pointer) {
        try (Watchdog watchdog = new Watchdog()) {
            driver.press(pointer.apply(0), MouseButton.PRIMARY);
            long began = System.nanoTime();
            for (double time = 0; time < SECONDS; time = (System.nanoTime() - began) / 1e9) {
                long asked = System.nanoTime();
                driver.move(pointer.apply(time));
                Driver.pause(Math.max(0, EVENT_MILLIS - (System.nanoTime() - asked) / 1_000_000));
            }
            driver.release(MouseButton.PRIMARY);
            driver.settle();
            return watchdog.longestMillis();
        }
    }
}
