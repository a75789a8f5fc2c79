package dev.soapfilm.app;

import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.View;
import dev.soapfilm.scene.part.CornerPart;
import dev.soapfilm.solve.periodic.Crystal;
import dev.soapfilm.solver.SolverSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;

/**
 * Drags a corner in circles in the real window, and times what follows. The arguments are the renderer, and then the starts of
 * the names of the rows to run, or none for all. -Devent.millis sets the pace of the mouse.
 */
public final class DragBenchmark {
    private static final int SECONDS = 6;
    private static final int EVENT_MILLIS = Integer.getInteger("event.millis", 16);

    private final Driver driver;
    private final List<String> rows;
    private final Map<List<List<Vec3>>, Long> moved = new HashMap<>();
    private final List<Double> latencies = new ArrayList<>();

    private boolean newFrame;
    private boolean orbiting;
    private int frames;
    private long firstFrame;
    private double restMillis;

    private DragBenchmark(Driver driver, List<String> rows) {
        this.rows = rows;
        this.driver = driver;
        Driver.run(() -> {
            driver.bench.model.watch(
                    FilmScene::boundary,
                    boundary -> moved.put(boundary.wireframe().wires(), System.nanoTime()));
            driver.window.viewport.setFrameListener((layout, figureReady) -> {
                Long since = moved.remove(layout.figure().wireframe().wires());
                newFrame |= since != null || orbiting;
                if (since != null) {
                    firstFrame = firstFrame == 0 ? System.nanoTime() : firstFrame;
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
            // The window rehearses a drag while its user reads the screen.
            Driver.pause(2000);
            DragBenchmark benchmark = new DragBenchmark(driver, List.of(args).subList(1, args.length));
            String name = args[0] + (driver.window.gpu ? " (JavaFX 3D)" : " (software)");

            // First, while the code that dips a wire is as cold as a user would find it.
            Stream.of(Preset.OCTAHEDRON, Preset.CUBIC_BUBBLE, Preset.TREFOIL, Preset.DODECAHEDRON, Preset.ICOSAHEDRON)
                    .forEach(preset -> benchmark.measureFirstFilm(name, preset));
            benchmark.measure(name, "film, first drag", FilmScene.DEFAULT, "B");
            benchmark.measure(name, "film", FilmScene.DEFAULT, "B");
            benchmark.measure(name, "soap", FilmScene.DEFAULT.withDisplay(display -> display.look = Look.SOAP), "B");
            for (View view : List.of(View.DIFFERENCE, View.ALL)) {
                benchmark.measure(
                        name,
                        view.key(),
                        FilmScene.DEFAULT
                                .withDisplay(display -> display.view = view)
                                .facing(),
                        "B");
            }
            benchmark.measure(
                    name, "film, N = 128", FilmScene.DEFAULT.withSolver(SolverSettings.DEFAULT.withN(128)), "B");
            benchmark.measureSliderOfN(name);
            Boundary octagon = Boundary.of(CornerPart.of(IntStream.range(0, 8)
                    .mapToObj(k -> new Vec3(Math.cos(k * Math.PI / 4), Math.sin(k * Math.PI / 4), 0.6 * (k % 2)))
                    .toList()));
            // The first drag of each kind of boundary runs while Java is still compiling its solver.
            for (String drag : List.of(", first drag", "")) {
                benchmark.measure(
                        name,
                        "octagon" + drag,
                        FilmScene.DEFAULT.withBoundary(octagon).facing(),
                        "B");
                benchmark.measure(name, "two rings" + drag, Preset.CATENOID.scene(), "2");
                benchmark.measure(name, "whole tetrahedron" + drag, Preset.TETRAHEDRON.scene(), "B");
                benchmark.measure(name, "whole cube" + drag, Preset.CUBE.scene(), "B");
                benchmark.measure(name, "octahedron" + drag, Preset.OCTAHEDRON.scene(), "B");
                benchmark.measure(name, "cubic bubble" + drag, Preset.CUBIC_BUBBLE.scene(), "B");
            }
            benchmark.measure(
                    name,
                    "whole cube as soap",
                    Preset.CUBE.scene().withDisplay(display -> display.look = Look.SOAP),
                    "B");
            benchmark.measureOrbit(name);
        }
        Platform.exit();
    }

    private boolean isWanted(String row) {
        return rows.isEmpty() || rows.stream().anyMatch(row::startsWith);
    }

    /** From the choice in the gallery to the first frame with a film on the new wire, which is given as the resting frame. */
    private void measureFirstFilm(String name, Preset preset) {
        if (!isWanted("first film")) {
            return;
        }
        driver.load(FilmScene.DEFAULT);
        long chosen = Driver.get(() -> {
            firstFrame = 0;
            driver.bench.model.loadInBackground(preset::galleryScene);
            return System.nanoTime();
        });
        Driver.await("the first film", () -> firstFrame != 0);
        System.out.printf(
                Locale.ROOT,
                "| %s | first film, %s | | | | | %.0f |%n",
                name,
                preset.key(),
                (Driver.get(() -> firstFrame) - chosen) / 1e6);
    }

    private void measure(String name, String what, FilmScene scene, String handle) {
        if (!isWanted(what)) {
            return;
        }
        driver.load(scene);
        Point2D start = Driver.centre(Driver.find("handle-" + handle));
        double radius = scene.display().view() == View.ALL
                        || !scene.boundary().network().quadrilateral().isPresent()
                ? 25
                : 60;
        Driver.run(() -> {
            latencies.clear();
            frames = 0;
        });
        double wait = drag(time -> start.add(radius * Math.sin(5 * time), radius * (1 - Math.cos(5 * time))));
        List<Double> work = Driver.get(() -> latencies.stream().sorted().toList());
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.0f | %.1f | %.1f | %.0f | %.0f |%n",
                name,
                what,
                Driver.get(() -> frames) / (double) SECONDS,
                work.get(work.size() / 2),
                work.get(work.size() * 95 / 100),
                wait,
                restMillis);
    }

    private void measureOrbit(String name) {
        if (!isWanted("orbiting")) {
            return;
        }
        driver.load(
                FilmScene.DEFAULT.withBoundary(Boundary.of(Crystal.GYROID, 3)).facing());
        Point2D start = Driver.centre(driver.window.viewport);
        Driver.run(() -> {
            orbiting = true;
            frames = 0;
        });
        double wait = drag(time -> start.add(60 * Math.sin(5 * time), 30 * (1 - Math.cos(5 * time))));
        System.out.printf(
                Locale.ROOT,
                "| %s | orbiting 27 cells | %.0f | | | %.0f | %.0f |%n",
                name,
                Driver.get(() -> frames) / (double) SECONDS,
                wait,
                restMillis);
    }

    private void measureSliderOfN(String name) {
        if (!isWanted("slider")) {
            return;
        }
        driver.load(FilmScene.DEFAULT);
        Node slider = Driver.find("n");
        Point2D middle = Driver.centre(slider);
        double reach = Driver.get(() -> slider.getLayoutBounds().getWidth()) / 2;
        Point2D thumb = Driver.centre(Driver.get(() -> slider.lookup(".thumb")));
        double wait = drag(time -> time == 0 ? thumb : middle.add(reach * Math.cos(2 * time), 0));
        System.out.printf(Locale.ROOT, "| %s | the slider of N, from 4 to 128 | | | | %.0f | |%n", name, wait);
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
            long released = System.nanoTime();
            driver.release(MouseButton.PRIMARY);
            Driver.await("the resting frame", driver.window.viewport::isSettled);
            restMillis = (System.nanoTime() - released) / 1e6;
            driver.settle();
            return watchdog.longestMillis();
        }
    }
}
