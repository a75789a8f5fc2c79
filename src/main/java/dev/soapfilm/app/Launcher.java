package dev.soapfilm.app;

import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Study;
import dev.soapfilm.figure.Theme;
import dev.soapfilm.raster.Rasteriser;
import dev.soapfilm.scene.FilmScene;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Starts JavaFX, after setting the properties that it reads only once. */
public final class Launcher {
    /** Held here because a logger that nobody refers to is collected, and its filter with it. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    /** Returns when the window is closed, or at once with false if there is no display. */
    public static boolean open(Startup startup) {
        prepare(startup.renderer());
        CountDownLatch closed = new CountDownLatch(1);
        AtomicReference<RuntimeException> failure = new AtomicReference<>();
        warmUp(startup.scene());
        try {
            Platform.startup(() -> {
                try {
                    new MainWindow(new Stage(), startup, closed::countDown).show();
                } catch (RuntimeException e) {
                    failure.set(e);
                    closed.countDown();
                }
            });
            closed.await();
        } catch (UnsupportedOperationException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        RuntimeException problem = failure.get();
        if (problem != null) {
            throw problem;
        }
        return true;
    }

    /** Must run before JavaFX starts. */
    public static void prepare(RendererKind renderer) {
        JAVAFX_LOG.setFilter(entry -> !String.valueOf(entry.getMessage()).contains("Unsupported JavaFX configuration"));
        System.setProperty("prism.lcdtext", "false");
        if (renderer == RendererKind.GPU) {
            // Without this, JavaFX shuns drivers that it does not know, software OpenGL among them.
            System.setProperty("prism.forceGPU", "true");
        } else if (renderer == RendererKind.SOFTWARE) {
            System.setProperty("prism.order", "sw");
        }
    }

    /** Loads the solver's classes and tables on another core while the toolkit starts. */
    private static void warmUp(FilmScene scene) {
        Thread thread = new Thread(
                () -> {
                    Study study = Study.solve(FilmScene.DEFAULT);
                    Figure figure = Figure.of(
                            study, scene.display().edit(display -> display.periodic = 0), Theme.LIGHT, Figure.DRAFT);
                    new Rasteriser(Layout.of(figure, FilmScene.DEFAULT.camera(), 400, 400, 1, ""), 1, 1)
                            .draw(new int[400 * 400], 0, 1);
                },
                "warm-up");
        thread.setDaemon(true);
        thread.start();
    }
}
