package dev.soapfilm.io.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/**
 * All the long lists of numbers in a page, as bytes that compress well. Each number is rounded to a whole count of steps,
 * and written as its difference from the same part of the item before, in the zigzag and varint codes of Protocol Buffers.
 * A list that many figures share is stored once. The reader is data.js.
 */
final class Numbers {
    private static final double MOST_STEPS = 1e9;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final JsonArray index = new JsonArray();
    private final Map<Stored, Integer> known = new HashMap<>();

    private record Stored(ByteBuffer code, int stride, double step) {}

    /** Takes items of {@code stride} numbers each, and returns the list's place in the index. */
    int add(double[] values, int stride, double step) {
        byte[] code = encode(values, stride, step);
        return known.computeIfAbsent(new Stored(ByteBuffer.wrap(code), stride, step), stored -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("start", bytes.size());
            entry.addProperty("count", values.length);
            entry.addProperty("stride", stride);
            entry.addProperty("step", step);
            index.add(entry);
            bytes.writeBytes(code);
            return index.size() - 1;
        });
    }

    private static byte[] encode(double[] values, int stride, double step) {
        ByteArrayOutputStream code = new ByteArrayOutputStream(values.length);
        long[] before = new long[stride];
        for (int k = 0; k < values.length; k++) {
            long steps = Math.round(Math.max(-MOST_STEPS, Math.min(MOST_STEPS, values[k] / step)));
            long change = steps - before[k % stride];
            before[k % stride] = steps;
            long rest = change < 0 ? -2 * change - 1 : 2 * change;
            for (; rest >= 128; rest >>= 7) {
                code.write((int) (rest & 127) | 128);
            }
            code.write((int) rest);
        }
        return code.toByteArray();
    }

    JsonArray index() {
        return index;
    }

    byte[] bytes() {
        return bytes.toByteArray();
    }
}
