package dev.soapfilm.solve;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Topology;
import dev.soapfilm.solve.dip.Dipping;
import dev.soapfilm.solve.dip.Found;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solve.sheets.MeshFilms;
import dev.soapfilm.solve.sheets.StartingMeshes;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Lets triangles come to rest on a wire, pops and blows them, and refines what is left. */
record Settling(Network wire, SolverChoice choice, FilmListener listener) {
    private static final int FEW_TRIANGLES = 60;
    private static final Topology TWO_DISCS = new Topology(2, 0, 0, true);

    /** Any film as triangles that can settle. */
    static BaseMesh meshOf(Network wire, FilmResult film) {
        // A starting mesh of a few large triangles is too coarse to rearrange itself.
        return film.film()
                .baseMesh()
                .filter(mesh -> mesh.triangles().size() > FEW_TRIANGLES
                        || mesh.triangles().isEmpty())
                .orElseGet(() -> StartingMeshes.sampled(wire, film.film()));
    }

    /** The film at rest after an action; empty if it does not come to rest. */
    static Optional<BaseMesh> after(
            Network wire, BaseMesh mesh, FilmChoice.Action action, FilmListener listener, Consumer<BaseMesh> rounds) {
        return Dipping.settle(wire, mesh, listener, Dipping.UNWATCHED)
                .flatMap(settled -> action instanceof FilmChoice.Blow blow
                        ? Dipping.blow(wire, settled, blow.volume(), blow.at(), listener, rounds)
                        : Dipping.pop(wire, settled, ((FilmChoice.Pop) action).at(), listener, rounds));
    }

    /** The film that is left after each action in turn. Its replay shows it relaxing. */
    FilmResult of(BaseMesh start, List<FilmChoice.Action> actions) {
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
        Optional<Found> found = Dipping.finish(wire, mesh, choice.n(), rule, listener, rounds::add);
        if (found.isEmpty()) {
            return MeshFilms.restless(wire, mesh);
        }
        FilmResult film = replaying(rounds, MeshFilms.of(wire, found.get()));
        return inPolynomials(film)
                .map(smooth -> actions.isEmpty() ? smooth : smooth.withIterates(film.iterates()))
                .orElse(film);
    }

    /** Puts the coarse film's relaxing ahead of the steps that refine it. */
    private FilmResult replaying(List<BaseMesh> rounds, FilmResult film) {
        List<FilmResult.Iterate> iterates = new ArrayList<>();
        for (BaseMesh round : rounds) {
            FilmResult coarse = MeshFilms.preview(wire, round);
            double excess = Math.abs(coarse.area() - film.area()) / Math.max(coarse.area(), Double.MIN_NORMAL);
            iterates.add(new FilmResult.Iterate(iterates.size(), Math.sqrt(Math.min(1, excess)), coarse.film()));
        }
        for (FilmResult.Iterate step : film.iterates()) {
            iterates.add(new FilmResult.Iterate(iterates.size(), step.residual(), step.surface()));
        }
        return film.withIterates(iterates);
    }

    /** The same film with more digits and a chart, if collocation finds it. Where two loops bear no tube, their discs say so. */
    private Optional<FilmResult> inPolynomials(FilmResult film) {
        if (choice.method() != Algorithm.AUTO
                || !Set.of(Topology.ONE_SHEET, TWO_DISCS).contains(film.film().topology())
                || !film.film().bubbles().isEmpty()) {
            return Optional.empty();
        }
        return new KnownFilm(wire, choice.n(), listener)
                .inPolynomials(null)
                .filter(smooth -> smooth.isSameFilm(film)
                        && (smooth.snapped()
                                || (smooth.isSoapLike() && smooth.errorEstimate() <= film.errorEstimate())));
    }
}
