package dev.soapfilm.solve.dip;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.solver.FilmListener;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Lets a chain shrink as soap does, round by round: remesh, merge, weld, pull, smooth and step. */
final class Relaxation {
    /** A film is at rest once no node asks to move by more than this share of its size, for a few rounds. */
    private static final double BALANCED = 0.008;

    private static final int QUIET_ROUNDS = 2;

    /** A film is also at rest if remeshing keeps it stirring, but its area stays within this share for many rounds. */
    private static final double LEVEL = 3e-5;

    private static final int LEVEL_ROUNDS = 15;
    private static final int MOST_ROUNDS = 400;

    /** Finer faces show sharper bends, so the sizes are measured a few times. */
    private static final int MOST_MEASURES = 3;

    /** Two sheets that still pull at the wire like this meet at under 110 degrees, which no coarseness explains. */
    private static final double UNLAWFUL_RATE = -0.15;

    /** A film that grows past this is tangled beyond repair. */
    private static final int MOST_FACES = 200_000;

    /** Crossings are looked for once nodes may have moved by this share of their size. */
    private static final double UNCHECKED_TRAVEL = 0.8;

    private final Chain chain;
    private final Pulling pulling;
    private final Descent descent;
    private final FilmListener listener;
    private final Consumer<Chain> watcher;
    private int round;
    private int lastRearranged = Integer.MIN_VALUE / 2;
    private double travel = UNCHECKED_TRAVEL;
    private double imbalance = Double.POSITIVE_INFINITY;

    /** The watcher sees the chain after each round. */
    Relaxation(Chain chain, long seed, double noise, FilmListener listener, Consumer<Chain> watcher) {
        this.chain = chain;
        this.listener = listener;
        this.watcher = watcher;
        pulling = new Pulling(chain, new SplittableRandom(seed), noise);
        descent = new Descent(chain);
    }

    /** Relaxes a chain that has been a film before. */
    static Optional<BaseMesh> rest(Chain chain, FilmListener listener, Consumer<Chain> watcher) {
        return new Relaxation(chain, 0, 0, listener, watcher).toRest()
                ? Optional.of(BaseMeshes.of(chain))
                : Optional.empty();
    }

    /** Whether a chain is regular, in balance and free of crossings as it stands. Its nodes move by one step. */
    static boolean isBalanced(Chain chain) {
        Sizing.update(chain);
        return isRegular(chain)
                && Remeshing.outside(chain, 0, 3).isEmpty()
                && !Welding.crossesItself(chain)
                && new Descent(chain).step(false) < 2 * BALANCED;
    }

    private static boolean isRegular(Chain chain) {
        return chain.nodes.stream().noneMatch(node -> node.kind() == Kind.IRREGULAR)
                && !Pulling.isStrained(chain, UNLAWFUL_RATE)
                && IntStream.range(0, chain.volumes.size())
                        .allMatch(bubble -> Math.abs(chain.enclosed(bubble) / chain.volumes.get(bubble) - 1) < 0.01);
    }

    /** Whether sheets or lines came or went so lately that the film has yet to follow. */
    boolean isRearranging() {
        return round - lastRearranged < Merging.ROUNDS_OF_GRACE;
    }

    void round() {
        listener.throwIfCancelled();
        Sizing.update(chain);
        Remeshing.resize(chain);
        Remeshing.flip(chain);
        int merges = Merging.run(chain, round);
        int welds = 0;
        if (travel >= UNCHECKED_TRAVEL) {
            welds = Welding.run(chain);
            travel = 0;
        }
        int pulls = pulling.run(round, round % 8 == 7) + Sliding.release(chain);
        Remeshing.smooth(chain);
        boolean rearranged = merges + welds + pulls > 0;
        imbalance = descent.step(rearranged);
        travel += Math.min(imbalance, 0.3) + (welds > 0 ? UNCHECKED_TRAVEL : 0);
        round++;
        lastRearranged = rearranged ? round : lastRearranged;
        watcher.accept(chain);
    }

    /** Runs until the film has stopped rearranging for a while. */
    void toCalm() {
        do {
            round();
        } while (round < MOST_ROUNDS / 4 && (isRearranging() || imbalance > 0.02));
    }

    /** Returns whether the film came to rest, obeys Plateau's laws and does not cross itself. */
    boolean toRest() {
        int measuresLeft = MOST_MEASURES;
        int quiet = 0;
        int level = 0;
        double levelArea = 0;
        for (int k = 0; k < MOST_ROUNDS && chain.faces.size() < MOST_FACES; k++) {
            round();
            double area = chain.area();
            boolean calm = round > lastRearranged;
            quiet = calm && imbalance < BALANCED ? quiet + 1 : 0;
            level = calm && Math.abs(area - levelArea) < LEVEL * area ? level + 1 : 0;
            levelArea = level == 0 ? area : levelArea;
            if (measuresLeft > 0 && (level > 3 || (calm && imbalance < 10 * BALANCED))) {
                measuresLeft = Sizing.measure(chain) ? measuresLeft - 1 : 0;
                quiet = measuresLeft == 0 ? Math.min(quiet, 1) : 0;
                level = 0;
            } else if (quiet >= QUIET_ROUNDS || level >= LEVEL_ROUNDS) {
                if (Welding.run(chain) == 0 && pulling.run(round, true) == 0) {
                    return isRegular(chain);
                }
                lastRearranged = round;
                travel = UNCHECKED_TRAVEL;
                quiet = 0;
                level = 0;
            }
        }
        return false;
    }
}
