package dev.soapfilm.render.raster;

import dev.soapfilm.figure.Lighting;
import dev.soapfilm.geometry.Vec3;

/** Phong's model under the figure's {@link Lighting}. */
final class Shader {
    private static final Vec3 KEY = Lighting.KEY;
    private static final Vec3 FILL = Lighting.FILL;

    private Shader() {}

    /** The brightness of a surface with this unit normal. */
    static double diffuse(double x, double y, double z) {
        return Lighting.AMBIENT
                + Lighting.KEY_STRENGTH * positive(dot(KEY, x, y, z))
                + Lighting.FILL_STRENGTH * positive(dot(FILL, x, y, z));
    }

    /** The white that its highlights add, from 0 to 255. */
    static double gloss(double x, double y, double z) {
        return 255
                * Lighting.GLOSS
                * (Lighting.KEY_STRENGTH * highlight(KEY, x, y, z) + Lighting.FILL_STRENGTH * highlight(FILL, x, y, z));
    }

    static int shade(int colour, double diffuse, double gloss) {
        int factor = (int) (256 * diffuse);
        int white = (int) (256 * gloss);
        int red = Math.min(255, (((colour >> 16) & 0xff) * factor + white) >> 8);
        int green = Math.min(255, (((colour >> 8) & 0xff) * factor + white) >> 8);
        int blue = Math.min(255, ((colour & 0xff) * factor + white) >> 8);
        return 0xff000000 | (red << 16) | (green << 8) | blue;
    }

    private static double highlight(Vec3 light, double x, double y, double z) {
        double power = positive(2 * dot(light, x, y, z) * z - light.z());
        for (int exponent = 1; exponent < Lighting.GLOSS_POWER; exponent *= 2) {
            power *= power;
        }
        return power;
    }

    private static double dot(Vec3 light, double x, double y, double z) {
        return light.x() * x + light.y() * y + light.z() * z;
    }

    private static double positive(double value) {
        return value > 0 ? value : 0;
    }
}
