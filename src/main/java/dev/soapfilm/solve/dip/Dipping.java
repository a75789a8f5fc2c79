package dev.soapfilm.solve.dip;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.mesh.Refinement;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The films that soap makes on any wire, as coarse meshes. Every method gives the same answer on every run, and throws
 * a {@link java.util.concurrent.CancellationException} once its listener cancels. A film that did not come to rest is
 * never returned as one.
 */
public final class Dipping {
    /** For callers who do not want to see the film relax. It spares making a mesh of each round. */
    public static final Consumer<BaseMesh> UNWATCHED = mesh -> {};

    public static final int MAX_BUBBLES = 8;

    private static final int MOST_TRIES = 12;

    private Dipping() {}

    /** One likely film, quickly. It is {@link BaseMesh#EMPTY} on a wire with no cycle, and absent if no dip rests. */
    public static Optional<BaseMesh> first(Network network, FilmListener listener, Consumer<BaseMesh> rounds) {
        return again(network, 0, listener, rounds);
    }

    /** One more dip, which depends on the seed, and may land on a known film or on a congruent twin of one. */
    public static Optional<BaseMesh> again(
            Network network, long seed, FilmListener listener, Consumer<BaseMesh> rounds) {
        Dips dips = new Dips(network);
        if (dips.isBare()) {
            return Optional.of(BaseMesh.EMPTY);
        }
        // The rounds on a flexed frame would be shown hanging beside the real one.
        Consumer<Chain> onThisWire = chain -> {
            if (chain.wire.edges.equals(network.edges())) {
                watcher(rounds).accept(chain);
            }
        };
        Optional<Chain> film = Optional.empty();
        for (int tries = 0; tries < MOST_TRIES && film.isEmpty(); tries++) {
            film = dips.dip(seed + tries, listener, onThisWire);
        }
        return film.map(BaseMeshes::of);
    }

    /**
     * One frame of a drag: carries the film to where the wire now is, and relaxes it a little. It need not be at rest.
     *
     * @return empty if the film does not hang on this wire's edges
     */
    public static Optional<BaseMesh> follow(Network network, BaseMesh base, FilmListener listener) {
        return Following.follow(network.edges(), base, listener);
    }

    /**
     * Carries the film to where the wire now is, and lets it come to rest. One that is at rest is returned as it is.
     *
     * @return empty if the film does not hang on this wire's edges, or does not come to rest
     */
    public static Optional<BaseMesh> settle(
            Network network, BaseMesh base, FilmListener listener, Consumer<BaseMesh> rounds) {
        return Following.settle(network.edges(), base, listener, watcher(rounds));
    }

    /**
     * The distinct stable films that turn up, least area first. Congruent films are listed once. A wire with branches
     * gets its full dips, and separate loops get their two-sided and one-sided films too. It uses all cores.
     *
     * @param eachAsFound hears of each film at the usual N, on the calling thread
     * @param progress hears of the share that is done, which never falls, on the calling thread
     */
    public static List<Found> films(
            Network network, int n, FilmListener listener, Consumer<Found> eachAsFound, DoubleConsumer progress) {
        Refinement.requireN(n);
        return new Search(network, false, cores(), listener)
                .run(eachAsFound, progress).stream()
                        .flatMap(film -> refined(network, film, n, listener).stream())
                        .toList();
    }

    /** The least stable film that a shorter search finds. */
    public static Optional<Found> least(Network network, int n, FilmListener listener) {
        Refinement.requireN(n);
        return new Search(network, true, cores(), listener)
                .run(film -> {}, share -> {}).stream()
                        .flatMap(film -> refined(network, film, n, listener).stream())
                        .findFirst();
    }

    private static int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** The search is the same for every N, so that a film keeps its number in the list. */
    private static Optional<Found> refined(Network network, Found film, int n, FilmListener listener) {
        return n == Refinement.DEFAULT_N
                ? Optional.of(film)
                : new Finishing(network, n, StepRule.NEWTON, listener, watcher(UNWATCHED))
                        .of(film.base())
                        .film();
    }

    /**
     * Settles a film and refines it. If that shows it to be unstable or to collapse, it rearranges and is refined again.
     *
     * @return empty if it does not hang on this wire or finds no rest. Its stability may be unknown, but is never denied.
     */
    public static Optional<Found> finish(
            Network network, BaseMesh base, int n, StepRule rule, FilmListener listener, Consumer<BaseMesh> rounds) {
        Refinement.requireN(n);
        return settle(network, base, listener, rounds)
                .flatMap(rested -> new Finishing(network, n, rule, listener, watcher(rounds))
                        .of(rested)
                        .film());
    }

    /**
     * Removes the sheet that is nearest to a point, and lets the rest settle. A bubble behind it loses its air, or joins
     * the bubble on the other side, and later bubbles move up in the list. The last sheet leaves {@link BaseMesh#EMPTY}.
     */
    public static Optional<BaseMesh> pop(
            Network network, BaseMesh base, Vec3 point, FilmListener listener, Consumer<BaseMesh> rounds) {
        return Following.carried(network.edges(), base, listener).flatMap(chain -> {
            if (!chain.faces.isEmpty()) {
                Popping.pop(chain, chain.nearestFace(chain.wire.scaled(point)));
            }
            watcher(rounds).accept(chain);
            return Relaxation.rest(chain, listener, watcher(rounds));
        });
    }

    /**
     * Traps air in the film, and lets it settle. The new bubble is the last in the list.
     *
     * @param place null for the film's central junction. A place that is clear of the film gets a free bubble.
     * @return empty if the film does not hang on this wire
     * @throws BadInputException if there are too many bubbles, or this one is out of range or finds no rest
     */
    public static Optional<BaseMesh> blow(
            Network network,
            BaseMesh base,
            double volume,
            @Nullable Vec3 place,
            FilmListener listener,
            Consumer<BaseMesh> rounds) {
        if (!(volume > 0 && Double.isFinite(volume))) {
            throw new BadInputException("A bubble's volume must be positive and finite, but it is " + volume + ".");
        }
        if (base.bubbles().size() >= MAX_BUBBLES) {
            throw new BadInputException("A film can hold at most " + MAX_BUBBLES + " bubbles.");
        }
        for (boolean wide : List.of(true, false)) {
            Optional<Chain> chain =
                    network.edges().isEmpty() && base.triangles().isEmpty()
                            ? Optional.of(Blowing.emptySpace(volume, place))
                            : Following.carried(network.edges(), base, listener);
            if (chain.isEmpty()) {
                return Optional.empty();
            }
            Blowing.blow(chain.get(), volume, place, wide);
            Optional<BaseMesh> rested = Relaxation.rest(chain.get(), listener, watcher(rounds));
            if (rested.isPresent()) {
                return rested;
            }
        }
        throw new BadInputException("The film comes to no rest with this bubble. Try a smaller one, or another place.");
    }

    private static Consumer<Chain> watcher(Consumer<BaseMesh> rounds) {
        return UNWATCHED.equals(rounds) ? chain -> {} : chain -> rounds.accept(BaseMeshes.of(chain));
    }
}
