package dev.soapfilm.solve.dip;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.Stability;
import dev.soapfilm.solve.Listeners;
import dev.soapfilm.solve.mesh.Refinement;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Dips a wire until nothing new turns up, and then nudges the films that did. Trials run ahead on all cores, but are
 * judged one by one in a fixed order, so the list does not depend on how many cores there are.
 */
final class Search {
    private static final int MOST_DIPS = 150;

    /** The most work, in faces times rounds, once there is a film. It is counted so that no clock decides. */
    private static final long WORK_FOR_ALL = 6_000_000;

    private static final long WORK_FOR_LEAST = 800_000;

    /** A coarse area can be this much above the true one. */
    private static final double COARSE_EXCESS = 1.03;

    private final Network network;
    private final boolean leastOnly;
    private final Dips dips;
    private final FilmListener listener;
    private final Finishing finishing;
    private final int cores;
    private final Deque<Supplier<Chain>> nudges = new ArrayDeque<>();

    /** The workers read these two only to guess what will be needed. */
    private volatile List<Entry> entries = List.of();

    private volatile List<Outline> seen = List.of();
    private volatile boolean over;
    private long work;

    private record Entry(Found film, Outline outline) {}

    /** What one relaxation gave. The outline is null if it did not come to rest. */
    private record Trial(long work, @Nullable Outline outline, Supplier<Optional<Found>> finished) {}

    Search(Network network, boolean leastOnly, int cores, FilmListener listener) {
        this.network = network;
        this.leastOnly = leastOnly;
        this.cores = cores;
        this.listener = Listeners.silent(() -> over || listener.isCancelled());
        dips = new Dips(network);
        finishing = new Finishing(network, Refinement.DEFAULT_N, StepRule.NEWTON, this.listener, chain -> {});
    }

    /** The films at the usual N, least area first. Both consumers are called on this thread. */
    List<Found> run(Consumer<Found> eachAsFound, DoubleConsumer progress) {
        if (dips.isBare()) {
            return finishing.of(BaseMesh.EMPTY).stream().toList();
        }
        ExecutorService workers = Executors.newFixedThreadPool(cores);
        try {
            int dipped = dip(workers, eachAsFound, progress);
            nudge(workers, dipped, eachAsFound, progress);
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        } finally {
            over = true;
            workers.shutdown();
        }
        progress.accept(1);
        return entries.stream()
                .map(Entry::film)
                .sorted(Comparator.comparingDouble(Found::area))
                .toList();
    }

    private int dip(ExecutorService workers, Consumer<Found> eachAsFound, DoubleConsumer progress) {
        Deque<CompletableFuture<Trial>> running = new ArrayDeque<>();
        int goal = dips.fewest(leastOnly);
        int done = 0;
        double shown = 0;
        while (done < goal && hasWorkLeft()) {
            for (int next = done + running.size(); next < goal && running.size() <= cores; next++) {
                int number = next;
                running.add(CompletableFuture.supplyAsync(() -> relax(dips.start(number), number), workers));
            }
            boolean news = judge(running.remove().join(), eachAsFound);
            done++;
            if (entries.isEmpty() || (news && !dips.hasOneFilm())) {
                goal = Math.min(MOST_DIPS, Math.max(goal, done + dips.patience(leastOnly)));
            }
            shown = Math.max(shown, 0.8 * Math.max((double) done / goal, Math.min(1, (double) work / budget())));
            progress.accept(shown);
        }
        return done;
    }

    private void nudge(ExecutorService workers, int dipped, Consumer<Found> eachAsFound, DoubleConsumer progress) {
        Deque<CompletableFuture<Trial>> running = new ArrayDeque<>();
        work /= 2;
        for (int done = 1; nudges.size() + running.size() > 0 && hasWorkLeft(); done++) {
            while (!nudges.isEmpty() && running.size() <= cores) {
                Supplier<Chain> start = nudges.remove();
                int seed = dipped + done + running.size();
                running.add(CompletableFuture.supplyAsync(() -> relax(start.get(), seed), workers));
            }
            judge(running.remove().join(), eachAsFound);
            progress.accept(1 - 2.0 / (10 + done));
        }
    }

    private long budget() {
        return entries.isEmpty() || !leastOnly ? WORK_FOR_ALL : WORK_FOR_LEAST;
    }

    private boolean hasWorkLeft() {
        return work < budget();
    }

    private Trial relax(Chain chain, int seed) {
        long[] faces = {0};
        if (!Dips.relax(chain, seed, listener, now -> faces[0] += now.faces.size())) {
            return new Trial(faces[0], null, Optional::empty);
        }
        Outline outline = Outline.of(chain);
        BaseMesh base = BaseMeshes.of(chain);
        Supplier<Optional<Found>> finish =
                () -> finishing.of(base).filter(film -> film.refined().stability() == Stability.STABLE);
        if (!isWorthFinishing(outline)) {
            return new Trial(faces[0], outline, finish);
        }
        Optional<Found> finished = finish.get();
        return new Trial(faces[0], outline, () -> finished);
    }

    private boolean isWorthFinishing(Outline outline) {
        return seen.stream().noneMatch(outline::repeats)
                && (!leastOnly
                        || entries.stream()
                                .allMatch(entry -> outline.area()
                                        < COARSE_EXCESS * entry.outline().area()));
    }

    /** Returns whether the trial gave a film that is wanted and new. */
    private boolean judge(Trial trial, Consumer<Found> eachAsFound) {
        listener.throwIfCancelled();
        work += trial.work();
        Outline coarse = trial.outline();
        if (coarse == null || !isWorthFinishing(coarse)) {
            return false;
        }
        seen = Stream.concat(seen.stream(), Stream.of(coarse)).toList();
        Found film = trial.finished().get().orElse(null);
        if (film == null) {
            return false;
        }
        Chain chain = chainOf(film);
        Outline outline = Outline.of(chain);
        if (entries.stream()
                .anyMatch(entry -> outline.isCongruent(
                        film.refined().area(),
                        entry.outline(),
                        entry.film().refined().area()))) {
            return false;
        }
        boolean wanted = !leastOnly
                || entries.stream().allMatch(entry -> film.area() < entry.film().area());
        entries = Stream.concat(entries.stream(), Stream.of(new Entry(film, outline)))
                .toList();
        eachAsFound.accept(film);
        if (wanted) {
            if (leastOnly) {
                nudges.clear();
            }
            Nudges.lines(chain).forEach(line -> nudges.add(() -> Nudges.closed(chainOf(film), line)));
        }
        return wanted;
    }

    private Chain chainOf(Found film) {
        return BaseMeshes.chain(network.edges(), film.base(), Dips.COARSE).orElseThrow();
    }
}
