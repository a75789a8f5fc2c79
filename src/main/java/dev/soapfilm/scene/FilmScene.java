package dev.soapfilm.scene;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.scene.camera.RoughFilm;
import dev.soapfilm.scene.camera.Viewpoint;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.FilmChoice;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.periodic.Tiling;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.wire.Wireframe;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Everything that the user has chosen. */
public record FilmScene(Boundary boundary, SolverChoice solver, Display display, Camera camera) {
    public static final FilmScene DEFAULT = new FilmScene(
                    Boundary.DEFAULT, SolverChoice.DEFAULT, Display.DEFAULT, Camera.DEFAULT.from(-162, 17))
            .fitted();

    /** What has no meaning on the boundary gives way to what has: the method, and copies. */
    public FilmScene {
        solver = solver.withMethod(boundary.orUsual(
                solver.film().equals(FilmChoice.USUAL) || solver.method().dips() ? solver.method() : Algorithm.AUTO));
        if (display.periodic() > 0 && (display.bend() != 0 || !boundary.canBeRepeated())) {
            display = display.edit(draft -> draft.periodic = 0);
        }
    }

    /** A boundary's usual method is followed by the next one's, and the usual film is chosen. */
    public FilmScene withBoundary(Boundary changed) {
        boolean usual = solver.method() == boundary.orUsual(Algorithm.AUTO);
        return new FilmScene(
                changed,
                (usual ? solver.withMethod(Algorithm.AUTO) : solver).withFilm(FilmChoice.USUAL),
                display,
                camera);
    }

    /** The same wire in another shape. It keeps its chosen film, unless its edges now join other corners. */
    public FilmScene moved(Boundary changed) {
        return changed.network().links().equals(boundary.network().links())
                ? new FilmScene(changed, solver, display, camera)
                : withBoundary(changed);
    }

    public FilmScene withFilm(FilmChoice film) {
        return withSolver(solver.withFilm(film));
    }

    /** Whether framing it takes more than looking at its wires. */
    public boolean isSlowToFrame() {
        return display.periodic() > 0 || display.bend() != 0;
    }

    public FilmScene withSolver(SolverSettings settings) {
        return withSolver(SolverChoice.of(settings));
    }

    public FilmScene withSolver(SolverChoice solver) {
        return new FilmScene(boundary, solver, display, camera);
    }

    public FilmScene withDisplay(Consumer<Display.Draft> change) {
        return new FilmScene(boundary, solver, display.edit(change), camera);
    }

    public FilmScene withCamera(Camera camera) {
        return new FilmScene(boundary, solver, display, camera);
    }

    /** Frames the boundary from the direction that shows its shape, or its heat map, best. */
    public FilmScene facing() {
        return withCamera(chosenDirection()).fitted();
    }

    /** Whether the camera still looks from where {@link #facing} would put it. */
    public boolean isFacing() {
        return camera.looksLike(chosenDirection());
    }

    private Camera chosenDirection() {
        // A lattice is understood best by looking past its axes.
        return isLattice()
                ? camera.from(-68, boundary.isWire() ? 17 : 22)
                : Viewpoint.of(boundary.network(), boundary.wireframe(), display.bend(), display.hasHeatMap(), camera);
    }

    /** Whether it shows a crystal, or so many copies that they hide the patch. */
    private boolean isLattice() {
        return display.periodic() > 1 || !boundary.isWire();
    }

    /** The periodic copies, which may be many. */
    public Tiling tiling() {
        return tiling(boundary, display);
    }

    public static Tiling tiling(Boundary boundary, Display display) {
        return boundary.network()
                .quadrilateral()
                .map(corners -> Tiling.grow(corners, display.periodic()))
                .orElseGet(() -> Tiling.single(boundary.wireframe()));
    }

    /** Frames the boundary only if a corner has left the picture or the whole has become small in it. */
    public FilmScene keptInView() {
        boolean outside = (display.bend() == 0 ? wireframe().points() : extent())
                .stream().anyMatch(corner -> corner.distanceTo(camera.target()) > 1.2 * camera.radius());
        return outside || (!isSlowToFrame() && wireframe().diameter() < camera.radius() / 2) ? fitted() : this;
    }

    /** Frames the boundary, its copies, and their feet on the floor. */
    public FilmScene fitted() {
        return withCamera(camera.fitted(extent()));
    }

    /** The wires, with room for the bubbles. */
    public Wireframe wireframe() {
        return boundary.wireframe()
                .holding(solver.film().bubbleExtent(boundary.wireframe().centre()));
    }

    /** The points that a picture should hold. */
    public List<Vec3> extent() {
        List<Vec3> points = display.periodic() == 0 ? wireframe().points() : tiling().corners();
        if (display.bend() != 0) {
            points = RoughFilm.of(boundary.network(), display.bend())
                    .map(film -> film.vertices().stream().map(Vertex::position).toList())
                    .orElse(points);
        }
        if (!display.shows(Layer.FLOOR) || isLattice()) {
            return points;
        }
        double floor = Camera.floorHeight(Bounds.of(points));
        List<Vec3> withFeet = new ArrayList<>(points);
        for (Vec3 point : points) {
            withFeet.add(point.with(2, floor));
        }
        return withFeet;
    }
}
