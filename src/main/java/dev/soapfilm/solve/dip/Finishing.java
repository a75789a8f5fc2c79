package dev.soapfilm.solve.dip;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.Stability;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.mesh.RefinedFilm;
import dev.soapfilm.solve.mesh.Refinement;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Refines a coarse film, and goes back to the coarse mesh when the fine one shows that it was wrong. */
record Finishing(Network network, int n, StepRule rule, FilmListener listener, Consumer<Chain> watcher) {
    private static final int MOST_TRIES = 4;

    /** Each new try has edges this much shorter. */
    private static final double FINER = 0.7;

    private static final int MOST_FACES_TO_RETRY = 6000;

    /** On more faces than this, a better estimate is not worth the wait. */
    private static final int MOST_FACES_TO_POLISH = 2000;

    /** An estimate above this share of the area, at the usual N, shows that the coarse mesh misses something. */
    private static final double ROUGH = 1e-3;

    /** How far an unstable film is pushed, as a share of the wire's diameter. */
    private static final double PUSH = 0.06;

    /**
     * @param film at rest, free of crossings, and not known to be unstable
     * @param faces how many fine faces were made on the way
     */
    record Outcome(Optional<Found> film, long faces) {}

    Outcome of(BaseMesh rested) {
        long faces = 0;
        Optional<Found> best = Optional.empty();
        Optional<BaseMesh> next = Optional.of(rested);
        double coarsest = Dips.COARSE;
        for (int tries = 1; next.isPresent(); tries++) {
            BaseMesh base = next.get();
            RefinedFilm refined = Refinement.of(network, base, n, rule, listener);
            faces += refined.finest().triangleCount();
            if (refined.isAtRest()
                    && refined.stability() != Stability.UNSTABLE
                    && !refined.crossesItself(0, listener::throwIfCancelled)) {
                boolean stable = refined.stability() == Stability.STABLE;
                best = stable || best.isEmpty() ? Optional.of(new Found(base, refined)) : best;
                if (stable && (isAccurate(refined) || base.triangles().size() > MOST_FACES_TO_POLISH)) {
                    break;
                }
            }
            if (tries == MOST_TRIES || base.triangles().size() > MOST_FACES_TO_RETRY) {
                break;
            }
            coarsest *= tries == 1 && refined.stability() == Stability.UNSTABLE ? 1 : FINER;
            next = BaseMeshes.chain(network.edges(), base, coarsest)
                    .map(chain -> pushed(chain, refined.unstableMode()))
                    .flatMap(chain -> Relaxation.rest(chain, listener, watcher));
        }
        return new Outcome(best, faces);
    }

    private boolean isAccurate(RefinedFilm film) {
        return n < Refinement.DEFAULT_N
                || film.area().errorEstimate() <= ROUGH * film.area().value();
    }

    private static Chain pushed(Chain chain, List<Vec3> mode) {
        for (Node node : chain.nodes) {
            if (!node.isOnWire() && node.index < mode.size()) {
                node.position = node.position.plus(PUSH, mode.get(node.index));
            }
        }
        return chain;
    }
}
