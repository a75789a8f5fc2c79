package dev.soapfilm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleStreamTest {
    private static final String TEXT = "2 mm² ± 1 × Müller";

    @ParameterizedTest
    @CsvSource({
        "Windows 11, sun.stdout.encoding, cp850, IBM850, " + TEXT,
        "Windows 11, stdout.encoding, cp437, IBM437, 2 mm² ± 1 * Müller",
        "Windows 11, stdout.encoding, cp866, IBM866, 2 mm^2 +/- 1 * M?ller",
        "Windows 11, stdout.encoding, Cp1252, UTF-8, " + TEXT,
        "Windows 11, sun.stderr.encoding, cp850, UTF-8, " + TEXT,
        "Windows 11, sun.stdout.encoding, cp65001, UTF-8, " + TEXT,
        "Linux, sun.stdout.encoding, ANSI_X3.4-1968, UTF-8, " + TEXT
    })
    void onlyAWindowsConsoleGetsItsCodePage(String os, String property, String value, Charset readAs, String shown)
            throws IOException {
        Properties system = new Properties();
        system.setProperty("os.name", os);
        system.setProperty("native.encoding", "Cp1252");
        system.setProperty(property, value);
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        OutputStream out = ConsoleStream.of(screen, "stdout", system);
        for (byte each : TEXT.getBytes(UTF_8)) {
            out.write(each);
        }
        assertThat(screen.toString(readAs)).isEqualTo(shown);
    }
}
