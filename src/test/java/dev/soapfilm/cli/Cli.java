package dev.soapfilm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.soapfilm.Tools;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.stream.Stream;

/** The outcome of one run of the command line. */
record Cli(int exitCode, String out, String err) {
    static Cli run(Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = Main.run(out, err, Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new Cli(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The program in a process of its own with so large a heap, and with both its streams as one. */
    static ProcessBuilder process(String heap, Object... args) {
        Stream<String> java = Stream.of(
                Tools.java(),
                "-Xmx" + heap,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        return new ProcessBuilder(Stream.concat(java, Stream.of(args).map(String::valueOf))
                        .toList())
                .redirectErrorStream(true);
    }

    static Streams silentStreams() {
        return new Streams(OutputStream.nullOutputStream(), new PrintWriter(Writer.nullWriter()));
    }

    /** Splits at spaces. */
    static Cli line(String words, Object... more) {
        return run(
                Stream.concat(Stream.of(words.split(" ", -1)), Stream.of(more)).toArray());
    }

    Cli succeeded() {
        assertThat(exitCode).as(err).isZero();
        return this;
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }
}
