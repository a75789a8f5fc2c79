package dev.soapfilm.cli;

import java.io.PrintWriter;
import java.util.function.DoubleFunction;
import java.util.function.LongSupplier;

/** A progress bar that redraws itself on one line. Quick work shows none, and a log gets at most one for each step of it. */
final class TerminalProgress implements AutoCloseable {
    private static final int WIDTH = 25;
    private static final long QUIET_NANOS = 300_000_000;

    private final PrintWriter out;
    private final DoubleFunction<String> label;
    private final LongSupplier nanos;
    private final long start;
    private int shown = -1;

    TerminalProgress(PrintWriter out, int frames, LongSupplier nanos) {
        this(out, share -> "frame " + Math.round(share * frames) + " of " + frames, nanos);
    }

    static TerminalProgress inPercent(PrintWriter out, String work) {
        return new TerminalProgress(out, share -> work + ", " + Math.round(100 * share) + "%", System::nanoTime);
    }

    private TerminalProgress(PrintWriter out, DoubleFunction<String> label, LongSupplier nanos) {
        this.nanos = nanos;
        start = nanos.getAsLong();
        this.out = out;
        this.label = label;
    }

    synchronized void show(double share) {
        int filled = (int) (WIDTH * share);
        if (filled > shown && nanos.getAsLong() - start > QUIET_NANOS) {
            shown = filled;
            out.print("\r" + "[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + label.apply(share));
            out.flush();
        }
    }

    @Override
    public void close() {
        if (shown >= 0) {
            out.println();
        }
    }
}
