package dev.soapfilm.cli;

import java.util.List;

/** Something that the program can be asked to do. An instance takes its options once. */
abstract class Command extends OptionSet {
    static final String DEBUG = "--debug";

    final String summary;

    /** Each is what follows the program's name. */
    final List<String> examples;

    final Option<Boolean> help = flag("-h --help", "Show this help.");
    final Option<Boolean> debug = flag(DEBUG, "Show the stack trace of an unexpected error.");

    Command(String summary, String... examples) {
        this.summary = summary;
        this.examples = List.of(examples);
    }

    /** Returns the exit code. */
    abstract int run(Streams streams);
}
