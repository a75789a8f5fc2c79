package dev.soapfilm.scene;

import dev.soapfilm.Solvers;
import dev.soapfilm.film.Wireframe;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.quad.QuadMesh;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolverSettings;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A boundary as the user set it. A custom one remembers family, r and d, because touching r or d returns to them.
 *
 * @param custom the points A to D, or null for the family's own
 */
public record Boundary(Family family, double r, double d, @Nullable Quadrilateral custom, Route route) {
    public static final Boundary DEFAULT = of(Family.RULED2, 1, 1);

    public Boundary {
        Quadrilateral own = family.boundary(r, d);
        custom = custom == null && route != Route.ABCD ? own : custom;
    }

    public static Boundary of(Family family, double r, double d) {
        return new Boundary(family, r, d, null, Route.ABCD);
    }

    public static Boundary of(Quadrilateral corners) {
        return DEFAULT.withPoints(corners);
    }

    public boolean isCustom() {
        return custom != null;
    }

    /** The points in the order of their labels. */
    public Quadrilateral points() {
        return custom != null ? custom : family.boundary(r, d);
    }

    /** The points in the order in which the wire visits them. */
    public Quadrilateral quadrilateral() {
        return route.through(points());
    }

    /** A few triangles of roughly the film's shape, from a solve so small that it takes no time. */
    TriangleMesh sketch() {
        Surface surface;
        try {
            Solution rough = Solvers.of(SolverSettings.DEFAULT.withN(6)).solve(quadrilateral());
            surface = rough.converged() ? rough.surface() : new BilinearPatch(quadrilateral());
        } catch (BadInputException collinear) {
            surface = new BilinearPatch(quadrilateral());
        }
        return new QuadMesh(surface, null, 8, () -> {}).triangles();
    }

    /** The four wires, with the tetrahedron's other two edges as guides. */
    public Wireframe wireframe() {
        Quadrilateral points = points();
        Quadrilateral loop = route.through(points);
        return new Wireframe(
                IntStream.range(0, 4)
                        .mapToObj(k -> new Wireframe.Corner(Quadrilateral.cornerName(k), points.corner(k)))
                        .toList(),
                IntStream.range(0, 4)
                        .mapToObj(k -> List.of(loop.corner(k), loop.corner(k + 1)))
                        .toList(),
                List.of(new Segment(loop.p1(), loop.p3()), new Segment(loop.p2(), loop.p4())));
    }

    public Boundary withPoints(Quadrilateral points) {
        return new Boundary(family, r, d, points, route);
    }

    public Boundary withPoint(int label, Vec3 point) {
        return withPoints(points().withCorner(label, point));
    }

    public Boundary withRoute(Route route) {
        return new Boundary(family, r, d, custom, route);
    }
}
