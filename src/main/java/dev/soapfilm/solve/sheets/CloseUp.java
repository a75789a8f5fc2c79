package dev.soapfilm.solve.sheets;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.BaseMesh.Anchor;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.solve.mesh.RefinedFilm;
import dev.soapfilm.solve.mesh.Refinement;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Curve;
import dev.soapfilm.wire.Edge;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the tangents of the lines at a tetrahedral point, by solving the sheets round it again on ever smaller outlines.
 * A sheet's corner there has the angle α = 109.47°, so the lines turn like r^(π/α - 1) = r^0.64: by several degrees
 * within the last segment of an even mesh.
 */
final class CloseUp {
    private static final int CLOSE_UPS = 5;
    private static final int N = 12;

    /** Each outline lies this many segments of the last mesh from the point. */
    private static final double SEGMENTS = 2;

    private CloseUp() {}

    /** The point is a vertex of the surface's base mesh. */
    static List<Vec3> tangents(FittedSurface surface, int point) {
        FittedSurface close = surface;
        int centre = point;
        for (int k = 0; k < CLOSE_UPS; k++) {
            SheetLayout layout = around(close, centre);
            RefinedFilm film = Refinement.of(layout.network, layout.base, N, StepRule.NEWTON, FilmListener.NONE);
            if (!film.isAtRest()) {
                break;
            }
            close = new FittedSurface(new Triangulation(layout, film.finest()));
            centre = layout.network.corners().size();
        }
        return PlateauAngles.lastSegments(close, centre);
    }

    /** The base triangles at a vertex, shrunk towards it, with their outline for a wire. That vertex comes last. */
    private static SheetLayout around(FittedSurface surface, int vertex) {
        SheetLayout whole = surface.triangles.layout;
        double share = Math.min(0.5, SEGMENTS / whole.partsFor(surface.triangles.triangleCount()));
        Adjacency sides = whole.sheets.adjacency();
        Vec3 origin = surface.positions.get(vertex);
        List<Integer> ends = new ArrayList<>();
        List<Vec3> positions = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        Map<Integer, Anchor> anchors = new HashMap<>();
        for (int corner = 0; corner < sides.halfEdges(); corner++) {
            if (sides.from(corner) == vertex) {
                Curve curve = new Outline(surface, corner, share, origin);
                List<Integer> own = List.of(sides.to(corner), sides.to(Adjacency.next(corner)));
                for (int t = 0; t <= 1; t++) {
                    if (!ends.contains(own.get(t))) {
                        anchors.put(ends.size(), new Anchor(edges.size(), t));
                        ends.add(own.get(t));
                        positions.add(curve.at(t));
                    }
                }
                edges.add(new Edge(ends.indexOf(own.get(0)), ends.indexOf(own.get(1)), curve));
            }
        }
        Network outline = new Network(
                positions.stream().map(at -> new Network.Corner(at, "", false)).toList(), edges);
        positions.add(Vec3.ZERO);
        List<Triangle> triangles = edges.stream()
                .map(edge -> new Triangle(ends.size(), edge.from(), edge.to()))
                .toList();
        return new SheetLayout(outline, new BaseMesh(positions, triangles, anchors, List.of()), null);
    }

    /** The curve across a base triangle, a share of the way from one corner to the opposite side. */
    private record Outline(FittedSurface surface, int corner, double share, Vec3 origin) implements Curve {
        @Override
        public Vec3 at(double t) {
            return surface.position(Place.from(corner, share * (1 - t), share * t))
                    .minus(origin);
        }

        @Override
        public String place(double t) {
            return "the outline of a close-up";
        }
    }
}
