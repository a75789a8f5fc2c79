package dev.soapfilm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.soapfilm.text.NumberText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;

/** Turns our UTF-8 into the code page of a Windows console. Files and pipes get UTF-8 on every system. */
final class ConsoleStream extends OutputStream {
    /** For the signs in our own text that some code pages lack. */
    private static final Map<String, String> SPELLINGS = Map.of(
            "²", "^2", "³", "^3", "±", "+/-", "°", " deg", "π", "pi", "√", "sqrt", "…", "...", "≈", "~", "→", "->", "ω",
            "omega");

    private final OutputStream console;
    private final Charset codePage;
    private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();

    private ConsoleStream(OutputStream console, Charset codePage) {
        this.console = console;
        this.codePage = codePage;
    }

    /** {@code name} is "stdout" or "stderr". */
    static OutputStream of(OutputStream stream, String name, Properties system) {
        // Up to Java 18 the first property is set only for a console. Later ones always set the second, but to the
        // native encoding if there is no console, whose code page they spell differently.
        String encoding = system.getProperty("sun." + name + ".encoding", system.getProperty(name + ".encoding"));
        boolean console = system.getProperty("os.name", "").startsWith("Windows")
                && encoding != null
                && !encoding.equals(system.getProperty("native.encoding"));
        return console && Charset.isSupported(encoding) ? new ConsoleStream(stream, Charset.forName(encoding)) : stream;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    /** The bytes of an unfinished character wait for the next call. */
    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        waiting.write(bytes, offset, length);
        ByteBuffer encoded = ByteBuffer.wrap(waiting.toByteArray());
        CharBuffer text = CharBuffer.allocate(encoded.remaining());
        UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).decode(encoded, text, false);
        waiting.reset();
        waiting.write(encoded.array(), encoded.position(), encoded.remaining());
        console.write(text.flip()
                .codePoints()
                .mapToObj(this::spelling)
                .collect(Collectors.joining())
                .getBytes(codePage));
    }

    private String spelling(int character) {
        String sign = Character.toString(character);
        return character < 128 || codePage.newEncoder().canEncode(sign)
                ? sign
                : Character.isSpaceChar(character) ? " " : SPELLINGS.getOrDefault(sign, NumberText.normalise(sign));
    }

    @Override
    public void flush() throws IOException {
        console.flush();
    }
}
