package dev.soapfilm.figure;

import dev.soapfilm.geometry.Vec3;

/** White lights that move with the camera. Directions are (right, up, towards the viewer) and point at the light. */
public final class Lighting {
    public static final double AMBIENT = 0.52;
    public static final Vec3 KEY = new Vec3(-0.62, 0.42, 0.66).unit();
    public static final double KEY_STRENGTH = 0.5;
    public static final Vec3 FILL = new Vec3(0.7, -0.15, 0.7).unit();
    public static final double FILL_STRENGTH = 0.16;
    public static final double GLOSS = 0.45;
    public static final int GLOSS_POWER = 16;

    private Lighting() {}
}
