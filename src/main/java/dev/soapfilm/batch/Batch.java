package dev.soapfilm.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.io.csv.CsvOutput;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.Solver;
import dev.soapfilm.text.CrossedWires;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.text.PointList;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Solves a stream of rows on several threads, and writes the results in order with only a few rows in hand. */
public final class Batch {
    private static final int ROWS_PER_TASK = 8;
    private static final int TASKS_PER_THREAD = 32;

    private final Solver solver;
    private final int threads;
    private final Consumer<Tally> progress;
    private final AtomicReference<Crossed> crossed = new AtomicReference<>(new Crossed(0, 0, ""));
    private Tally tally = new Tally(0, 0, 0);

    /** The first row whose wires cross, and how many do. */
    private record Crossed(long line, long count, String notice) {
        Crossed plus(Crossed other) {
            Crossed first = line < other.line ? this : other;
            return new Crossed(first.line, count + other.count, first.notice);
        }
    }

    /** How many rows there were, how many were bad and how many did not converge. */
    public record Tally(long rows, long bad, long unconverged) {
        Tally plus(Tally other) {
            return new Tally(rows + other.rows, bad + other.bad, unconverged + other.unconverged);
        }
    }

    private record Result(String line, Tally tally) {}

    public Batch(Solver solver, int threads, Consumer<Tally> progress) {
        this.solver = solver;
        this.threads = threads;
        this.progress = progress;
    }

    /** What the user should know of the boundaries so far, or nothing. */
    public String remark() {
        Crossed all = Objects.requireNonNull(crossed.get());
        return all.count == 0
                ? ""
                : "Line " + all.line + ": " + all.notice
                        + (all.count > 1 ? " Wires cross in " + all.count + " rows." : "");
    }

    public Tally tally() {
        return tally;
    }

    public void run(BatchReader reader, OutputStream out) throws IOException {
        out.write(CsvOutput.line("name", "bilinear_area", "minimal_area", "error_estimate", "status")
                .getBytes(UTF_8));
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<CompletableFuture<List<Result>>> pending = new ArrayDeque<>();
            for (List<BatchReader.Row> rows = take(reader); !rows.isEmpty(); rows = take(reader)) {
                List<BatchReader.Row> task = rows;
                pending.add(CompletableFuture.supplyAsync(
                        () -> task.stream().map(this::solve).toList(), pool));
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
            out.write(result.line().getBytes(UTF_8));
            tally = tally.plus(result.tally());
        }
        progress.accept(tally);
    }

    private Result solve(BatchReader.Row row) {
        String name = CsvOutput.text(NumberText.printable(row.name()));
        try {
            PointList points = row.boundary().get();
            Quadrilateral boundary = points.quadrilateral();
            CrossedWires.notice(boundary)
                    .ifPresent(notice -> crossed.accumulateAndGet(
                            new Crossed(row.line(), 1, notice), (a, b) -> a.count == 0 ? b : a.plus(b)));
            String status =
                    points.unit() == null ? "ok" : "ok: " + points.unit().key() + "^2";
            Solution solution = solver.solve(boundary);
            double bilinear = new BilinearPatch(boundary).area().value();
            return solution.converged()
                    ? new Result(
                            CsvOutput.line(name, bilinear, solution.area(), solution.errorEstimate(), status),
                            new Tally(1, 0, 0))
                    : new Result(
                            CsvOutput.line(
                                    name,
                                    bilinear,
                                    "",
                                    "",
                                    "not converged: line " + row.line() + ": " + solution.remark()),
                            new Tally(1, 0, 1));
        } catch (BadInputException e) {
            return new Result(
                    CsvOutput.line(
                            name,
                            "",
                            "",
                            "",
                            CsvOutput.text("error: line " + row.line() + ": " + NumberText.printable(e.getMessage()))),
                    new Tally(1, 1, 0));
        }
    }
}
