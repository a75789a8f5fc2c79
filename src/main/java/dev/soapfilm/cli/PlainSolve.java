package dev.soapfilm.cli;

import dev.soapfilm.io.NumberText;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;

/**
 * Recognises the everyday forms of {@code solve} without picocli, whose start takes as long as all the rest. Anything
 * unusual, and every mistake in the arguments, is left to picocli.
 */
final class PlainSolve {
    private PlainSolve() {}

    static Optional<SolveCommand> parse(Streams streams, String... args) {
        if (args.length == 0 || !args[0].equals("solve")) {
            return Optional.empty();
        }
        SolveCommand command = new SolveCommand(streams);
        Set<String> seen = new HashSet<>();
        Iterator<String> words = Arrays.asList(args).listIterator(1);
        try {
            while (words.hasNext()) {
                String option = words.next();
                if (!seen.add(option) || !take(command, option, words)) {
                    return Optional.empty();
                }
            }
        } catch (IllegalArgumentException | NoSuchElementException e) {
            return Optional.empty();
        }
        return Optional.of(command);
    }

    private static boolean take(SolveCommand command, String option, Iterator<String> words) {
        SceneOptions scene = command.options;
        switch (option) {
            case "--json" -> command.json = true;
            case "-r" -> scene.r = NumberText.parse(words.next());
            case "-d" -> scene.d = NumberText.parse(words.next());
            case "--family" -> scene.family = words.next();
            case "--corners" -> scene.corners = words.next();
            case "--preset" -> scene.preset = words.next();
            case "-N" -> scene.solver.n = Integer.valueOf(words.next());
            case "--method" -> scene.solver.method = words.next();
            default -> {
                return false;
            }
        }
        return true;
    }
}
