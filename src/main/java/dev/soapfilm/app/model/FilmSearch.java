package dev.soapfilm.app.model;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solve.FilmChoice;
import dev.soapfilm.solve.Listeners;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.wire.ConvexShadow;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** Looks for the films of the wire on show, whenever nothing else needs the processor. */
public final class FilmSearch {
    /** Leaves time for the finished picture, and for the next of a run of edits. */
    private static final long DELAY_MILLIS = 400;

    private static final long PAUSE_MILLIS = 50;

    private final Workbench bench;
    private final LatestTask searching;
    private final ReadOnlyObjectWrapper<Films> films = new ReadOnlyObjectWrapper<>(Films.NONE);
    private @Nullable Boundary searched;
    private volatile boolean paused;
    private long dips;
    private FilmChoice lastDip = FilmChoice.USUAL;

    /** How far a search has come. */
    public enum Stage {
        /** The films, if there are any, are those of the shape that the wire had before it moved. */
        STALE,
        SEARCHING,
        FINISHED,
        /** The wire cannot bear a second film, not even a twin, so it is not searched. */
        NEEDLESS
    }

    /** The films that have turned up on a wire, least area first. */
    public record Films(Boundary wire, List<FilmResult> found, Stage stage) {
        static final Films NONE = new Films(Boundary.DEFAULT, List.of(), Stage.NEEDLESS);
    }

    FilmSearch(Workbench bench) {
        this.bench = bench;
        searching = bench.task("films");
        bench.model.watch(FilmScene::boundary, this::forget);
        bench.solver.outcomeProperty().subscribe(this::update);
        bench.solver.progressProperty().subscribe(this::update);
        bench.model.inGestureProperty().subscribe(this::update);
    }

    public ReadOnlyObjectProperty<Films> filmsProperty() {
        return films.getReadOnlyProperty();
    }

    /** The one among those found that is on show, or is congruent to it. */
    public Optional<FilmResult> shown() {
        return bench.solver
                .outcome()
                .film()
                .filter(film -> bench.isAnswered() && films.get().stage() != Stage.STALE)
                .flatMap(film -> films.get().found().stream()
                        .filter(film::isSameFilm)
                        .min(Comparator.comparingDouble(found -> Math.abs(found.area() - film.area()))));
    }

    /** A film with a chart is its wire's usual one, which triangles would only approach. */
    public void show(FilmResult film) {
        bench.model.change(scene -> scene.withFilm(
                film.film().charted().isPresent()
                        ? FilmChoice.USUAL
                        : Solvers.meshed(scene.boundary().network(), film)));
    }

    /** Whether another dip could give anything but the film on show. */
    public boolean canDipAgain() {
        return films.get().stage() != Stage.NEEDLESS || !isUsual();
    }

    /** First brings back the usual film, as after a pop or a snap, and from then on takes whichever a new dip lands on. */
    public void dipAgain() {
        if (!canDipAgain() || bench.model.inGestureProperty().get()) {
            return;
        }
        if (isUsual() || bench.model.scene().solver().film().equals(lastDip)) {
            bench.solver.dipAgain(++dips, film -> lastDip = film);
        } else {
            bench.model.change(scene -> scene.withFilm(FilmChoice.USUAL));
        }
    }

    private boolean isUsual() {
        return bench.model.scene().solver().film().equals(FilmChoice.USUAL);
    }

    /** The list of a wire that only moves stays in its place, so that the picture keeps its size under the pointer. */
    private void forget(Boundary wire) {
        searching.cancel();
        searched = null;
        Films old = films.get();
        boolean dragging = bench.model.inGestureProperty().get();
        boolean moved =
                dragging || wire.network().links().equals(old.wire().network().links());
        if (!(moved && old.stage() == Stage.NEEDLESS)) {
            publish(new Films(old.wire(), moved ? old.found() : List.of(), Stage.STALE));
        }
    }

    private void update() {
        paused = bench.model.inGestureProperty().get()
                || bench.solver.progressProperty().get().running();
        Boundary wire = bench.model.scene().boundary();
        if (!paused && bench.isAnswered() && !wire.equals(searched)) {
            searched = wire;
            searching.submit(ticket -> search(wire, ticket));
        }
        compare();
    }

    private void search(Boundary wire, LatestTask.Ticket ticket) {
        if (!wire.isWire() || bearsOneFilm(wire.network())) {
            ticket.deliver(() -> publish(new Films(wire, List.of(), Stage.NEEDLESS)));
            return;
        }
        ticket.linger(DELAY_MILLIS);
        List<FilmResult> found = new ArrayList<>();
        Consumer<FilmResult> collector = film -> {
            synchronized (found) {
                if (found.stream().noneMatch(film::isSameFilm) && found.add(film) && found.size() > 1) {
                    List<FilmResult> sorted = found.stream()
                            .sorted(Comparator.comparingDouble(FilmResult::area))
                            .toList();
                    ticket.deliver(() -> publish(new Films(wire, sorted, Stage.SEARCHING)));
                }
            }
        };
        try {
            List<FilmResult> all = Solvers.films(
                    wire.network(),
                    SolverChoice.DEFAULT,
                    Listeners.silent(() -> givesWay(ticket)),
                    collector,
                    share -> {});
            ticket.deliver(() -> publish(new Films(wire, all, Stage.FINISHED)));
        } catch (BadInputException unsound) {
            // The solve of the same wire has told the user why.
            ticket.deliver(() -> publish(new Films(wire, List.of(), Stage.NEEDLESS)));
        }
    }

    /** The search's threads ask this between their steps, and are held here during a drag or a solve. */
    private boolean givesWay(LatestTask.Ticket ticket) {
        while (paused) {
            ticket.linger(PAUSE_MILLIS);
        }
        return ticket.isCancelled();
    }

    private static boolean bearsOneFilm(Network wire) {
        List<Loop> loops = wire.loops();
        return wire.edges().isEmpty()
                || wire.quadrilateral().isPresent()
                || (loops.size() == 1 && ConvexShadow.isCastBy(loops.get(0)));
    }

    private void publish(Films changed) {
        films.set(changed);
        compare();
    }

    private void compare() {
        List<FilmResult> found = films.get().found();
        bench.leastFound.set(
                found.size() > 1 && shown().isPresent()
                        ? Optional.of(new Area(found.get(0).area(), found.get(0).errorEstimate()))
                        : Optional.empty());
    }
}
