package dev.soapfilm.cli;

import dev.soapfilm.geometry.Keyed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.cli.help.TableDefinition;
import org.apache.commons.cli.help.TextHelpAppendable;
import org.apache.commons.cli.help.TextStyle;

/** The text that --help prints. */
final class Help {
    private static final int WIDTH = 98;

    private Help() {}

    /** The keys of some constants, as in "a, b or c". */
    static String keys(Keyed... constants) {
        List<String> keys = Stream.of(constants).map(Keyed::key).toList();
        return String.join(", ", keys.subList(0, keys.size() - 1)) + " or " + keys.get(keys.size() - 1);
    }

    /** {@code name} is what the user typed to reach the command. */
    static String of(String name, Command command, Map<String, Command> subcommands) {
        StringBuilder text = new StringBuilder("Usage: " + name + " [OPTIONS]");
        List<List<String>> rows = new ArrayList<>();
        for (Option<?> option : command.options()) {
            Option.Syntax syntax = option.syntax();
            text.append(syntax.names().isEmpty() ? " " + syntax.label() : "");
            List<String> row =
                    List.of((String.join(", ", syntax.names()) + " " + syntax.label()).strip(), syntax.description());
            rows.add(syntax.names().isEmpty() ? 0 : rows.size(), row);
        }
        text.append(subcommands.isEmpty() ? "\n" : "\n       " + name + " COMMAND [OPTIONS]\n");
        text.append(command.summary).append("\n\n");
        if (!subcommands.isEmpty()) {
            text.append(table(
                    "Commands:",
                    subcommands.entrySet().stream()
                            .map(entry -> List.of(entry.getKey(), entry.getValue().summary))
                            .toList()));
        }
        text.append(table("Options:", rows));
        text.append(command.examples.isEmpty() ? "" : command.examples.size() == 1 ? "Example:\n" : "Examples:\n");
        command.examples.forEach(
                example -> text.append("  soapfilm ").append(example).append('\n'));
        if (!subcommands.isEmpty()) {
            text.append("\nExit codes: 0 done, 2 bad input, 3 not converged, 1 any other failure.");
        }
        return text.toString().strip() + "\n";
    }

    private static String table(String heading, List<List<String>> rows) {
        StringBuilder text = new StringBuilder();
        TextHelpAppendable page = new TextHelpAppendable(text);
        page.setMaxWidth(WIDTH);
        TextStyle.Builder style = TextStyle.builder().setLeftPad(1);
        List<TextStyle> columns = List.of(
                style.setScalable(false).get(),
                style.setScalable(true).setLeftPad(2).get());
        try {
            page.appendTable(TableDefinition.from("", columns, List.of("", ""), rows));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<String> lines = text.toString()
                .lines()
                .map(String::stripTrailing)
                .filter(line -> !line.isEmpty())
                .toList();
        return heading + "\n" + String.join("\n", lines) + "\n\n";
    }
}
