package dev.soapfilm.figure.material;

import dev.soapfilm.colour.ColourTable;
import dev.soapfilm.colour.Colours;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** A matte colour for each of several sheets, the same on both its sides, and one more for the walls of bubbles. */
public record Tinted(IntUnaryOperator sheetAt, IntPredicate isOnBubble) implements Material {
    /** Neighbours in this list differ in lightness as well as in hue. */
    private static final int[] TINTS = {
        0x62c0f7, 0xffd27a, 0xb57ff0, 0x7fe0b8, 0xf58f9f, 0x5f8ff0, 0xd5e87c, 0xe87fd0, 0x4fc2c9, 0xf5a065, 0xb3b8ff,
        0x6dbf6a, 0xfff3d9
    };

    private static final int BUBBLE = 0xff8a1f;

    private static final ColourTable TABLE = new ColourTable(
            TINTS.length + 1,
            (column, row) -> Colours.lit(
                    row == 1 ? BUBBLE : TINTS[(int) Math.round(row * TINTS.length)], Studio.BRIGHTEST * column));

    @Override
    public ColourTable table(boolean front) {
        return TABLE;
    }

    @Override
    public Coordinate column() {
        return Coordinate.uniform(0, 1 / Studio.BRIGHTEST, Studio.LIGHT);
    }

    @Override
    public Coordinate row() {
        return Coordinate.fixed(vertex ->
                isOnBubble.test(vertex) ? 1 : sheetAt.applyAsInt(vertex) % TINTS.length / (double) TINTS.length);
    }
}
