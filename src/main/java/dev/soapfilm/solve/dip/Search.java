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
 * Dips a wire until nothing new turns up. Dips run ahead on all cores, but are judged one by one in their order, so
 * the list does not depend on how many cores there are.
 */
final class Search {
    private static final int MOST_DIPS = 150;

    /** How many more dips a new film is worth, and how many a new least one is. */
    private static final int PATIENCE_FOR_ALL = 20;

    private static final int PATIENCE_FOR_LEAST = 3;

    /** The most work, in faces times rounds. It is counted, so that no clock decides what is found. */
    private static final long WORK_FOR_ALL = 10_000_000;

    private static final long WORK_FOR_LEAST = 2_000_000;

    /** Refining to a face costs about as much as so many rounds on one. */
    private static final int WORK_OF_REFINING = 5;

    /** A coarse area can be this much above the true one. */
    private static final double COARSE_EXCESS = 1.02;

    private final Network network;
    private final boolean leastOnly;
    private final int cores;
    private final Dips dips;
    private final FilmListener listener;

    /** The workers read these two only to guess what will be needed. */
    private volatile List<Entry> entries = List.of();

    private volatile List<Seen> seen = List.of();
    private volatile boolean over;
    private long work;

    private record Entry(Found film, Invariants outline) {}

    /** A coarse film that has been refined, and by how much that changed its area. */
    private record Seen(Invariants outline, double error) {}

    /** What one dip gave. The outline is null if it did not come to rest. */
    private record Trial(long work, @Nullable Invariants outline, Supplier<Finishing.Outcome> finished) {}

    Search(Network network, boolean leastOnly, int cores, FilmListener listener) {
        this.network = network;
        this.leastOnly = leastOnly;
        this.cores = cores;
        this.listener = Listeners.silent(() -> over || listener.isCancelled());
        dips = new Dips(network);
    }

    /** The films at the usual N, least area first. Both consumers are called on this thread. */
    List<Found> run(Consumer<Found> eachAsFound, DoubleConsumer progress) {
        if (dips.isBare()) {
            return finish(BaseMesh.EMPTY).film().stream().toList();
        }
        ExecutorService workers = Executors.newFixedThreadPool(cores);
        try {
            dipAll(workers, eachAsFound, progress);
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

    private void dipAll(ExecutorService workers, Consumer<Found> eachAsFound, DoubleConsumer progress) {
        Deque<CompletableFuture<Trial>> running = new ArrayDeque<>();
        int goal = dips.fewest(leastOnly);
        double shown = 0;
        for (int done = 0; done < goal && work < budget(); ) {
            for (int next = done + running.size(); next < goal && running.size() < 2 * cores; next++) {
                int number = next * (leastOnly ? dips.strideForLeast() : 1);
                running.add(CompletableFuture.supplyAsync(() -> dip(number), workers));
            }
            boolean news = judge(running.remove().join(), eachAsFound);
            done++;
            if (entries.isEmpty() || (news && !dips.hasOneFilm())) {
                goal = Math.min(MOST_DIPS, Math.max(goal, done + (leastOnly ? PATIENCE_FOR_LEAST : PATIENCE_FOR_ALL)));
            }
            shown = Math.max(shown, 0.95 * Math.max((double) done / goal, Math.min(1, (double) work / budget())));
            progress.accept(shown);
        }
    }

    private long budget() {
        return entries.isEmpty() || !leastOnly ? WORK_FOR_ALL : WORK_FOR_LEAST;
    }

    private Trial dip(int number) {
        long[] faces = {0};
        Chain chain =
                dips.dip(number, listener, now -> faces[0] += now.faces.size()).orElse(null);
        if (chain == null) {
            return new Trial(faces[0], null, () -> new Finishing.Outcome(Optional.empty(), 0));
        }
        Invariants outline = Invariants.of(chain);
        BaseMesh base = BaseMeshes.of(chain);
        if (!isWorthFinishing(outline)) {
            return new Trial(faces[0], outline, () -> finish(base));
        }
        Finishing.Outcome finished = finish(base);
        return new Trial(faces[0], outline, () -> finished);
    }

    private Finishing.Outcome finish(BaseMesh base) {
        return new Finishing(network, Refinement.DEFAULT_N, StepRule.NEWTON, listener, chain -> {}).of(base);
    }

    private boolean isWorthFinishing(Invariants outline) {
        boolean beaten = entries.stream()
                .anyMatch(entry ->
                        outline.area() > COARSE_EXCESS * entry.outline().area());
        return !(leastOnly && beaten)
                && seen.stream().noneMatch(known -> outline.repeats(known.outline(), known.error()));
    }

    /** Returns whether the trial gave a film that is wanted and new. */
    private boolean judge(Trial trial, Consumer<Found> eachAsFound) {
        listener.throwIfCancelled();
        work += trial.work();
        Invariants coarse = trial.outline();
        if (coarse == null || !isWorthFinishing(coarse)) {
            return false;
        }
        Finishing.Outcome outcome = trial.finished().get();
        work += WORK_OF_REFINING * outcome.faces();
        Optional<Found> film = outcome.film().filter(found -> found.refined().stability() == Stability.STABLE);
        double error = film.map(found -> Math.abs(dips.scaledArea(found.area()) - coarse.area()))
                .orElse(0.0);
        seen = with(seen, new Seen(coarse, Math.min(error, 0.01 * coarse.area())));
        return film.isPresent() && enter(film.get(), eachAsFound);
    }

    private boolean enter(Found film, Consumer<Found> eachAsFound) {
        Invariants outline = BaseMeshes.chain(network.edges(), film.base(), Dips.COARSE)
                .map(Invariants::of)
                .orElse(null);
        if (outline == null
                || entries.stream()
                        .anyMatch(entry -> outline.isCongruent(
                                film.refined().area(),
                                entry.outline(),
                                entry.film().refined().area()))) {
            return false;
        }
        boolean least =
                entries.stream().allMatch(entry -> film.area() < entry.film().area());
        entries = with(entries, new Entry(film, outline));
        eachAsFound.accept(film);
        return least || !leastOnly;
    }

    private static <T> List<T> with(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
