package dev.soapfilm.io.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.soapfilm.io.batch.RowSolver.Result;
import dev.soapfilm.solve.SolverChoice;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Solves a stream of rows on several threads, and writes the results in order with only a few rows in hand. */
public final class Batch {
    private static final int ROWS_PER_TASK = 8;
    private static final int TASKS_PER_THREAD = 32;

    private static final int NOTICES_SHOWN = 5;

    private final RowSolver solver;
    private final int threads;
    private final Consumer<Tally> progress;
    private final List<String> notices = new ArrayList<>();
    private long rowsWithNotices;
    private Tally tally = new Tally(0, 0, 0);

    /** How many rows there were, how many were bad and how many did not converge. */
    public record Tally(long rows, long bad, long unconverged) {
        Tally plus(Tally other) {
            return new Tally(rows + other.rows, bad + other.bad, unconverged + other.unconverged);
        }
    }

    /** {@code withExact} adds a last column for the exact method's area. */
    public Batch(SolverChoice choice, boolean withExact, int threads, Consumer<Tally> progress) {
        solver = new RowSolver(choice, withExact);
        this.threads = threads;
        this.progress = progress;
    }

    /** What the user should know of the boundaries so far, or nothing. */
    public String remark() {
        long more = rowsWithNotices - notices.size();
        return String.join("\n", notices)
                + (more > 0 ? "\nOf all rows, " + rowsWithNotices + " have such notices." : "");
    }

    public Tally tally() {
        return tally;
    }

    public void run(BatchReader reader, OutputStream out) throws IOException {
        out.write(solver.header().getBytes(UTF_8));
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<CompletableFuture<List<Result>>> pending = new ArrayDeque<>();
            for (List<BatchReader.Row> rows = take(reader); !rows.isEmpty(); rows = take(reader)) {
                List<BatchReader.Row> task = rows;
                pending.add(CompletableFuture.supplyAsync(
                        () -> task.stream().map(solver::solve).toList(), pool));
                while (pending.size() > threads * TASKS_PER_THREAD
                        || (!pending.isEmpty() && pending.element().isDone())) {
                    write(pending.remove().join(), out);
                }
            }
            while (!pending.isEmpty()) {
                write(pending.remove().join(), out);
            }
            out.flush();
        } finally {
            pool.shutdownNow();
        }
    }

    private static List<BatchReader.Row> take(BatchReader reader) throws IOException {
        List<BatchReader.Row> rows = new ArrayList<>();
        for (BatchReader.Row row = reader.next();
                row != null;
                row = rows.size() < ROWS_PER_TASK ? reader.next() : null) {
            rows.add(row);
        }
        return rows;
    }

    private void write(List<Result> results, OutputStream out) throws IOException {
        for (Result result : results) {
            out.write(result.text().getBytes(UTF_8));
            if (!result.notices().isEmpty() && ++rowsWithNotices <= NOTICES_SHOWN) {
                notices.add("Line " + result.line() + ": " + String.join(" ", result.notices()));
            }
            tally = tally.plus(result.tally());
        }
        progress.accept(tally);
    }
}
