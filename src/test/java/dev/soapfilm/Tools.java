package dev.soapfilm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;

/** Runs other programs. A test whose program is missing is skipped, unless scripts/test has promised that it is there. */
public final class Tools {
    private Tools() {}

    /** What a program printed on both streams, and its exit code. */
    public record Run(String output, int exitCode) {
        /** The number in the first group of the last match. */
        public double number(String pattern) {
            List<MatchResult> matches =
                    Pattern.compile(pattern).matcher(output).results().toList();
            assertThat(matches).as("%s in %s", pattern, output).isNotEmpty();
            return Double.parseDouble(matches.get(matches.size() - 1).group(1));
        }
    }

    public static void require(boolean present, String what) {
        Assumptions.assumeTrue(present || System.getenv("SOAPFILM_REQUIRE_TOOLS") != null, what + " is missing");
        assertThat(present).as(what + " is present").isTrue();
    }

    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** Runs with no display. */
    public static Run run(Path folder, String input, String... command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().remove("DISPLAY");
        builder.environment().put("SOAPFILM_HOME", folder.toString());
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            require(false, command[0]);
            throw e;
        }
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        return new Run(new String(process.getInputStream().readAllBytes(), UTF_8), process.waitFor());
    }
}
