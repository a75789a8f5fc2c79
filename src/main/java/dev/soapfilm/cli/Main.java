package dev.soapfilm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.NumberText;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.TypeConversionException;

/** The entry point. It does not extend JavaFX's Application, so the jar starts without modules and without a display. */
public final class Main {
    static final int OK = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_CONVERGED = 3;

    private static final List<String> COMMANDS = List.of("solve", "batch", "table", "render", "export", "schwarz");

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(new FileOutputStream(FileDescriptor.out), System.err, args));
    }

    static int run(OutputStream out, OutputStream err, String... args) {
        Streams streams = new Streams(out, new PrintWriter(new OutputStreamWriter(err, UTF_8), true));
        try {
            return commandLine(streams, args).execute(args);
        } catch (OutOfMemoryError e) {
            streams.say("There is not enough memory; ask for less, or give Java more with -Xmx.");
            return FAILED;
        }
    }

    private static CommandLine commandLine(Streams streams, String[] args) {
        // Reflecting on a command takes picocli tens of milliseconds, so only the one that is asked for is built.
        boolean direct = args.length > 0 && COMMANDS.contains(args[0]);
        CommandLine root = direct
                ? new CommandLine(CommandSpec.create().name("soapfilm"))
                : new CommandLine(new WindowCommand(streams));
        for (String name : direct ? List.of(args[0]) : COMMANDS) {
            root.addSubcommand(name, command(name, streams));
        }
        root.setOut(new PrintWriter(new OutputStreamWriter(streams.out(), UTF_8), true))
                .setErr(streams.err());
        root.setExpandAtFiles(false).setUsageHelpWidth(100);
        root.registerConverter(Double.class, Main::number);
        root.setParameterExceptionHandler((problem, given) -> {
            String command = problem.getCommandLine().getCommandSpec().qualifiedName();
            streams.say(problem.getMessage() + " (see " + command + " --help)");
            return BAD_INPUT;
        });
        return root.setExecutionExceptionHandler((problem, line, parsed) -> {
            boolean expected = problem instanceof BadInputException;
            streams.say(expected ? String.valueOf(problem.getMessage()) : "Soapfilm failed unexpectedly: " + problem);
            return expected ? BAD_INPUT : FAILED;
        });
    }

    private static Object command(String name, Streams streams) {
        return switch (name) {
            case "solve" -> new SolveCommand(streams);
            case "batch" -> new BatchCommand(streams);
            case "table" -> new TableCommand(streams);
            case "render" -> new RenderCommand(streams);
            case "export" -> new ExportCommand(streams);
            default -> new SchwarzCommand(streams);
        };
    }

    private static Double number(String text) {
        try {
            return NumberText.parse(text);
        } catch (BadInputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }
}
