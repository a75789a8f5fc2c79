package dev.soapfilm.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Recognises the Cyrillic, Chinese, Japanese and Korean encodings from before Unicode. */
final class LegacyEncoding {
    /** Western text has its accents one or two at a time, and the detector mistakes short samples of it. */
    private static final Pattern OTHER_SCRIPT = Pattern.compile("[\\x80-\\xff]{4}|(?:[\\x81-\\x9f][\\x40-\\xff]){3}");

    private LegacyEncoding() {}

    /** The encoding of a text that starts with these bytes; null for Unicode, for Western text, and when in doubt. */
    static @Nullable Charset of(byte[] start) {
        String bytes = new String(start, StandardCharsets.ISO_8859_1);
        if (bytes.indexOf(0) >= 0
                || decodes(start, StandardCharsets.UTF_8)
                || !OTHER_SCRIPT.matcher(bytes).find()) {
            return null;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(start);
        detector.dataEnd();
        String name =
                switch (String.valueOf(detector.getDetectedCharset())) {
                    case "SHIFT_JIS" -> "windows-31j";
                    case "EUC-KR" -> "x-windows-949";
                    // The two differ in capitals and one small letter, and Windows is far the commoner.
                    case "MACCYRILLIC", "WINDOWS-1251" -> "windows-1251";
                    case "KOI8-R", "IBM866", "ISO-8859-5", "GB18030", "BIG5", "EUC-JP" -> detector.getDetectedCharset();
                    default -> null;
                };
        return name != null && Charset.isSupported(name) && decodes(start, Charset.forName(name))
                ? Charset.forName(name)
                : null;
    }

    private static boolean decodes(byte[] start, Charset charset) {
        return !charset.newDecoder()
                .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false)
                .isError();
    }
}
