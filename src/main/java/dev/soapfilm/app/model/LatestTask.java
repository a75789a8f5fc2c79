package dev.soapfilm.app.model;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.solver.SolveListener;
import dev.soapfilm.solver.Step;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.application.Platform;

/** A background thread on which the newest task wins: waiting ones are dropped, and a running one is asked to stop. */
public final class LatestTask implements AutoCloseable {
    private final ExecutorService executor;
    private final AtomicReference<Ticket> newest = new AtomicReference<>(new Ticket());

    public LatestTask(String name) {
        executor = Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    public void submit(Consumer<Ticket> task) {
        Ticket ticket = new Ticket();
        newest.getAndSet(ticket).superseded.countDown();
        try {
            executor.execute(() -> ticket.run(task));
        } catch (RejectedExecutionException closed) {
            ticket.superseded.countDown();
        }
    }

    public void cancel() {
        requireNonNull(newest.get()).superseded.countDown();
    }

    @Override
    public void close() {
        cancel();
        executor.shutdown();
    }

    /** A task's view of its own standing; as a listener it cancels a solve that has been superseded. */
    public static final class Ticket implements SolveListener {
        private final CountDownLatch superseded = new CountDownLatch(1);

        private Ticket() {}

        @Override
        public void onStep(Step step) {}

        @Override
        public boolean isCancelled() {
            return superseded.getCount() == 0;
        }

        /** Waits this long, and ends the task at once if a newer one comes meanwhile. */
        public void linger(long millis) {
            try {
                if (superseded.await(millis, TimeUnit.MILLISECONDS)) {
                    throw new CancellationException();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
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
            } catch (CancellationException e) {
                // The newer task takes over.
            }
        }
    }
}
