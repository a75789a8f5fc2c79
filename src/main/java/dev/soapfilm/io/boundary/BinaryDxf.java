package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.io.TextInput;
import dev.soapfilm.text.NumberText;
import dev.soapfilm.wire.drawing.WrittenPrecision;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Decodes the groups of a binary DXF. A group's code gives the type of its value, as Autodesk's DXF Reference lists them. */
final class BinaryDxf {
    static final String SENTINEL = "AutoCAD Binary DXF\r\n\u001a\0";

    /** Up to release 12 a code has one byte, and this one says that the code follows in two. */
    private static final int ESCAPE = 255;

    private BinaryDxf() {}

    static DxfFile read(ByteBuffer in, WrittenPrecision precision) throws IOException {
        in.order(ByteOrder.LITTLE_ENDIAN).position(SENTINEL.length());
        // The first code is 0, and the word SECTION follows it.
        boolean twoByteCodes = in.duplicate().getShort() == 0;
        DxfFile file = new DxfFile(precision, "byte");
        while (in.hasRemaining() && !file.hasEnded()) {
            int start = in.position();
            int code = twoByteCodes ? in.getShort() : Byte.toUnsignedInt(in.get());
            code = !twoByteCodes && code == ESCAPE ? in.getShort() : code;
            try {
                file.add(code, value(code, in), start);
            } catch (BadInputException e) {
                throw new BadInputException("Byte " + start + ": " + e.getMessage(), e);
            }
        }
        file.requireWhole();
        return file;
    }

    /** A group's value as a text DXF would have it, or nothing for a chunk of binary data. */
    private static String value(int code, ByteBuffer in) {
        if (isIn(code, 10, 59)
                || isIn(code, 110, 149)
                || isIn(code, 210, 239)
                || isIn(code, 460, 469)
                || isIn(code, 1010, 1059)) {
            return String.valueOf(in.getDouble());
        } else if (isIn(code, 60, 79)
                || isIn(code, 170, 179)
                || isIn(code, 270, 289)
                || isIn(code, 370, 389)
                || isIn(code, 400, 409)
                || isIn(code, 1060, 1070)) {
            return String.valueOf(in.getShort());
        } else if (isIn(code, 90, 99) || isIn(code, 420, 429) || isIn(code, 440, 459) || code == 1071) {
            return String.valueOf(in.getInt());
        } else if (isIn(code, 160, 169)) {
            return String.valueOf(in.getLong());
        } else if (isIn(code, 290, 299)) {
            return String.valueOf(in.get());
        } else if (isIn(code, 310, 319) || code == 1004) {
            in.get(new byte[Byte.toUnsignedInt(in.get())]);
            return "";
        }
        return text(in);
    }

    private static boolean isIn(int code, int first, int last) {
        return code >= first && code <= last;
    }

    /** A text ends with a zero. It is UTF-8 from release 2007 on, and before that most often Windows-1252. */
    private static String text(ByteBuffer in) {
        int start = in.position();
        int length = 0;
        while (in.get() != 0) {
            length = Math.min(length + 1, DxfFile.LONGEST_NAME);
        }
        byte[] bytes = new byte[length];
        in.get(start, bytes);
        String text = new String(bytes, StandardCharsets.UTF_8);
        return NumberText.normalise(text.contains("\ufffd") ? new String(bytes, TextInput.WINDOWS) : text);
    }
}
