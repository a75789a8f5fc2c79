package dev.soapfilm.solve;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.solve.dip.Dipping;
import dev.soapfilm.solve.dip.Found;
import dev.soapfilm.solve.sheets.MeshFilms;
import dev.soapfilm.solve.sheets.StartingMeshes;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Does what soap does on any wire: takes one of its films, follows that as the wire moves, and pops and blows it. */
record SoapSolver(SolverChoice choice) implements WireSolver {
    @Override
    public FilmResult solve(Network wire, @Nullable FilmResult nearby, FilmListener listener) {
        FilmChoice film = choice.film();
        if (nearby != null && (nearby.isFollowedOnTriangles() || film.equals(FilmChoice.USUAL))) {
            Optional<FilmResult> followed = follow(wire, nearby, listener);
            if (followed.isPresent()) {
                return followed.get();
            }
        }
        BaseMesh mesh = film.mesh();
        if (mesh != null) {
            return new Settling(wire, choice, listener).of(mesh, film.actions());
        }
        return act(wire, film.rank() == 0 ? usual(wire, listener) : ranked(wire, listener), listener);
    }

    /** A likely film, or the one on show after a frame's worth of relaxing. It is neither refined nor tested. */
    FilmResult preview(Network wire, @Nullable FilmResult nearby, FilmListener listener, Consumer<BaseMesh> rounds) {
        FilmResult film = glance(wire, nearby, listener, rounds);
        for (FilmChoice.Action action : nearby == null ? choice.film().actions() : List.<FilmChoice.Action>of()) {
            film = Settling.after(wire, Settling.meshOf(wire, film), action, listener, Dipping.UNWATCHED)
                    .map(mesh -> MeshFilms.preview(wire, mesh))
                    .orElse(film);
        }
        return film;
    }

    private FilmResult glance(
            Network wire, @Nullable FilmResult nearby, FilmListener listener, Consumer<BaseMesh> rounds) {
        Optional<BaseMesh> mesh =
                carried(wire, nearby).or(() -> Optional.ofNullable(choice.film().mesh()));
        KnownFilm known = new KnownFilm(wire, choice.n(), listener);
        if (mesh.isEmpty() && (nearby != null || !known.windsTwice())) {
            Optional<FilmResult> smooth = known.inPolynomials(nearby);
            if (smooth.filter(film -> film.isSoapLike() || (nearby == null && film.isDiscs()))
                    .isPresent()) {
                return smooth.get();
            }
            mesh = smooth.filter(film -> nearby != null && (film.converged() || film.isDiscs()))
                    .map(film -> Settling.meshOf(wire, film))
                    .or(() -> wire.isUsualFrame() ? StartingMeshes.ofFrame(wire) : Optional.empty());
        }
        return mesh.flatMap(start -> Dipping.follow(wire, start, listener))
                .or(() -> Dipping.first(wire, listener, rounds))
                .map(base -> MeshFilms.preview(wire, base))
                .orElseGet(() -> MeshFilms.restless(wire, BaseMesh.EMPTY));
    }

    /** The distinct stable films that are found, least area first, each after the choice's pops and bubbles. */
    List<FilmResult> films(Network wire, FilmListener listener, Consumer<FilmResult> found, DoubleConsumer progress) {
        return distinct(dips(wire, listener, found, progress).stream()
                .map(film -> act(wire, film, listener))
                .filter(FilmResult::converged));
    }

    private List<FilmResult> dips(
            Network wire, FilmListener listener, Consumer<FilmResult> found, DoubleConsumer progress) {
        Optional<FilmResult> known =
                new KnownFilm(wire, choice.n(), listener).find().filter(FilmResult::isSoapLike);
        known.ifPresent(found);
        List<Found> dipped =
                Dipping.films(wire, choice.n(), listener, film -> found.accept(MeshFilms.of(wire, film)), progress);
        return distinct(Stream.concat(known.stream(), dipped.stream().map(film -> MeshFilms.of(wire, film))));
    }

    /** The first of those that are the same film stays. */
    private static List<FilmResult> distinct(Stream<FilmResult> films) {
        List<FilmResult> kept = new ArrayList<>();
        films.forEach(film -> {
            if (kept.stream().noneMatch(film::isSameFilm)) {
                kept.add(film);
            }
        });
        return kept.stream()
                .sorted(Comparator.comparingDouble(FilmResult::area))
                .toList();
    }

    private FilmResult ranked(Network wire, FilmListener listener) {
        List<FilmResult> films = dips(wire, listener, film -> {}, share -> {});
        int rank = choice.film().rank();
        if (rank > films.size()) {
            throw new BadInputException("There is no film " + rank + ": " + films.size()
                    + (films.size() == 1 ? " was" : " were") + " found on this wire.");
        }
        return films.get(rank - 1);
    }

    /** The film of the known shape if soap could make it, and otherwise the least found. */
    private FilmResult usual(Network wire, FilmListener listener) {
        Optional<FilmResult> known = new KnownFilm(wire, choice.n(), listener).find();
        if (known.filter(film -> film.isSoapLike() || film.snapped()).isPresent()) {
            return known.get();
        }
        Optional<FilmResult> least = Dipping.least(wire, choice.n(), listener).map(film -> MeshFilms.of(wire, film));
        // Where a tube's neck has closed and dipping finds no better, the answer is that there are only the discs.
        return known.filter(film -> film.isDiscs() && least.stream().allMatch(film::isSameFilm))
                .or(() -> least)
                .or(() -> known.filter(film -> !film.converged()))
                .orElseGet(() -> MeshFilms.restless(wire, BaseMesh.EMPTY));
    }

    /** Empty if the film on show is lost on the way. */
    private Optional<FilmResult> follow(Network wire, FilmResult nearby, FilmListener listener) {
        Optional<BaseMesh> mesh = carried(wire, nearby);
        if (mesh.isEmpty()) {
            KnownFilm known = new KnownFilm(wire, choice.n(), listener);
            Optional<FilmResult> smooth =
                    known.inPolynomials(nearby).filter(film -> film.converged() || film.isDiscs());
            // Any other film than a fresh solve's needs triangles, since only those can be kept in a scene.
            if (smooth.filter(film -> film.isSoapLike()
                            && known.find().filter(film::isSameFilm).isPresent())
                    .isPresent()) {
                return smooth;
            }
            mesh = smooth.map(film -> Settling.meshOf(wire, film));
        }
        return mesh.map(start -> new Settling(wire, choice, listener).of(start, List.of()))
                .filter(film -> film.converged() || film.snapped());
    }

    private FilmResult act(Network wire, FilmResult film, FilmListener listener) {
        List<FilmChoice.Action> actions = choice.film().actions();
        return actions.isEmpty() || !(film.converged() || film.isDiscs())
                ? film
                : new Settling(wire, choice, listener).of(Settling.meshOf(wire, film), actions);
    }

    /** The triangles of the film on show; empty if it is followed by polynomials. */
    private Optional<BaseMesh> carried(Network wire, @Nullable FilmResult nearby) {
        return Optional.ofNullable(nearby)
                .filter(known -> known.isFollowedOnTriangles()
                        && (known.film().baseMesh().isPresent() || known.snapped()))
                .map(known -> withVolumes(Settling.meshOf(wire, known)));
    }

    /** A film on show takes the volumes that the choice has now, as when a bubble's slider is dragged. */
    private BaseMesh withVolumes(BaseMesh mesh) {
        List<Double> volumes = choice.film().volumes();
        BaseMesh changed = mesh;
        for (int k = 0; k < volumes.size() && volumes.size() == mesh.bubbles().size(); k++) {
            changed = changed.withVolume(k, volumes.get(k));
        }
        return changed;
    }
}
