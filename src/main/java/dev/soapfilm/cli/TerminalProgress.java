package dev.soapfilm.cli;

import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** A progress bar that redraws itself on one line. Quick work shows none, and a log gets at most one for each step of it. */
final class TerminalProgress implements AutoCloseable {
    private static final int WIDTH = 25;
    private static final long QUIET_NANOS = 300_000_000;

    private final PrintWriter out;
    private final int frames;
    private final LongSupplier nanos;
    private final long start;
    private int shown = -1;

    TerminalProgress(PrintWriter out, int frames, LongSupplier nanos) {
        this.nanos = nanos;
        start = nanos.getAsLong();
        this.out = out;
        this.frames = frames;
    }

    void show(double share) {
        int filled = (int) (WIDTH * share);
        if (filled > shown && nanos.getAsLong() - start > QUIET_NANOS) {
            shown = filled;
            out.print("\r" + bar(share, frames));
            out.flush();
        }
    }

    private static String bar(double share, int frames) {
        int filled = (int) (WIDTH * share);
        return "[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] frame " + Math.round(share * frames) + " of "
                + frames;
    }

    @Override
    public void close() {
        if (shown >= 0) {
            out.println();
        }
    }
}
