package dev.soapfilm.cli;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.text.NumberText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.jspecify.annotations.Nullable;

/** Gives a command's options their values from the arguments, by Commons CLI. */
final class Parser {
    private final Options declared = new Options();

    /** By each of its names, with the dashes. */
    private final Map<String, Option<?>> named = new HashMap<>();

    private @Nullable Option<?> operand;

    Parser(OptionSet set) {
        for (Option<?> option : set.options()) {
            if (option.syntax().names().isEmpty()) {
                operand = option;
            } else {
                declared.addOption(declaration(option.syntax()));
            }
            for (String name : option.syntax().names()) {
                named.put(name, option);
            }
        }
    }

    private static org.apache.commons.cli.Option declaration(Option.Syntax syntax) {
        String first = syntax.names().get(0), last = syntax.name();
        return org.apache.commons.cli.Option.builder(first.startsWith("--") ? null : first.substring(1))
                .longOpt(last.startsWith("--") ? last.substring(2) : null)
                .hasArg(!syntax.label().isEmpty())
                .get();
    }

    /** Throws BadInputException on anything that it does not understand. */
    void read(List<String> arguments) {
        CommandLine line = parse(normalised(arguments));
        for (org.apache.commons.cli.Option found : line.getOptions()) {
            option(name(found)).give(found.hasArg() ? found.getValue() : "true");
        }
        for (String argument : line.getArgList()) {
            if (operand == null || operand.isGiven()) {
                throw new BadInputException("The argument " + NumberText.quote(argument) + " is one too many.");
            }
            operand.give(argument);
        }
    }

    /** Whether these are options with all their values, and nothing else. */
    boolean isComplete(List<String> arguments) {
        try {
            read(arguments);
            return operand == null || !operand.isGiven();
        } catch (BadInputException e) {
            return false;
        }
    }

    boolean knows(String name) {
        return named.containsKey(name);
    }

    /**
     * Deals with the forms that Commons CLI does not take: --flag=false, -oNAME with an equals sign in the name, and a value
     * that only starts like an option, as the formula -arccos(t) starts like --arc.
     */
    private List<String> normalised(List<String> arguments) {
        int end = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
        List<String> plain = new ArrayList<>();
        for (String argument : arguments.subList(0, end)) {
            int equals = argument.indexOf('='), last = plain.size() - 1;
            String name = equals < 0 ? argument : argument.substring(0, equals);
            if (last >= 0 && takesValue(plain.get(last)) && !knows(name)) {
                plain.set(last, plain.get(last) + "=" + argument);
            } else if (equals > 0 && knows(name) && !takesValue(name)) {
                option(name).give(argument.substring(equals + 1));
            } else if (equals > 2 && takesValue(argument.substring(0, 2))) {
                plain.add(argument.substring(0, 2) + "=" + argument.substring(2));
            } else {
                plain.add(argument);
            }
        }
        plain.addAll(arguments.subList(end, arguments.size()));
        return plain;
    }

    private boolean takesValue(String name) {
        return knows(name) && !option(name).syntax().label().isEmpty();
    }

    private CommandLine parse(List<String> arguments) {
        try {
            return DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get()
                    .parse(declared, arguments.toArray(new String[0]));
        } catch (UnrecognizedOptionException e) {
            throw new BadInputException("There is no option " + NumberText.quote(e.getOption()) + ".");
        } catch (MissingArgumentException e) {
            Option.Syntax syntax = option(name(e.getOption())).syntax();
            throw new BadInputException(syntax.name() + " needs a value, " + syntax.label() + ".");
        } catch (ParseException e) {
            throw new BadInputException(e.getMessage() + ".");
        }
    }

    private Option<?> option(String name) {
        return requireNonNull(named.get(name));
    }

    private static String name(org.apache.commons.cli.Option option) {
        return option.hasLongOpt() ? "--" + option.getLongOpt() : "-" + option.getOpt();
    }
}
