package dev.soapfilm.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Options that belong together, each declared by a field. Names are written as in "-o --output". Annotations would do the
 * same, but reading them takes Java longer than a whole solve.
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

    final Option<Boolean> flag(String names, String description) {
        return add(once(names, "", description), ValueType.TRUTH, Boolean.class);
    }

    final Option<String> text(String names, String label, String description) {
        return add(once(names, label, description), ValueType.TEXT, String.class);
    }

    /** One that may be given several times. */
    final Option<String> texts(String name, String label, String description) {
        return add(new Option.Syntax(List.of(name), label, description, true), ValueType.TEXT, String.class);
    }

    final Option<Integer> whole(String names, String label, String description) {
        return add(once(names, label, description), ValueType.WHOLE, Integer.class);
    }

    final Option<Double> number(String names, String label, String description) {
        return add(once(names, label, description), ValueType.NUMBER, Double.class);
    }

    final Option<Charset> charset(String names, String label, String description) {
        return add(once(names, label, description), ValueType.CHARSET, Charset.class);
    }

    final Option<Path> path(String names, String label, String description) {
        return add(once(names, label, description), ValueType.PATH, Path.class);
    }

    /** The file that is named without an option. */
    final Option<Path> operand(String label, String description) {
        return path("", label, description);
    }

    private static Option.Syntax once(String names, String label, String description) {
        return new Option.Syntax(
                names.isEmpty() ? List.of() : List.of(names.split(" ", -1)), label, description, false);
    }

    private <T> Option<T> add(Option.Syntax syntax, ValueType type, Class<T> readAs) {
        Option<T> option = new Option<>(syntax, type, readAs);
        options.add(option);
        return option;
    }
}
