package dev.soapfilm.cli;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.SystemLocale;
import dev.soapfilm.text.NumberText;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Options that belong together, each declared by a field. Names are written as in "-o --output".
 */
abstract class OptionSet {
    private final List<Option<?>> options = new ArrayList<>();

    /** In the order of their declaration. */
    final List<Option<?>> options() {
        return options;
    }

    final <S extends OptionSet> S include(S set) {
        options.addAll(set.options());
        return set;
    }

    /**
     * Refuses an option that was given and has no meaning here.
     *
     * @param reason a sentence without its full stop
     */
    final void refuseAllBut(List<Option<?>> allowed, String reason) {
        for (Option<?> option : options) {
            if (option.isGiven() && !option.syntax().names().isEmpty() && !allowed.contains(option)) {
                throw new BadInputException(reason + ", so " + option.syntax().name() + " has no meaning here.");
            }
        }
    }

    final Option<Boolean> flag(String names, String description) {
        return add(once(names, "", description), "true or false", OptionSet::truth);
    }

    final Option<String> text(String names, String label, String description) {
        return add(once(names, label, description), "a text", Function.identity());
    }

    /** One that may be given several times. */
    final Option<String> texts(String name, String label, String description) {
        return add(new Option.Syntax(List.of(name), label, description, true), "a text", Function.identity());
    }

    final Option<Integer> whole(String names, String label, String description) {
        return add(once(names, label, description), "a whole number", Integer::valueOf);
    }

    final Option<Double> number(String names, String label, String description) {
        return add(once(names, label, description), "a finite number", NumberText::parse);
    }

    final Option<Charset> charset(String names, String label, String description) {
        return add(once(names, label, description), "the name of an encoding", Charset::forName);
    }

    final Option<Path> path(String names, String label, String description) {
        return add(once(names, label, description), "a file's name", SystemLocale::path);
    }

    /** The file that is named without an option. */
    final Option<Path> operand(String label, String description) {
        return path("", label, description);
    }

    private static Option.Syntax once(String names, String label, String description) {
        return new Option.Syntax(
                names.isEmpty() ? List.of() : List.of(names.split(" ", -1)), label, description, false);
    }

    private <T> Option<T> add(Option.Syntax syntax, String wanted, Function<String, T> reader) {
        Option<T> option = new Option<>(syntax, wanted, reader);
        options.add(option);
        return option;
    }

    private static boolean truth(String text) {
        if (!text.isEmpty() && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw new IllegalArgumentException(text);
        }
        return text.equalsIgnoreCase("true");
    }
}
