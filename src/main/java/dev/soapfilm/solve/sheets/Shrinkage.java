package dev.soapfilm.solve.sheets;

import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Edge;
import dev.soapfilm.wire.Names;
import java.util.List;
import java.util.Optional;

/** Names the line or the film of a frame's pattern that has shrunk to nothing. */
final class Shrinkage {
    /** A line is gone if it is shorter than this share of the shortest edge. */
    static final double SHORT = 2e-3;

    /** On a film that has not come to rest, a line is going if it is shorter than this share of the shortest edge. */
    private static final double DWINDLING = 0.05;

    /** A film is gone where it is narrower than this share of the distance along its wire from the nearer end. */
    private static final double NARROW = 1e-2;

    private final FramePattern pattern;
    private final List<Vec3> corners;
    private final List<Edge> edges;

    Shrinkage(FramePattern pattern) {
        this.pattern = pattern;
        corners = pattern.corners();
        edges = pattern.network().edges();
    }

    /** A sentence for the user, if anything has shrunk. */
    Optional<String> in(FittedSurface films, boolean atRest) {
        return ofLine(films, atRest ? SHORT : DWINDLING)
                .or(() -> besideLine(films))
                .or(this::atCorner)
                .map(loss -> loss + ", so this frame does not bear the usual films of a "
                        + pattern.kind().key() + ".");
    }

    /** Which line is shorter than a share of the shortest edge, if one is. */
    Optional<String> ofLine(FittedSurface films, double share) {
        double shortest = edges.stream()
                .mapToDouble(edge -> edge.at(0).distanceTo(edge.at(1)))
                .min()
                .orElseThrow();
        return films.triangles.layout.sheets.tripleLines().stream()
                .filter(line ->
                        films.positions.get(line.get(0)).distanceTo(films.positions.get(line.get(line.size() - 1)))
                                < share * shortest)
                .findFirst()
                .map(line -> line.get(0) < corners.size()
                        ? "The line from corner " + Names.corner(line.get(0))
                        : pattern.kind() == Frame.Kind.PRISM ? "The central line" : "A side of the central film")
                .map(line -> line + " shrinks to nothing");
    }

    private Optional<String> besideLine(FittedSurface films) {
        for (List<Integer> line : films.triangles.sheets.tripleLines()) {
            for (Edge edge : edgesAt(line.get(0))) {
                Vec3 start = corners.get(line.get(0)), direction = leaving(edge, line.get(0));
                double length = edge.at(0).distanceTo(edge.at(1));
                if (line.stream()
                        .skip(1)
                        .map(vertex -> films.positions.get(vertex).minus(start))
                        .anyMatch(offset -> offset.cross(direction).length()
                                < NARROW * Math.min(offset.dot(direction), length - offset.dot(direction)))) {
                    return Optional.of(filmOn(edge) + " where a line runs into that wire");
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Seen from a corner, three films join its three wires by Steiner's shortest network, and that has no junction once
     * the triangle of wires has an angle of 120°.
     */
    private Optional<String> atCorner() {
        for (Edge edge : edges) {
            for (int corner : List.of(edge.from(), edge.to())) {
                List<Vec3> normals = edgesAt(corner).stream()
                        .filter(other -> !other.equals(edge))
                        .map(other -> leaving(other, corner)
                                .cross(leaving(edge, corner))
                                .unit())
                        .toList();
                if (normals.get(0).dot(normals.get(1)) <= -0.5) {
                    return Optional.of(filmOn(edge) + " at corner " + Names.corner(corner));
                }
            }
        }
        return Optional.empty();
    }

    private List<Edge> edgesAt(int corner) {
        return edges.stream()
                .filter(edge -> edge.from() == corner || edge.to() == corner)
                .toList();
    }

    private Vec3 leaving(Edge edge, int corner) {
        return corners.get(edge.from() + edge.to() - corner)
                .minus(corners.get(corner))
                .unit();
    }

    private static String filmOn(Edge edge) {
        return "The film on wire " + Names.corner(Math.min(edge.from(), edge.to()))
                + Names.corner(Math.max(edge.from(), edge.to())) + " shrinks to nothing";
    }
}
