package dev.soapfilm.app.model;

import dev.soapfilm.solver.SolveListener;
import dev.soapfilm.solver.Step;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import javafx.application.Platform;

/** A background thread on which the newest task wins: waiting ones are dropped, and a running one is asked to stop. */
public final class LatestTask implements AutoCloseable {
    private final ExecutorService executor;
    private final AtomicLong newest = new AtomicLong();

    public LatestTask(String name) {
        executor = Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    public void submit(Consumer<Ticket> task) {
        Ticket ticket = new Ticket(newest.incrementAndGet());
        if (!executor.isShutdown()) {
            executor.execute(() -> ticket.run(task));
        }
    }

    public void cancel() {
        newest.incrementAndGet();
    }

    @Override
    public void close() {
        cancel();
        executor.shutdown();
    }

    /** A task's view of its own standing; as a listener it cancels a solve that has been superseded. */
    public final class Ticket implements SolveListener {
        private final long number;

        private Ticket(long number) {
            this.number = number;
        }

        @Override
        public void onStep(Step step) {}

        @Override
        public boolean isCancelled() {
            return newest.get() != number;
        }

        /** Runs on the JavaFX thread, unless a newer task has come by then. */
        public void deliver(Runnable result) {
            Platform.runLater(() -> {
                if (!isCancelled()) {
                    result.run();
                }
            });
        }

        private void run(Consumer<Ticket> task) {
            try {
                throwIfCancelled();
                task.accept(this);
            } catch (CancellationException superseded) {
                // The newer task takes over.
            }
        }
    }
}
