package dev.soapfilm.cli;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.io.AtomicFile;
import dev.soapfilm.io.FileProblem;
import dev.soapfilm.io.batch.Batch;
import dev.soapfilm.io.batch.BatchReader;
import dev.soapfilm.text.DecimalMark;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Solves every row of a CSV file. */
final class BatchCommand extends Command {
    private static final int MAX_THREADS = 256;
    private static final long PROGRESS_NANOS = 250_000_000;

    private long lastProgress = System.nanoTime();
    private boolean progressShown;

    private final Option<Path> input = operand(
            "FILE.csv",
            "With columns x1,y1,z1,x2 and so on, or r,d and optionally family, or corners; - for standard input.");
    private final Option<Path> output = path("-o --output", "OUT.csv", "Write here, and not to standard output.");
    private final Option<Integer> threads = whole("--threads", "T", "Default: one for each core.");
    private final Option<String> decimal = text("--decimal", "MARK", "point or comma, where the file leaves it open.");
    private final Option<Charset> encoding =
            charset("--encoding", "NAME", "Of the input, such as windows-1251, GBK, Shift_JIS or EUC-KR.");
    private final Option<Boolean> byteOrderMark =
            flag("--bom", "Start the output with a byte-order mark, for Excel on Windows.");
    private final Option<Boolean> withExact =
            flag("--with-exact", "Add a last column with the exact area, where there is one.");
    private final SolverOptions solver = include(new SolverOptions());

    BatchCommand() {
        super("Solve every row of a CSV file.", "batch frames.csv --method exact -o areas.csv");
    }

    @Override
    int run(Streams streams) {
        Path file = input.required(), target = output.orNull();
        int count = threads.or(Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
        if (count < 1 || count > MAX_THREADS) {
            throw new BadInputException("--threads must be from 1 to " + MAX_THREADS + ", but it is " + count + ".");
        }
        Batch batch = new Batch(
                solver.choice(),
                withExact.isOn(),
                count,
                isOnTerminal() ? tally -> showProgress(streams, tally) : tally -> {});
        try (InputStream in = file.toString().equals("-") ? System.in : Files.newInputStream(file)) {
            if (target != null && Files.exists(target) && Files.exists(file) && Files.isSameFile(file, target)) {
                throw new BadInputException("The output would overwrite the input " + file + "; choose another name.");
            }
            DecimalMark mark = decimal.value()
                    .map(key -> Keyed.parse(DecimalMark.class, "decimal mark", key))
                    .orElse(null);
            BatchReader reader = new BatchReader(in, mark, encoding.orNull());
            write(streams, batch, reader);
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

    private void write(Streams streams, Batch batch, BatchReader reader) {
        if (output.isGiven()) {
            AtomicFile.write(output.required(), out -> run(batch, reader, out));
            return;
        }
        try {
            run(batch, reader, new BufferedOutputStream(streams.out()));
        } catch (IOException e) {
            throw FileProblem.of("write", "the output", e);
        }
    }

    private void run(Batch batch, BatchReader reader, OutputStream out) throws IOException {
        if (byteOrderMark.isOn()) {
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
                    !output.isGiven() && error.equals(Files.readSymbolicLink(Path.of("/proc/self/fd/1")));
            return !sharedWithResults
                    && (error.startsWith("/dev/pts") || error.toString().startsWith("/dev/tty"));
        } catch (IOException | UnsupportedOperationException e) {
            return output.isGiven() && System.console() != null;
        }
    }

    private void showProgress(Streams streams, Batch.Tally tally) {
        if (System.nanoTime() - lastProgress > PROGRESS_NANOS) {
            lastProgress = System.nanoTime();
            progressShown = true;
            streams.err().print("\r" + tally.rows() + " rows done");
            streams.err().flush();
        }
    }
}
