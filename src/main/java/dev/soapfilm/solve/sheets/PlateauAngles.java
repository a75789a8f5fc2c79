package dev.soapfilm.solve.sheets;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.film.PlateauAngle;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Measures the angles of Plateau's laws on a surface. No solver imposes them. */
final class PlateauAngles {
    /** A fit reaches two segments along a line, so from this far off it stays clear of the line's ends. */
    private static final int CLEAR = 3;

    private PlateauAngles() {}

    static List<PlateauAngle> of(FittedSurface surface, boolean atRest) {
        List<PlateauAngle> angles = new ArrayList<>();
        for (int margin = CLEAR; margin > 0 && angles.isEmpty(); margin--) {
            betweenSheets(surface, margin, angles);
        }
        for (int point : surface.triangles.layout.sheets.tetrahedralPoints()) {
            List<Vec3> tangents = atRest ? CloseUp.tangents(surface, point) : lastSegments(surface, point);
            addPairs(true, surface.positions.get(point), tangents, angles);
        }
        return List.copyOf(angles);
    }

    /** The unit directions in which the triple lines leave a vertex. */
    static List<Vec3> lastSegments(FittedSurface surface, int vertex) {
        Triangulation triangles = surface.triangles;
        Adjacency sides = triangles.sides;
        return IntStream.range(0, sides.halfEdges())
                .filter(side -> sides.from(side) == vertex || sides.to(side) == vertex)
                .filter(triangles.sheets::isOnTripleLine)
                .map(side -> sides.from(side) + sides.to(side) - vertex)
                .distinct()
                .mapToObj(other -> surface.positions
                        .get(other)
                        .minus(surface.positions.get(vertex))
                        .unit())
                .toList();
    }

    /** At the vertices in the middle half of each line, and so many segments from its ends, where the curvature is unbounded. */
    private static void betweenSheets(FittedSurface surface, int margin, List<PlateauAngle> angles) {
        Triangulation triangles = surface.triangles;
        Adjacency sides = triangles.sides;
        Map<Set<Integer>, Integer> sideBetween = new HashMap<>();
        IntStream.range(0, sides.halfEdges())
                .filter(triangles.sheets::isOnTripleLine)
                .forEach(side -> sideBetween.put(Set.of(sides.from(side), sides.to(side)), side));
        for (List<Integer> line : triangles.sheets.tripleLines()) {
            double[] lengths = new double[line.size()];
            for (int k = 1; k < lengths.length; k++) {
                lengths[k] = lengths[k - 1]
                        + surface.positions.get(line.get(k)).distanceTo(surface.positions.get(line.get(k - 1)));
            }
            for (int k = margin; k + margin < lengths.length; k++) {
                if (Math.abs(lengths[k] / lengths[lengths.length - 1] - 0.5) <= 0.25) {
                    int side = requireNonNull(sideBetween.get(Set.of(line.get(k), line.get(k + 1))));
                    addPairs(false, surface.positions.get(line.get(k)), conormals(surface, side, line, k), angles);
                }
            }
        }
    }

    /** The unit directions, square to the line, in which the sheets on a side leave the line's vertex k. */
    private static List<Vec3> conormals(FittedSurface surface, int side, List<Integer> line, int k) {
        Triangulation triangles = surface.triangles;
        Vec3 tangent = surface.positions.get(line.get(k + 1)).minus(surface.positions.get(line.get(k - 1)));
        List<Vec3> conormals = new ArrayList<>();
        int own = side;
        do {
            boolean forwards = triangles.sides.from(own) == line.get(k);
            Vec3 normal = surface.atCorner(forwards ? own : Adjacency.next(own)).normal();
            conormals.add(normal.cross(tangent).unit().times(forwards != triangles.isReversed(own / 3) ? 1 : -1));
            own = triangles.sides.sibling(own);
        } while (own != side);
        return conormals;
    }

    private static void addPairs(boolean betweenLines, Vec3 at, List<Vec3> directions, List<PlateauAngle> angles) {
        for (int i = 0; i < directions.size(); i++) {
            for (int j = 0; j < i; j++) {
                angles.add(new PlateauAngle(betweenLines, at, directions.get(i), directions.get(j)));
            }
        }
    }
}
