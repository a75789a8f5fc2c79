package dev.soapfilm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.text.NumberText;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.TypeConversionException;

/** Sets picocli up with the commands. */
final class Commands {
    private static final List<String> COMMANDS =
            List.of("solve", "batch", "table", "render", "animate", "export", "schwarz");

    private Commands() {}

    static CommandLine parser(Streams streams, String[] args) {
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
        root.registerConverter(Double.class, Commands::number);
        root.setParameterExceptionHandler((problem, given) -> {
            String command = problem.getCommandLine().getCommandSpec().qualifiedName();
            streams.say(problem.getMessage() + " (see " + command + " --help)");
            return Main.BAD_INPUT;
        });
        return root.setExecutionExceptionHandler((problem, line, parsed) -> streams.report(problem));
    }

    private static Object command(String name, Streams streams) {
        return switch (name) {
            case "solve" -> new SolveCommand(streams);
            case "batch" -> new BatchCommand(streams);
            case "table" -> new TableCommand(streams);
            case "render" -> new RenderCommand(streams);
            case "animate" -> new AnimateCommand(streams);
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
