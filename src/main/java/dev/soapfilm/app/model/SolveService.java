package dev.soapfilm.app.model;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Outcome;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.FilmChoice;
import dev.soapfilm.solve.Listeners;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** Keeps an outcome in step with the scene: a quick preview where needed, the requested solve, then the exact one. */
public final class SolveService implements AutoCloseable {
    private final SceneModel model;
    private final LatestTask solving = new LatestTask("solver");
    private final LatestTask checking = new LatestTask("exact solver");
    private final ReadOnlyObjectWrapper<Outcome> outcome;
    private final ReadOnlyObjectWrapper<Progress> progress = new ReadOnlyObjectWrapper<>(Progress.IDLE);
    private FilmScene requested;
    private boolean pinning;
    private volatile boolean previewOnly;
    private final Previews previews;

    /** What the edit that is being made does to the film on show, which is then seen relaxing. */
    private FilmChoice.@Nullable Action acting;

    /** Each run of requests that follow one film has its own trail, so that a dropped request leaves no wrong film to follow. */
    private Trail trail = new Trail();

    /** The last solution, which is where the next one starts; only the solver's thread touches it. */
    private static final class Trail {
        private @Nullable FilmResult last;
    }

    /** What the solver's thread is doing, with its latest step while it runs, or -1 before the first. */
    public record Progress(boolean running, boolean cancelled, int step, double residual) {
        static final Progress IDLE = new Progress(false, false, -1, 1);
    }

    public SolveService(SceneModel model) {
        this.model = model;
        requested = model.scene();
        outcome = new ReadOnlyObjectWrapper<>(Outcome.placeholder(model.scene()));
        previews = new Previews(outcome::set);
        model.watch(scene -> List.of(scene.boundary(), scene.solver()), changed -> {
            if (!pinning) {
                solve();
            }
        });
        model.watch(Analysis::needsReference, needed -> {
            if (needed
                    && outcome().answers(model.scene())
                    && outcome().analysis().reference() == null) {
                check(outcome().awaitingReference());
            }
        });
        model.inGestureProperty().addListener((property, was, dragging) -> {
            if (!dragging && previewOnly) {
                // A scene that is saved before the full solve ends must lead to the same film.
                pin(outcome().analysis());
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
        previews.setListener(listener);
    }

    public void solve() {
        FilmScene scene = model.scene();
        Network wire = scene.boundary().network();
        FilmChoice film = scene.solver().film();
        boolean dragging = model.inGestureProperty().get();
        boolean unmoved = scene.boundary().equals(requested.boundary())
                && film.equals(requested.solver().film());
        boolean sameFilm = wire.links().equals(requested.boundary().network().links())
                && film.volumes().size() == requested.solver().film().volumes().size();
        // Of a wire's several films, the one on show is followed as the wire moves, and by Newton as N changes.
        boolean follows = sameFilm
                && (previewOnly
                        || (unmoved ? scene.solver().method() == Algorithm.NEWTON : dragging || model.isFollowing()));
        previewOnly = dragging && (previewOnly || !unmoved);
        requested = scene;
        boolean full = !previewOnly;
        FilmChoice.Action action = acting;
        Analysis shown = outcome().analysis();
        boolean preview = previewOnly
                || (Solvers.traits(wire, scene.solver()).slow()
                        && (shown.solution() == null
                                || !shown.boundary().equals(scene.boundary())
                                || (!follows && !shown.solver().film().equals(film))));
        trail = follows ? trail : new Trail();
        Trail own = trail;
        checking.cancel();
        progress.set(full ? new Progress(true, false, -1, 1) : Progress.IDLE);
        solving.submit(ticket -> {
            try {
                if (action != null
                        && full
                        && shown.solution() != null
                        && shown.boundary().equals(scene.boundary())) {
                    Solvers.act(
                            wire,
                            shown.solution(),
                            action,
                            Listeners.silent(ticket::isCancelled),
                            previews.paced(scene, ticket).andThen(frame -> own.last = frame));
                } else if (preview) {
                    preview(scene, own, ticket);
                }
                if (full) {
                    solveFully(scene, own, follows, action != null, ticket);
                }
            } catch (BadInputException e) {
                ticket.deliver(() -> outcome.set(Outcome.refused(scene, e.getMessage())));
            } finally {
                ticket.deliver(() -> progress.set(Progress.IDLE));
            }
        });
    }

    /** Pops or blows the film on show, as an edit of the scene. */
    public void act(FilmChoice.Action action) {
        FilmScene scene = model.scene();
        Analysis shown = outcome().analysis();
        // Until something of the last edit is on show, the scene knows better than the screen which film is meant.
        FilmChoice before = shown.solution() != null
                        && shown.boundary().equals(scene.boundary())
                        && shown.solver().equals(scene.solver())
                ? Solvers.meshed(scene.boundary().network(), shown.solution())
                : scene.solver().film();
        acting = action;
        try {
            model.change(current -> current.withFilm(before.then(action)));
        } finally {
            acting = null;
        }
    }

    /** Shows a new dip as it relaxes, tells where it has landed, and makes that film the scene's. */
    void dipAgain(long seed, Consumer<FilmChoice> onLanding) {
        FilmScene scene = model.scene();
        checking.cancel();
        progress.set(new Progress(true, false, -1, 1));
        solving.submit(ticket -> {
            FilmChoice film = dipped(scene, seed, ticket);
            ticket.deliver(() -> {
                onLanding.accept(film);
                if (film.equals(model.scene().solver().film())) {
                    solve();
                } else {
                    model.change(current -> current.withFilm(film));
                }
            });
        });
    }

    /** The scene keeps its film if the dip gives none, and solving it again then says what is wrong. */
    private FilmChoice dipped(FilmScene scene, long seed, LatestTask.Ticket ticket) {
        try {
            return Solvers.dipAgain(
                            scene.boundary().network(),
                            seed,
                            Listeners.silent(ticket::isCancelled),
                            previews.paced(scene, ticket))
                    .orElse(scene.solver().film());
        } catch (BadInputException unsound) {
            return scene.solver().film();
        }
    }

    public void cancel() {
        if (progress.get().running()) {
            solving.cancel();
            progress.set(new Progress(false, true, -1, 1));
        }
    }

    /** During a drag it is finished and shown even if a newer request waits, or a quick drag would never see a surface. */
    private void preview(FilmScene scene, Trail own, LatestTask.Ticket ticket) {
        FilmListener listener = Listeners.silent(() -> ticket.isCancelled() && !previewOnly);
        long start = System.nanoTime();
        FilmResult solution = Solvers.preview(
                scene.boundary().network(), scene.solver(), own.last, listener, previews.glimpses(scene));
        own.last = solution;
        previews.show(scene, solution, (System.nanoTime() - start) / 1e6);
    }

    private void solveFully(FilmScene scene, Trail own, boolean followed, boolean acted, LatestTask.Ticket ticket) {
        long start = System.nanoTime();
        SolverChoice choice = scene.solver();
        // The methods that have one start of their own begin there, so that their replay does.
        boolean bearsSeveral = !choice.film().equals(FilmChoice.USUAL)
                || (!Solvers.hasExactSolution(scene.boundary().network())
                        && (choice.method() == Algorithm.NEWTON || choice.method() == Algorithm.AUTO));
        FilmResult solution = Analysis.solve(
                scene.boundary(),
                choice,
                followed && bearsSeveral ? own.last : null,
                Listeners.of(
                        (step, residual) ->
                                ticket.deliver(() -> progress.set(new Progress(true, false, step, residual))),
                        ticket::isCancelled));
        own.last = solution;
        double millis = (System.nanoTime() - start) / 1e6;
        Analysis analysis = new Analysis(scene.boundary(), choice, solution, null);
        // A pop stays in the choice for its replay, unless a lost bubble would keep its slider, or the film has a
        // chart and so no triangles of its own for a drag to start from.
        boolean outgrown = acted
                && (solution.film().bubbles().size() != choice.film().volumes().size()
                        || solution.film().charted().isPresent());
        FilmScene answered = (followed || outgrown) && solution.converged() ? scene.withFilm(analysis.pinned()) : scene;
        Outcome result = Outcome.of(answered, solution, 0, millis);
        ticket.deliver(() -> {
            pin(answered.solver().film());
            check(Analysis.needsReference(model.scene()) ? result.awaitingReference() : result);
        });
    }

    private void pin(Analysis shown) {
        FilmResult solution = shown.solution();
        if (solution != null
                && solution.converged()
                && shown.boundary()
                        .network()
                        .links()
                        .equals(requested.boundary().network().links())
                && shown.solver().equals(requested.solver())) {
            pin(shown.pinned());
        }
    }

    /** Puts the film that was reached into the scene, so that Undo and a saved file return to it, and does not solve again. */
    private void pin(FilmChoice film) {
        if (!film.equals(model.scene().solver().film())) {
            pinning = true;
            try {
                model.pin(film);
            } finally {
                pinning = false;
            }
            requested = model.scene();
        }
    }

    /** Shows the result, and then its reference solution if that is awaited. */
    private void check(Outcome result) {
        Analysis analysis = result.analysis();
        FilmResult solution = analysis.solution();
        if (solution != null) {
            outcome.set(result);
        }
        if (solution != null && result.exactPending()) {
            checking.submit(ticket -> {
                FilmResult reference = Solvers.reference(
                        analysis.boundary().network(),
                        analysis.solver(),
                        solution,
                        Listeners.silent(ticket::isCancelled));
                ticket.deliver(() -> outcome.set(result.withReference(reference)));
            });
        }
    }

    @Override
    public void close() {
        previewOnly = false;
        solving.close();
        checking.close();
    }
}
