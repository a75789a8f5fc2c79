package dev.soapfilm.cli;

import dev.soapfilm.geometry.BadInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the command that the arguments ask for, and runs it. */
final class Commands {
    private static final String PROGRAM = "soapfilm";
    private static final List<String> NAMES =
            List.of("solve", "films", "batch", "table", "render", "animate", "export", "schwarz");

    private Commands() {}

    /** Returns the exit code. */
    static int run(Streams streams, List<String> arguments) {
        if (!arguments.isEmpty() && NAMES.contains(arguments.get(0))) {
            return run(streams, arguments.get(0), arguments.subList(1, arguments.size()));
        }
        int named = placeOfCommand(arguments);
        if (named < 0) {
            return run(streams, "", arguments);
        }
        // The window's own options may stand before a command, as they do in an alias.
        Command window = command("");
        read(window, "", arguments.subList(0, named));
        if (window.help.isOn()) {
            return help(streams, "", window);
        }
        Parser later = new Parser(command(arguments.get(named)));
        for (Option<?> option : window.options()) {
            if (option.isGiven()
                    && !option.equals(window.debug)
                    && later.knows(option.syntax().name())) {
                throw new BadInputException("Write " + option.syntax().name() + " after " + arguments.get(named) + ".");
            }
        }
        return run(streams, arguments.subList(named, arguments.size()));
    }

    /** The empty name is the window's. */
    static Command command(String name) {
        return switch (name) {
            case "solve" -> new SolveCommand();
            case "films" -> new FilmsCommand();
            case "batch" -> new BatchCommand();
            case "table" -> new TableCommand();
            case "render" -> new RenderCommand();
            case "animate" -> new AnimateCommand();
            case "export" -> new ExportCommand();
            case "schwarz" -> new SchwarzCommand();
            default -> new WindowCommand();
        };
    }

    /** Negative if there is none. */
    private static int placeOfCommand(List<String> arguments) {
        for (int place = 1;
                place < arguments.size() && !arguments.get(place - 1).equals("--");
                place++) {
            if (NAMES.contains(arguments.get(place))
                    && new Parser(command("")).isComplete(arguments.subList(0, place))) {
                return place;
            }
        }
        return -1;
    }

    private static int run(Streams streams, String name, List<String> arguments) {
        Command command = command(name);
        read(command, name, arguments);
        return command.help.isOn() ? help(streams, name, command) : command.run(streams);
    }

    /** Whoever asks for help gets it, whatever else is wrong. */
    private static void read(Command command, String name, List<String> arguments) {
        try {
            new Parser(command).read(arguments);
        } catch (BadInputException e) {
            if (!arguments.contains("--help") && !arguments.contains("-h")) {
                throw new BadInputException(e.getMessage() + " See " + qualified(name) + " --help.");
            } else if (!command.help.isGiven()) {
                command.help.give("true");
            }
        }
    }

    private static int help(Streams streams, String name, Command command) {
        Map<String, Command> subcommands = new LinkedHashMap<>();
        if (name.isEmpty()) {
            NAMES.forEach(each -> subcommands.put(each, command(each)));
        }
        streams.print(Help.of(qualified(name), command, subcommands));
        return Main.OK;
    }

    private static String qualified(String name) {
        return (PROGRAM + " " + name).strip();
    }
}
