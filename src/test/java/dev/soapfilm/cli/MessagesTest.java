package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What reaches standard error beside a file that is written. */
class MessagesTest {
    private static final String PICTURE = "render --size 32x32 -N 6";
    private static final String MESH = "export --resolution 4 -N 6";

    @TempDir
    Path folder;

    private Cli run(String command, String options, Object... more) {
        Path file = folder.resolve(command.equals(MESH) ? "a.obj" : "a.png");
        return Cli.run(Stream.of((command + " " + options + " -o").split(" ", -1), new Object[] {file}, more)
                .flatMap(Stream::of)
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {PICTURE, MESH})
    void aDoubtAboutTheCornersIsPassedOn(String command) {
        assertThat(run(command, "--method newton", "--corners", "A=(0,0,0) B=(1,0,1) D=(1,1,0) C=(0,1,1)")
                        .succeeded()
                        .err())
                .contains("order");
    }

    @ParameterizedTest
    @ValueSource(strings = {PICTURE, MESH})
    void soIsTheReasonForFewerCopies(String command) {
        assertThat(run(command, "-r 1.3 --periodic 3").succeeded().err()).contains("first ring");
    }

    @ParameterizedTest
    @ValueSource(strings = {PICTURE, MESH})
    void aSolveThatFailsEndsWithItsOwnCode(String command) {
        Cli run = run(command, "--preset dart --method paper --reduction 1");

        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err()).contains("did not converge");
        assertThat(run.err().contains("Nothing was written")).isEqualTo(command.equals(MESH));
    }

    @Test
    void theProgressBarWaitsAndThenDrawsEachLengthOnce() {
        StringWriter seen = new StringWriter();
        AtomicLong nanos = new AtomicLong(7_000_000_000L);
        PrintWriter out = new PrintWriter(new BufferedWriter(seen), true);
        try (TerminalProgress quick = new TerminalProgress(out, 100, nanos::get)) {
            quick.show(1);
        }
        assertThat(seen.toString()).isEmpty();

        try (TerminalProgress slow = new TerminalProgress(out, 100, nanos::get)) {
            nanos.addAndGet(1_000_000_000);
            slow.show(0.01);
            slow.show(0.02);
            slow.show(0.2);
            assertThat(seen.toString())
                    .isEqualTo(
                            "\r[                         ] frame 1 of 100\r[#####                    ] frame 20 of 100");
        }
        assertThat(seen.toString()).endsWith("of 100" + System.lineSeparator());
    }
}
