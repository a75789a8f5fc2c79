package dev.soapfilm.figure;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Ray;
import dev.soapfilm.scene.camera.Camera;

/** A camera looking into a box of a picture. */
public final class Projection {
    /** Nothing closer to the eye than this many radii is drawn. */
    public static final double NEAR = 0.05;

    private final Camera camera;
    private final Box stage;
    private final Box room;
    private final double pixelsPerRadius;
    private final Vec3 right, up, back;

    /**
     * Aims the camera.
     *
     * @param stage all that may be drawn on
     * @param room the part of that which is free of bars and titles; the camera's target lies in its middle
     */
    public Projection(Camera camera, Box stage, Box room, double pixelsPerRadius) {
        this.room = room;
        this.camera = camera;
        this.stage = stage;
        this.pixelsPerRadius = pixelsPerRadius;
        right = camera.right();
        up = camera.up();
        back = camera.back();
    }

    public Camera camera() {
        return camera;
    }

    public Box stage() {
        return stage;
    }

    public Box room() {
        return room;
    }

    /** The unit vector from a point of the view to the eye. */
    public Vec3 toEye(Vec3 view) {
        return camera.perspective()
                ? new Vec3(0, 0, Camera.EYE_DISTANCE).minus(view).unit()
                : Vec3.Z;
    }

    /** How much thicker a rod looks here than at the target; close to the eye it stops growing, so as not to hide the film. */
    public double thickening(Vec3 view) {
        return Math.min(2, magnification(view.z()));
    }

    /** Whether a point is before the eye and on the stage. */
    public boolean shows(Vec3 point) {
        Vec3 at = toScreen(point);
        return isBeforeEye(toView(point)) && stage.contains(at.x(), at.y());
    }

    /** Whether a point is before the eye and at least this many pixels inside the room. */
    public boolean showsClearly(Vec3 point, double margin) {
        Vec3 at = toScreen(point);
        return isBeforeEye(toView(point))
                && room.inset(margin, margin, margin, margin).contains(at.x(), at.y());
    }

    public double pixelsPerRadius() {
        return pixelsPerRadius;
    }

    /** A direction's parts to the right, upwards and towards the viewer. */
    public Vec3 turned(Vec3 direction) {
        return new Vec3(direction.dot(right), direction.dot(up), direction.dot(back));
    }

    /** A point in the view's axes, measured from the target and in radii. */
    public Vec3 toView(Vec3 point) {
        return turned(point.minus(camera.target())).times(1 / camera.radius());
    }

    /** How much larger things look at this z of the view than at the target. */
    public double magnification(double z) {
        return camera.perspective() ? Camera.EYE_DISTANCE / Math.max(NEAR, Camera.EYE_DISTANCE - z) : 1;
    }

    /** The size of a pixel at a point of the view. */
    public double radiiPerPixel(Vec3 view) {
        return 1 / (magnification(view.z()) * pixelsPerRadius);
    }

    public boolean isBeforeEye(Vec3 view) {
        return !camera.perspective() || view.z() < Camera.EYE_DISTANCE - NEAR;
    }

    /** Pixel x and y, and a nearness in pixels that is linear across the picture on every plane. */
    public Vec3 viewToScreen(Vec3 view) {
        double zoom = magnification(view.z()) * pixelsPerRadius;
        return new Vec3(room.centreX() + view.x() * zoom, room.centreY() - view.y() * zoom, view.z() * zoom);
    }

    public Vec3 toScreen(Vec3 point) {
        return viewToScreen(toView(point));
    }

    /** The point under a pixel, in the plane that faces the viewer and passes through another point. */
    public Vec3 onPlaneThrough(Vec3 point, double x, double y) {
        Vec3 screen = toScreen(point);
        double length = camera.radius() * radiiPerPixel(toView(point));
        return point.plus((x - screen.x()) * length, right).plus((screen.y() - y) * length, up);
    }

    /** The point of a line whose image is nearest to a pixel; the start itself if the line is seen end on. */
    public Vec3 onLine(Vec3 start, Vec3 direction, double x, double y) {
        Vec3 origin = toScreen(start);
        Vec3 seen = toScreen(start.plus(1e-3 * camera.radius(), direction)).minus(origin);
        Vec3 flat = new Vec3(seen.x(), seen.y(), 0);
        if (flat.length() < 1e-4 * pixelsPerRadius) {
            return start;
        }
        Vec3 nearest = origin.plus(new Vec3(x, y, 0).minus(origin).dot(flat.unit()), flat.unit());
        Ray ray = ray(nearest.x(), nearest.y());
        Vec3 normal = direction.cross(ray.direction());
        Vec3 point = start.plus(
                ray.origin().minus(start).cross(ray.direction()).dot(normal) / normal.dot(normal), direction);
        return point.isFinite() && isBeforeEye(toView(point)) ? point : start;
    }

    public Ray ray(double x, double y) {
        Vec3 through = onPlaneThrough(camera.target(), x, y);
        if (camera.perspective()) {
            Vec3 eye = camera.eye();
            return new Ray(eye, through.minus(eye).unit());
        }
        return new Ray(through.plus(1000 * camera.radius(), back), back.times(-1));
    }
}
