package dev.soapfilm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.OutOfMemory;
import dev.soapfilm.io.SystemLocale;
import dev.soapfilm.text.NumberText;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;

/** The entry point. It does not extend JavaFX's Application, so the jar starts without modules and without a display. */
public final class Main {
    static final int OK = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_CONVERGED = 3;

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        SystemLocale.replaceGarbledHome();
        System.exit(run(
                ConsoleStream.of(new FileOutputStream(FileDescriptor.out), "stdout", System.getProperties()),
                ConsoleStream.of(System.err, "stderr", System.getProperties()),
                args));
    }

    static int run(OutputStream out, OutputStream err, String... args) {
        Streams streams = new Streams(out, new PrintWriter(new OutputStreamWriter(err, UTF_8), true));
        for (String argument : args) {
            if (SystemLocale.garbled(argument) && !SystemLocale.isUnicode()) {
                streams.say("The argument " + NumberText.quote(argument) + " " + SystemLocale.complaint() + ".");
                return BAD_INPUT;
            }
        }
        try {
            return Commands.run(streams, List.of(args));
        } catch (BadInputException e) {
            streams.say(e.getMessage());
            return BAD_INPUT;
        } catch (RuntimeException | Error e) {
            if (OutOfMemory.caused(e)) {
                streams.say(OutOfMemory.ADVICE);
                return FAILED;
            }
            streams.say("Soapfilm failed unexpectedly: " + e);
            if (List.of(args).contains(Command.DEBUG)) {
                e.printStackTrace(streams.err());
            } else {
                streams.say("To report this, run it again with " + Command.DEBUG + ".");
            }
            return FAILED;
        }
    }
}
