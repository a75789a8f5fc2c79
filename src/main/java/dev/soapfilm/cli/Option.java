package dev.soapfilm.cli;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One thing that a command can be told, and the values that it was given. */
final class Option<T> {
    private static final AtomicLong TURNS = new AtomicLong();

    private final Syntax syntax;
    private final String wanted;
    private final Function<String, T> reader;
    private final List<T> values = new ArrayList<>();
    private final List<Long> turns = new ArrayList<>();

    /**
     * How an option is written and explained.
     *
     * @param names with their dashes, the short one first; none for the file that follows a command
     * @param label stands for its value; empty for a flag
     */
    record Syntax(List<String> names, String label, String description, boolean repeats) {
        String name() {
            return names.isEmpty() ? label : names.get(names.size() - 1);
        }
    }

    /** The reader throws IllegalArgumentException on a text that is not what is {@code wanted}. */
    Option(Syntax syntax, String wanted, Function<String, T> reader) {
        this.syntax = syntax;
        this.wanted = wanted;
        this.reader = reader;
    }

    Syntax syntax() {
        return syntax;
    }

    void give(String text) {
        if (isGiven() && !syntax.repeats()) {
            throw new BadInputException(syntax.name() + " can be given only once.");
        }
        try {
            values.add(reader.apply(text));
            turns.add(TURNS.getAndIncrement());
        } catch (BadInputException e) {
            throw new BadInputException("In " + syntax.name() + ", " + e.getMessage());
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    syntax.name() + " needs " + wanted + ", but it is " + NumberText.quote(text) + ".");
        }
    }

    /** Its values, under keys that sort all options' values into the order in which they were written. */
    Map<Long, T> inOrder() {
        return IntStream.range(0, values.size()).boxed().collect(Collectors.toMap(turns::get, values::get));
    }

    boolean isGiven() {
        return !values.isEmpty();
    }

    /** For a flag. */
    boolean isOn() {
        return values.contains(true);
    }

    Optional<T> value() {
        return Optional.ofNullable(orNull());
    }

    T or(T usual) {
        return isGiven() ? values.get(0) : usual;
    }

    @Nullable
    T orNull() {
        return isGiven() ? values.get(0) : null;
    }

    /** The constant that the value names. {@code noun} is what a message calls such a thing. */
    <E extends Enum<E> & Keyed> E key(Class<E> type, String noun, E usual) {
        return isGiven() ? Keyed.parse(type, noun, String.valueOf(values.get(0))) : usual;
    }

    T required() {
        if (!isGiven()) {
            throw new BadInputException("This command needs "
                    + (syntax.names().isEmpty() ? "" : syntax.names().get(0) + " ") + syntax.label() + ". "
                    + syntax.description());
        }
        return values.get(0);
    }

    List<T> all() {
        return List.copyOf(values);
    }
}
