package dev.soapfilm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Optional;

/** The entry point. It does not extend JavaFX's Application, so the jar starts without modules and without a display. */
public final class Main {
    static final int OK = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_CONVERGED = 3;

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // Picocli would otherwise load converters for types that no option has.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        System.exit(run(new FileOutputStream(FileDescriptor.out), System.err, args));
    }

    static int run(OutputStream out, OutputStream err, String... args) {
        Streams streams = new Streams(out, new PrintWriter(new OutputStreamWriter(err, UTF_8), true));
        try {
            // The two commonest starts do without picocli, which takes a third of a second to load.
            Optional<SolveCommand> solve = PlainSolve.parse(streams, args);
            if (solve.isPresent()) {
                return solve.get().call();
            }
            return args.length == 0
                    ? new WindowCommand(streams).call()
                    : Commands.parser(streams, args).execute(args);
        } catch (RuntimeException e) {
            return streams.report(e);
        } catch (OutOfMemoryError e) {
            streams.say("There is not enough memory; ask for less, or give Java more with -Xmx.");
            return FAILED;
        }
    }
}
