package dev.soapfilm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/** The files among the test resources. */
public final class Fixtures {
    private Fixtures() {}

    /** The name is relative to this package. */
    public static String text(String name) throws IOException {
        try (InputStream in = Fixtures.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
