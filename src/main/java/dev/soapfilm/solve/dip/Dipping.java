package dev.soapfilm.solve.dip;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The films that soap makes on any wire, as coarse meshes. Every method gives the same answer on every run, and throws
 * a {@link java.util.concurrent.CancellationException} once its listener cancels. A film that did not come to rest is
 * never returned as one.
 */
public final class Dipping {
    /** For callers who do not want to see the film relax. It spares making a mesh of each round. */
    public static final Consumer<BaseMesh> UNWATCHED = mesh -> {};

    private static final int MOST_TRIES = 12;

    private Dipping() {}

    /** One likely film, quickly. It is {@link BaseMesh#EMPTY} on a wire with no cycle, and absent if no dip rests. */
    public static Optional<BaseMesh> first(Network network, FilmListener listener, Consumer<BaseMesh> rounds) {
        return again(network, 0, listener, rounds);
    }

    /** One more dip, which depends on the seed, and may land on a known film or on a congruent twin of one. */
    public static Optional<BaseMesh> again(
            Network network, long seed, FilmListener listener, Consumer<BaseMesh> rounds) {
        Dips dips = new Dips(network, Dips.COARSE);
        if (dips.isBare()) {
            return Optional.of(BaseMesh.EMPTY);
        }
        Optional<Chain> film = Optional.empty();
        for (int tries = 0; tries < MOST_TRIES && film.isEmpty(); tries++) {
            film = dips.dip(seed + tries, listener, watcher(rounds));
        }
        return film.map(BaseMeshes::of);
    }

    /**
     * One frame of a drag: carries the film to where the wire now is, and relaxes it a little. It need not be at rest.
     *
     * @return empty if the film does not hang on this wire's edges
     */
    public static Optional<BaseMesh> follow(Network network, BaseMesh base, FilmListener listener) {
        return Following.follow(network.edges(), base, listener, watcher(UNWATCHED));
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

    private static Consumer<Chain> watcher(Consumer<BaseMesh> rounds) {
        return UNWATCHED.equals(rounds) ? chain -> {} : chain -> rounds.accept(BaseMeshes.of(chain));
    }
}
