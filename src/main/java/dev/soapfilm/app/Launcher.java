package dev.soapfilm.app;

import dev.soapfilm.app.viewport.NodePainter;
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
        inBackground(WarmUp::firstFrame);
        try {
            Platform.startup(() -> {
                inBackground(NodePainter::fontFamily);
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

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "warm-up");
        thread.setDaemon(true);
        thread.start();
    }
}
