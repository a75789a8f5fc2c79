package dev.soapfilm.colour;

import java.util.Arrays;

/** Premultiplied colours over two coordinates from 0 to 1. A rasteriser looks them up; a GPU takes them as a texture. */
public final class ColourTable {
    public static final int COLUMNS = 512;

    private final int rows;
    private final int[] colours;

    /** The colour at a column's and a row's coordinate. */
    public interface Colouring {
        int at(double column, double row);
    }

    public ColourTable(int rows, Colouring content) {
        this.rows = rows;
        colours = new int[COLUMNS * rows];
        Arrays.setAll(colours, k -> {
            int row = k / COLUMNS;
            return content.at((k % COLUMNS + 0.5) / COLUMNS, rows == 1 ? 1 : row / (rows - 1.0));
        });
    }

    public int rows() {
        return rows;
    }

    /** Coordinates beyond the table take the colour of its edge. */
    public int at(double column, double row) {
        int x = Math.max(0, Math.min(COLUMNS - 1, (int) (column * COLUMNS)));
        int y = Math.max(0, Math.min(rows - 1, (int) (row * (rows - 1) + 0.5)));
        return colours[y * COLUMNS + x];
    }
}
