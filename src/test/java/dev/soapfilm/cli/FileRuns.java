package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.io.boundary.SampleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Solves a file that a test has written. */
abstract class FileRuns {
    @TempDir
    Path folder;

    /** A semicolon stands for the end of a line. */
    final Path file(String name, String lines) throws IOException {
        return Files.write(folder.resolve(name), SampleFiles.text(lines));
    }

    final Cli solve(String name, String lines, Object... options) throws IOException {
        return Cli.line(
                "solve --json",
                Stream.concat(Stream.of(file(name, lines)), Stream.of(options)).toArray());
    }

    static double area(Cli run) {
        return run.succeeded().json().get("minimalArea").getAsDouble();
    }

    static double error(Cli run) {
        return run.succeeded().json().get("errorEstimate").getAsDouble();
    }

    /** The area is right to a share of itself, and says so. */
    static void assertArea(Cli run, double expected, double share) {
        assertThat(area(run)).isCloseTo(expected, within(share * expected));
        assertThat(error(run)).isLessThan(100 * share * expected);
    }

    static void assertRefused(Cli run, String... words) {
        assertThat(run.exitCode()).as(run.out()).isEqualTo(2);
        assertThat(run.err()).contains(words);
    }
}
