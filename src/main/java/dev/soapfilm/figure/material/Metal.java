package dev.soapfilm.figure.material;

import dev.soapfilm.colour.ColourTable;
import dev.soapfilm.geometry.Vec3;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Polished metal under the studio's key light, for wires, corners and arrows. */
public final class Metal {
    private static final Vec3 KEY = Studio.KEY;

    private static final double AMBIENT = 0.42;
    private static final double KEY_STRENGTH = 0.8;
    private static final double GLOSS = 0.56;
    private static final int GLOSS_POWER = 8;
    private static final Map<Integer, ColourTable> TABLES = new ConcurrentHashMap<>();

    private Metal() {}

    /** The shades for every normal: its x along the columns and its y along the rows, each from -1 to 1. */
    public static ColourTable table(int colour) {
        return TABLES.computeIfAbsent(
                colour,
                key -> new ColourTable(64, (column, row) -> {
                    double x = 2 * column - 1;
                    double y = 2 * row - 1;
                    return shade(colour, x, y, Math.sqrt(Math.max(0, 1 - x * x - y * y)));
                }));
    }

    /** Takes the unit normal. */
    public static int shade(int colour, double x, double y, double z) {
        double facing = KEY.x() * x + KEY.y() * y + KEY.z() * z;
        double highlight = Math.max(0, 2 * facing * z - KEY.z());
        for (int exponent = 1; exponent < GLOSS_POWER; exponent *= 2) {
            highlight *= highlight;
        }
        int factor = (int) (256 * (AMBIENT + KEY_STRENGTH * Math.max(0, facing)));
        int white = (int) (256 * 255 * GLOSS * highlight);
        int red = Math.min(255, (((colour >> 16) & 0xff) * factor + white) >> 8);
        int green = Math.min(255, (((colour >> 8) & 0xff) * factor + white) >> 8);
        int blue = Math.min(255, ((colour & 0xff) * factor + white) >> 8);
        return 0xff000000 | (red << 16) | (green << 8) | blue;
    }
}
