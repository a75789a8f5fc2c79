package dev.soapfilm.solve;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Stability;
import dev.soapfilm.film.Topology;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.solve.dip.Dipping;
import dev.soapfilm.solve.dip.Found;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solve.sheets.MeshFilms;
import dev.soapfilm.solve.sheets.MeshSolver;
import dev.soapfilm.solve.sheets.StartingMeshes;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.Turns;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Does what soap does on any wire: takes one of its films, follows that as the wire moves, and pops and blows it. Where
 * polynomials find the same film as the triangles, theirs is given, for its digits and its chart.
 */
final class SoapSolver implements WireSolver {
    /** Past this share of the area, polynomials of the usual degree have not resolved the wire. */
    private static final double VAGUE = 1e-4;

    private static final int FEW_TRIANGLES = 60;

    private final SolverChoice choice;

    SoapSolver(SolverChoice choice) {
        this.choice = choice;
    }

    @Override
    public FilmResult solve(Network wire, @Nullable FilmResult nearby, FilmListener listener) {
        FilmChoice film = choice.film();
        if (nearby != null && (nearby.film().charted().isEmpty() || film.equals(FilmChoice.USUAL))) {
            Optional<FilmResult> followed = follow(wire, nearby, listener);
            if (followed.isPresent()) {
                return followed.get();
            }
        }
        BaseMesh mesh = film.mesh();
        if (mesh != null) {
            return settle(wire, mesh, film.actions(), listener);
        }
        return act(wire, film.rank() == 0 ? usual(wire, listener) : ranked(wire, listener), listener);
    }

    /** The usual film, or the one on show after a frame's worth of relaxing. It is neither refined nor tested. */
    FilmResult preview(Network wire, @Nullable FilmResult nearby, FilmListener listener, Consumer<BaseMesh> rounds) {
        FilmResult film = glance(wire, nearby, listener, rounds);
        for (FilmChoice.Action action : nearby == null ? choice.film().actions() : List.<FilmChoice.Action>of()) {
            film = after(wire, meshOf(wire, film), action, listener, Dipping.UNWATCHED)
                    .map(mesh -> MeshFilms.preview(wire, mesh))
                    .orElse(film);
        }
        return film;
    }

    private FilmResult glance(
            Network wire, @Nullable FilmResult nearby, FilmListener listener, Consumer<BaseMesh> rounds) {
        BaseMesh mesh = carried(wire, nearby).orElse(choice.film().mesh());
        if (mesh == null && takesPolynomials(wire)) {
            FilmResult smooth = Solvers.polynomials(wire, choice.n()).solve(wire, nearby, listener);
            if (isSoapLike(smooth) || (nearby == null && isDiscs(smooth))) {
                return smooth;
            }
            mesh = nearby != null && (smooth.converged() || isDiscs(smooth))
                    ? StartingMeshes.sampled(wire, smooth.film())
                    : null;
        }
        mesh = mesh == null && wire.isUsualFrame()
                ? StartingMeshes.ofFrame(wire).orElse(null)
                : mesh;
        Optional<BaseMesh> moved = Optional.ofNullable(mesh).flatMap(known -> Dipping.follow(wire, known, listener));
        return moved.or(() -> Dipping.first(wire, listener, rounds))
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
        Optional<FilmResult> known = known(wire, listener).filter(SoapSolver::isSoapLike);
        known.ifPresent(found);
        List<Found> dipped =
                Dipping.films(wire, choice.n(), listener, film -> found.accept(result(wire, film)), progress);
        return distinct(Stream.concat(known.stream(), dipped.stream().map(film -> result(wire, film))));
    }

    /** The first of those that are the same film stays. */
    private static List<FilmResult> distinct(Stream<FilmResult> films) {
        List<FilmResult> kept = new ArrayList<>();
        films.forEach(film -> {
            if (kept.stream().noneMatch(other -> film.isSameFilm(other))) {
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
        Optional<FilmResult> known = known(wire, listener);
        if (known.filter(film -> isSoapLike(film) || film.snapped()).isPresent()) {
            return known.get();
        }
        Optional<FilmResult> least = Dipping.least(wire, choice.n(), listener).map(film -> result(wire, film));
        // Where a tube's neck has closed and dipping finds no better, the answer is that there are only the discs.
        boolean onlyDiscs = known.filter(SoapSolver::isDiscs).isPresent()
                && least.filter(film -> !film.isSameFilm(known.get())).isEmpty();
        return onlyDiscs
                ? known.get()
                : least.or(() -> known.filter(film -> !film.converged()))
                        .orElseGet(() -> MeshFilms.restless(wire, BaseMesh.EMPTY));
    }

    /** The film whose shape is known beforehand: a disc on a loop, a tube between two, or a usual frame's pattern. */
    private Optional<FilmResult> known(Network wire, FilmListener listener) {
        if (wire.isUsualFrame()) {
            return Optional.of(
                    Solvers.of(wire, plain(Algorithm.PINKALL_POLTHIER)).solve(wire, null, listener));
        } else if (!takesPolynomials(wire)) {
            return Optional.empty();
        }
        FilmResult smooth = Solvers.polynomials(wire, choice.n()).solve(wire, null, listener);
        if (smooth.snapped() || (smooth.converged() && !(isSoapLike(smooth) && isVague(smooth)))) {
            return Optional.of(smooth);
        }
        Loop first = wire.loops().get(0);
        if (wire.loops().size() == 1 && !smooth.converged() && Math.abs(Turns.aboutAxis(first)) > 1.5) {
            // A disc on a loop that winds twice runs through itself, and is slow to find.
            return Optional.of(smooth);
        }
        FilmResult rough = smooth.converged()
                ? new MeshSolver(StepRule.NEWTON, choice.n()).solve(wire, null, listener)
                : new Collocation(choice.n()).standIn(wire, smooth, listener);
        if (!isSoapLike(rough) || (smooth.converged() && smooth.errorEstimate() < rough.errorEstimate())) {
            return Optional.of(smooth);
        } else if (wire.loops().size() == 1 && Examination.bearsOneDisc(first) && !isVague(rough)) {
            return Optional.of(rough);
        }
        // These triangles cannot rearrange, so soap has the last word: left to settle, they must stay the same film.
        FilmResult settled = settle(wire, meshOf(wire, rough), List.of(), listener);
        boolean stays = settled.converged() && settled.isSameFilm(rough);
        if (!stays) {
            return Optional.of(wire.loops().size() == 1 && Examination.bearsOneDisc(first) ? rough : smooth);
        }
        return Optional.of(isVague(rough) && settled.errorEstimate() < rough.errorEstimate() ? settled : rough);
    }

    private boolean isVague(FilmResult film) {
        return choice.n() >= SolverChoice.DEFAULT.n() && film.errorEstimate() > VAGUE * film.area();
    }

    /** Empty if the film on show is lost on the way. */
    private Optional<FilmResult> follow(Network wire, FilmResult nearby, FilmListener listener) {
        Optional<BaseMesh> mesh = carried(wire, nearby);
        if (mesh.isEmpty() && takesPolynomials(wire)) {
            FilmResult smooth = Solvers.polynomials(wire, choice.n()).solve(wire, nearby, listener);
            if (!smooth.converged() && !isDiscs(smooth)) {
                return Optional.empty();
            } else if (isSoapLike(smooth)
                    && known(wire, listener)
                            .filter(fresh -> fresh.isSameFilm(smooth))
                            .isPresent()) {
                return Optional.of(smooth);
            }
            mesh = Optional.of(StartingMeshes.sampled(wire, smooth.film()));
        }
        return mesh.map(start -> settle(wire, start, List.of(), listener)).filter(FilmResult::converged);
    }

    private FilmResult act(Network wire, FilmResult film, FilmListener listener) {
        List<FilmChoice.Action> actions = choice.film().actions();
        return actions.isEmpty() || !(film.converged() || isDiscs(film))
                ? film
                : settle(wire, meshOf(wire, film), actions, listener);
    }

    /** Lets triangles come to rest on the wire, does each action to them in turn, and refines what is left. */
    private FilmResult settle(Network wire, BaseMesh start, List<FilmChoice.Action> actions, FilmListener listener) {
        List<BaseMesh> rounds = new ArrayList<>();
        BaseMesh mesh = start;
        for (FilmChoice.Action action : actions) {
            Optional<BaseMesh> next = after(wire, mesh, action, listener, rounds::add);
            if (next.isEmpty()) {
                return MeshFilms.restless(wire, mesh);
            }
            mesh = next.get();
        }
        StepRule rule = choice.method() == Algorithm.AUTO
                ? StepRule.NEWTON
                : StepRule.valueOf(choice.method().name());
        BaseMesh last = mesh;
        return Dipping.finish(wire, mesh, choice.n(), rule, listener, rounds::add)
                .map(film -> polished(wire, replaying(wire, rounds, result(wire, film)), listener))
                .orElseGet(() -> MeshFilms.restless(wire, last));
    }

    /** The film at rest after an action; empty if it does not come to rest. */
    static Optional<BaseMesh> after(
            Network wire, BaseMesh mesh, FilmChoice.Action action, FilmListener listener, Consumer<BaseMesh> rounds) {
        return Dipping.settle(wire, mesh, listener, Dipping.UNWATCHED)
                .flatMap(settled -> action instanceof FilmChoice.Blow blow
                        ? Dipping.blow(wire, settled, blow.volume(), blow.at(), listener, rounds)
                        : Dipping.pop(wire, settled, ((FilmChoice.Pop) action).at(), listener, rounds));
    }

    /** Puts the coarse film's relaxing ahead of the steps that refine it. */
    private static FilmResult replaying(Network wire, List<BaseMesh> rounds, FilmResult film) {
        List<FilmResult.Iterate> iterates = new ArrayList<>();
        for (BaseMesh round : rounds) {
            FilmResult coarse = MeshFilms.preview(wire, round);
            double excess = Math.abs(coarse.area() - film.area()) / Math.max(coarse.area(), Double.MIN_NORMAL);
            iterates.add(new FilmResult.Iterate(iterates.size(), Math.sqrt(Math.min(1, excess)), coarse.film()));
        }
        film.iterates()
                .forEach(
                        step -> iterates.add(new FilmResult.Iterate(iterates.size(), step.residual(), step.surface())));
        return film.withIterates(iterates);
    }

    /** The same film in polynomials, if they find it. */
    private FilmResult polished(Network wire, FilmResult film, FilmListener listener) {
        boolean mayMatch = choice.method() == Algorithm.AUTO
                && film.film().topology().equals(Topology.ONE_SHEET)
                && film.film().bubbles().isEmpty()
                && takesPolynomials(wire);
        return !mayMatch
                ? film
                : Optional.of(Solvers.polynomials(wire, choice.n()).solve(wire, null, listener))
                        .filter(smooth -> isSoapLike(smooth)
                                && smooth.isSameFilm(film)
                                && smooth.errorEstimate() <= film.errorEstimate())
                        .map(smooth ->
                                choice.film().actions().isEmpty() ? smooth : smooth.withIterates(film.iterates()))
                        .orElse(film);
    }

    static BaseMesh meshOf(Network wire, FilmResult film) {
        // A starting mesh of a few large triangles is too coarse to rearrange itself.
        return film.film()
                .baseMesh()
                .filter(mesh -> mesh.triangles().size() > FEW_TRIANGLES
                        || mesh.triangles().isEmpty())
                .orElseGet(() -> StartingMeshes.sampled(wire, film.film()));
    }

    /** The triangles of the film on show; empty if it has a chart, and so is followed by polynomials. */
    private Optional<BaseMesh> carried(Network wire, @Nullable FilmResult nearby) {
        return Optional.ofNullable(nearby)
                .filter(known -> known.film().charted().isEmpty()
                        && known.film().baseMesh().isPresent())
                .map(known -> withVolumes(meshOf(wire, known)));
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

    private SolverChoice plain(Algorithm method) {
        return choice.withMethod(method).withFilm(FilmChoice.USUAL);
    }

    private static FilmResult result(Network wire, Found film) {
        return MeshFilms.of(wire, film.base(), film.refined());
    }

    private static boolean takesPolynomials(Network wire) {
        return Algorithm.NEWTON.obstacle(wire).isEmpty();
    }

    private static boolean isSoapLike(FilmResult film) {
        return film.converged()
                && film.findings().stability() == Stability.STABLE
                && !film.findings().crossesItself();
    }

    /** Whether a tube's neck has closed, and left a disc on each loop. */
    private static boolean isDiscs(FilmResult film) {
        return !film.converged()
                && film.findings().discs() != null
                && film.film().topology().sheets() == 2;
    }
}
