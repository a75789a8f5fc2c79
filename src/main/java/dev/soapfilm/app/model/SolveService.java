package dev.soapfilm.app.model;

import dev.soapfilm.Soapfilm;
import dev.soapfilm.Solvers;
import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Outcome;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolveListener;
import dev.soapfilm.solver.Solver;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.solver.Step;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** Keeps an outcome in step with the scene: a quick preview where needed, the requested solve, then the exact one. */
public final class SolveService implements AutoCloseable {
    private static final int PREVIEW_N = 12;

    private final SceneModel model;
    private final LatestTask solving = new LatestTask("solver");
    private final LatestTask checking = new LatestTask("exact solver");
    private final ReadOnlyObjectWrapper<Outcome> outcome;
    private final ReadOnlyObjectWrapper<Progress> progress = new ReadOnlyObjectWrapper<>(Progress.IDLE);
    private Boundary requested;
    private volatile boolean previewOnly;
    private volatile Consumer<Analysis> previewListener = analysis -> {};

    /** The last preview, which is the next one's start; only the solver's thread touches it. */
    private @Nullable Solution nearby;

    /** What the solver's thread is doing, with its latest step while it runs. */
    public record Progress(boolean running, boolean cancelled, @Nullable Step step) {
        static final Progress IDLE = new Progress(false, false, null);
    }

    public SolveService(SceneModel model) {
        this.model = model;
        requested = model.scene().boundary();
        outcome = new ReadOnlyObjectWrapper<>(Outcome.placeholder(model.scene()));
        model.watch(scene -> List.of(scene.boundary(), scene.solver()), changed -> solve());
        model.inGestureProperty().addListener((property, was, dragging) -> {
            if (!dragging && previewOnly) {
                solve();
            }
        });
    }

    public Outcome outcome() {
        return outcome.get();
    }

    public ReadOnlyObjectProperty<Outcome> outcomeProperty() {
        return outcome.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Progress> progressProperty() {
        return progress.getReadOnlyProperty();
    }

    /** Hears of each preview on the solver's thread, ahead of the JavaFX thread, which may be busy with a frame. */
    public void setPreviewListener(Consumer<Analysis> listener) {
        previewListener = listener;
    }

    public void solve() {
        FilmScene scene = model.scene();
        previewOnly = model.inGestureProperty().get()
                && (previewOnly || !scene.boundary().equals(requested));
        requested = scene.boundary();
        boolean slow = Solvers.traits(scene.solver()).slow();
        boolean full = !previewOnly;
        boolean preview = previewOnly
                || (slow
                        && (outcome().analysis().solution() == null
                                || !outcome().analysis().boundary().equals(requested)));
        checking.cancel();
        progress.set(full ? new Progress(true, false, null) : Progress.IDLE);
        solving.submit(ticket -> {
            try {
                if (preview) {
                    preview(scene, ticket);
                }
                if (full) {
                    solveFully(scene, ticket);
                }
            } catch (BadInputException e) {
                Platform.runLater(() -> outcome.set(Outcome.refused(scene, e.getMessage())));
            } finally {
                ticket.deliver(() -> progress.set(Progress.IDLE));
            }
        });
    }

    public void cancel() {
        if (progress.get().running()) {
            solving.cancel();
            progress.set(new Progress(false, true, null));
        }
    }

    /** During a drag it is finished and shown even if a newer request waits, or a quick drag would never see a surface. */
    private void preview(FilmScene scene, LatestTask.Ticket ticket) {
        SolveListener listener = listener(step -> {}, () -> ticket.isCancelled() && !previewOnly);
        long start = System.nanoTime();
        int n = Math.min(PREVIEW_N, scene.solver().n());
        Solver solver = Soapfilm.solver(SolverSettings.DEFAULT.withN(n));
        Quadrilateral wire = scene.boundary().quadrilateral();
        Solution solution = nearby == null ? solver.solve(wire, listener) : solver.solveFrom(nearby, wire, listener);
        nearby = solution;
        Outcome result = Outcome.of(scene, solution, n, (System.nanoTime() - start) / 1e6);
        previewListener.accept(result.analysis());
        Platform.runLater(() -> outcome.set(result));
    }

    private void solveFully(FilmScene scene, LatestTask.Ticket ticket) {
        long start = System.nanoTime();
        Solution solution = Soapfilm.solver(scene.solver())
                .solve(
                        scene.boundary().quadrilateral(),
                        listener(
                                step -> ticket.deliver(() -> progress.set(new Progress(true, false, step))),
                                ticket::isCancelled));
        Outcome result = Outcome.of(scene, solution, 0, (System.nanoTime() - start) / 1e6);
        ticket.deliver(() -> {
            outcome.set(result);
            checking.submit(check -> {
                Solution exact = result.analysis().traits().exact()
                        ? solution
                        : Solvers.exact().solve(scene.boundary().quadrilateral(), check);
                check.deliver(() -> outcome.set(result.withExact(exact)));
            });
        });
    }

    private static SolveListener listener(Consumer<Step> steps, BooleanSupplier cancelled) {
        return new SolveListener() {
            @Override
            public void onStep(Step step) {
                steps.accept(step);
            }

            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }

    @Override
    public void close() {
        previewOnly = false;
        solving.close();
        checking.close();
    }
}
