package dev.soapfilm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.io.FileProblem;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;

/** Results go to standard output, and messages to standard error. */
record Streams(OutputStream out, PrintWriter err) {
    void print(String result) {
        try {
            out.write(result.getBytes(UTF_8));
            out.flush();
        } catch (IOException e) {
            throw FileProblem.of("write", "the output", e);
        }
    }

    /** Says nothing if the message is empty. */
    void say(String message) {
        if (!message.isEmpty()) {
            err.println(message.replaceAll("[\\p{Cc}&&[^\\r\\n]]", " "));
        }
    }

    /** Passes on the solver's remark, and returns the exit code for its outcome. */
    int report(FilmResult solution) {
        say(solution.remark());
        return solution.converged() ? Main.OK : Main.NOT_CONVERGED;
    }
}
