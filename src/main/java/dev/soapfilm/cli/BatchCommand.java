package dev.soapfilm.cli;

import dev.soapfilm.batch.Batch;
import dev.soapfilm.batch.BatchReader;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.io.AtomicFile;
import dev.soapfilm.io.FileProblem;
import dev.soapfilm.text.DecimalMark;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves every row of a CSV file. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description =
                "Solve every row of a CSV file with columns x1,y1,z1 to x4,y4,z4, or r,d and optionally family, or corners.",
        footer = {"%nExample:", "  soapfilm batch frames.csv --method exact -o areas.csv"})
final class BatchCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 256;
    private static final long PROGRESS_NANOS = 250_000_000;

    private final Streams streams;
    private long lastProgress = System.nanoTime();
    private boolean progressShown;

    @Parameters(paramLabel = "FILE.csv", description = "The boundaries, or - for standard input.")
    private Path file = Path.of("-");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.csv",
            description = "Write here, and not to standard output.")
    private @Nullable Path output;

    @Option(names = "--threads", paramLabel = "T", description = "Default: one for each core.")
    private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, where the file leaves it open.")
    private @Nullable String decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Of the input, such as windows-1251, GBK, Shift_JIS or EUC-KR.")
    private @Nullable Charset encoding;

    @Option(names = "--bom", description = "Start the output with a byte-order mark, for Excel on Windows.")
    private boolean byteOrderMark;

    @Option(names = "--with-exact", description = "Add a last column with the exact area, where there is one.")
    private boolean withExact;

    @Mixin
    private SolverOptions solver = new SolverOptions();

    BatchCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new BadInputException("--threads must be from 1 to " + MAX_THREADS + ", but it is " + threads + ".");
        }
        Batch batch = new Batch(solver.choice(), withExact, threads, isOnTerminal() ? this::showProgress : tally -> {});
        try (InputStream in = file.toString().equals("-") ? System.in : Files.newInputStream(file)) {
            if (output != null && Files.exists(output) && Files.exists(file) && Files.isSameFile(file, output)) {
                throw new BadInputException("The output would overwrite the input " + file + "; choose another name.");
            }
            BatchReader reader = new BatchReader(
                    in, decimal == null ? null : Keyed.parse(DecimalMark.class, "decimal mark", decimal), encoding);
            write(batch, reader);
            streams.say(reader.remark());
            streams.say(batch.remark());
        } catch (IOException e) {
            throw FileProblem.of("read", file, e);
        }
        Batch.Tally tally = batch.tally();
        if (progressShown || tally.bad() + tally.unconverged() > 0) {
            streams.say((progressShown ? "\r" : "") + "Of " + tally.rows() + " rows, " + tally.bad()
                    + " had bad input and " + tally.unconverged() + " did not converge.");
        }
        return tally.bad() > 0 ? Main.BAD_INPUT : tally.unconverged() > 0 ? Main.NOT_CONVERGED : Main.OK;
    }

    private void write(Batch batch, BatchReader reader) {
        if (output != null) {
            AtomicFile.write(output, out -> run(batch, reader, out));
            return;
        }
        try {
            run(batch, reader, new BufferedOutputStream(streams.out()));
        } catch (IOException e) {
            throw FileProblem.of("write", "the output", e);
        }
    }

    private void run(Batch batch, BatchReader reader, OutputStream out) throws IOException {
        if (byteOrderMark) {
            out.write("\ufeff".getBytes(StandardCharsets.UTF_8));
        }
        batch.run(reader, out);
    }

    /** Java can only tell that input and output are both a terminal; on Linux, standard error itself can be asked. */
    @SuppressWarnings("SystemConsoleNull")
    private boolean isOnTerminal() {
        try {
            Path error = Files.readSymbolicLink(Path.of("/proc/self/fd/2"));
            boolean sharedWithResults =
                    output == null && error.equals(Files.readSymbolicLink(Path.of("/proc/self/fd/1")));
            return !sharedWithResults
                    && (error.startsWith("/dev/pts") || error.toString().startsWith("/dev/tty"));
        } catch (IOException | UnsupportedOperationException e) {
            return output != null && System.console() != null;
        }
    }

    private void showProgress(Batch.Tally tally) {
        if (System.nanoTime() - lastProgress > PROGRESS_NANOS) {
            lastProgress = System.nanoTime();
            progressShown = true;
            streams.err().print("\r" + tally.rows() + " rows done");
            streams.err().flush();
        }
    }
}
