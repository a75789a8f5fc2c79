package dev.soapfilm.figure;

import dev.soapfilm.colour.Theme;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.text.Digits;
import java.util.List;

/**
 * Where the floor lies: a level disc under the film, which fades towards its edge.
 *
 * @param spacing between the lines of its grid, which pass through round values of x and y
 */
public record Floor(Vec3 centre, double radius, double spacing) {
    /** Takes the points that it is to lie under. */
    public static Floor under(List<Vec3> points) {
        Bounds bounds = Bounds.of(points);
        double size = Math.max(bounds.longestSide(), 1e-60);
        return new Floor(
                bounds.centre().with(2, Camera.floorHeight(bounds)),
                0.62 * size + 0.55 * bounds.size().with(2, 0).length(),
                Digits.roundStep(size / 6));
    }

    /** This floor, lowered if the film has come down to it. */
    Floor heldUnder(Floor needed) {
        double clearance = 0.06 * needed.radius;
        return new Floor(centre.with(2, Math.min(centre.z(), needed.centre.z() + clearance)), radius, spacing);
    }

    /** The centre's place on the grid along an axis, in spacings from the nearest line. */
    public double phase(int axis) {
        return Math.IEEEremainder(centre.coordinate(axis) / spacing, 1);
    }

    /** What is laid over the background, at the opacities below. */
    public static int colour(Theme theme) {
        return theme == Theme.DARK ? 0xb8c8e0 : 0x1c2838;
    }

    /** From 1 at the centre to 0 at the edge, at a place in radii. */
    public static double fade(double u, double v) {
        double rest = 1 - u * u - v * v;
        return rest > 0 ? rest * rest : 0;
    }

    /** On dark, a shadow can only be the want of a pool of light. */
    public static double opacity(Theme theme, double shadow) {
        return theme == Theme.DARK ? 0.085 * (1 - 0.85 * shadow) : 0.012 + 0.25 * shadow;
    }

    /** What a line of the grid adds to that. */
    public static double gridOpacity(Theme theme, double shadow) {
        return theme == Theme.DARK ? 0.15 * (1 - 0.85 * shadow) : 0.17;
    }

    /** The point of the floor straight below. */
    public Vec3 foot(Vec3 point) {
        return point.with(2, centre.z());
    }

    /** From below, it would only hide the film. */
    public boolean isSeenFrom(Camera camera) {
        return camera.perspective() ? camera.eye().z() > centre.z() : camera.elevation() > 0;
    }
}
