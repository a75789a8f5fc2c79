package dev.soapfilm.app.model;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Outcome;
import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solve.sheets.MeshFilms;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import javafx.application.Platform;

/** Shows the films that stand in for a finished one. It is called on the solver's thread. */
final class Previews {
    /** A film relaxes in a few dozen rounds, which would pass too quickly to be seen. */
    private static final int PACED_FRAMES = 24;

    private static final long FRAME_MILLIS = 30;
    private static final long GLIMPSE_MILLIS = 150;

    private final Consumer<Outcome> outcomes;
    private volatile Consumer<Analysis> listener = analysis -> {};

    /** The outcomes are handed over on the JavaFX thread. */
    Previews(Consumer<Outcome> outcomes) {
        this.outcomes = outcomes;
    }

    void setListener(Consumer<Analysis> listener) {
        this.listener = listener;
    }

    void show(FilmScene scene, FilmResult film, double millis) {
        Analysis analysis = new Analysis(scene.boundary(), scene.solver(), film, null);
        // The picture need not wait for the read-outs.
        listener.accept(analysis);
        Outcome outcome =
                Outcome.of(scene, analysis, Solvers.previewN(scene.boundary().network(), scene.solver()), millis);
        Platform.runLater(() -> outcomes.accept(outcome));
    }

    /** Shows the frames of a relaxing film, the first of them slowly enough to be followed by eye. */
    Consumer<FilmResult> paced(FilmScene scene, LatestTask.Ticket ticket) {
        AtomicInteger frames = new AtomicInteger();
        return frame -> {
            show(scene, frame, 0);
            ticket.linger(frames.incrementAndGet() < PACED_FRAMES ? FRAME_MILLIS : 0);
        };
    }

    /** Shows now and then how far a long dip has come, so that a new wire is never kept waiting for a film. */
    Consumer<BaseMesh> glimpses(FilmScene scene) {
        AtomicLong last = new AtomicLong(System.nanoTime());
        return mesh -> {
            if (System.nanoTime() - last.get() > TimeUnit.MILLISECONDS.toNanos(GLIMPSE_MILLIS)) {
                show(scene, MeshFilms.preview(scene.boundary().network(), mesh), 0);
                last.set(System.nanoTime());
            }
        };
    }
}
