package dev.soapfilm.scene;

import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.periodic.Tiling;
import dev.soapfilm.solver.SolverSettings;
import java.util.function.Consumer;

/** Everything that the user has chosen. */
public record FilmScene(Boundary boundary, SolverSettings solver, Display display, Camera camera) {
    public static final FilmScene DEFAULT =
            new FilmScene(Boundary.DEFAULT, SolverSettings.DEFAULT, Display.DEFAULT, Camera.DEFAULT).fitted();

    public FilmScene withBoundary(Boundary boundary) {
        return new FilmScene(boundary, solver, display, camera);
    }

    public FilmScene withSolver(SolverSettings solver) {
        return new FilmScene(boundary, solver, display, camera);
    }

    public FilmScene withDisplay(Consumer<Display.Draft> change) {
        return new FilmScene(boundary, solver, display.edit(change), camera);
    }

    public FilmScene withCamera(Camera camera) {
        return new FilmScene(boundary, solver, display, camera);
    }

    /** Frames the boundary, and turns the camera only if it would see the surface nearly edge on. */
    public FilmScene facing() {
        MongeChart chart = MongeChart.of(boundary.quadrilateral());
        Camera best = camera;
        for (int turn = 0; turn < 24; turn++) {
            Camera other = camera.from(camera.azimuth() + 30 * turn, turn < 12 ? 25 : 55);
            best = seenArea(chart, other) > seenArea(chart, best) ? other : best;
        }
        return withCamera(seenArea(chart, camera) < 0.6 * seenArea(chart, best) ? best : camera)
                .fitted();
    }

    /** Frames the boundary only if a corner has left the picture or the whole has become small in it. */
    public FilmScene keptInView() {
        boolean outside = boundary.points().corners().stream()
                .anyMatch(corner -> corner.distanceTo(camera.target()) > 1.2 * camera.radius());
        return outside || (display.periodic() == 0 && boundary.points().diameter() < camera.radius() / 2)
                ? fitted()
                : this;
    }

    /** Roughly in proportion to the area that the bilinear patch covers in the picture. */
    private static double seenArea(MongeChart chart, Camera camera) {
        Vec3 eye = camera.back();
        double slopes = Math.hypot(
                chart.w().cross(chart.b()).dot(eye), chart.a().cross(chart.w()).dot(eye));
        return Math.hypot(chart.a().cross(chart.b()).dot(eye), slopes / 3);
    }

    /** Frames the boundary and its copies. */
    public FilmScene fitted() {
        Quadrilateral wire = boundary.quadrilateral();
        return withCamera(camera.fitted(
                display.periodic() == 0
                        ? wire.corners()
                        : Tiling.grow(wire, display.periodic()).corners()));
    }
}
