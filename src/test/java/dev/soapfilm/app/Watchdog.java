package dev.soapfilm.app;

import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Keeps asking the JavaFX thread for a moment of its time, and remembers the longest wait. */
final class Watchdog implements AutoCloseable {
    private static final int EVERY_MILLIS = 2;

    private final AtomicLong longest = new AtomicLong();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> asking = clock.scheduleWithFixedDelay(this::ask, 0, EVERY_MILLIS, TimeUnit.MILLISECONDS);

    private void ask() {
        long asked = System.nanoTime();
        Driver.run(() -> longest.accumulateAndGet(System.nanoTime() - asked, Math::max));
    }

    double longestMillis() {
        return longest.get() / 1e6;
    }

    @Override
    public void close() {
        asking.cancel(false);
        clock.shutdown();
    }
}
