package dev.soapfilm.solve.sheets;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.BaseMesh.Anchor;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.solve.Patches;
import dev.soapfilm.wire.Edge;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The usual films of a tetrahedron, a prism or a cube. Its points are the frame's corners, and then the tetrahedral
 * points. Sheet k hangs on edge k, and a cube's last sheet is its central one, parallel to its first four corners.
 */
record FramePattern(Network network, Frame.Kind kind) {
    /** On fewer segments a wire, the central film of a tall box shrinks away though the true one holds. */
    private static final int PARTS = 5;

    /** Each sheet has a cell of its own in the square of u and v, which has so many along each side. */
    private static final int CELLS = 4;

    /** The share of its cell that a sheet takes. The margin keeps a rounded u and v on their sheet. */
    private static final double FILLED = 0.9;

    /** Empty unless the wire has the straight edges of such a frame, in their order. */
    static Optional<FramePattern> of(Network network) {
        return Stream.of(Frame.Kind.values())
                .filter(kind -> kind.cornerCount() == network.corners().size()
                        && network.links().equals(Network.links(kind)))
                .filter(kind -> network.edges().stream().allMatch(Edge::isStraight))
                .map(kind -> new FramePattern(network, kind))
                .findFirst();
    }

    List<Vec3> corners() {
        return network.corners().stream().map(Network.Corner::position).toList();
    }

    /** The corners, and a guess at each tetrahedral point: from the centre, part of the way to its own corners. */
    List<Vec3> guess() {
        List<Vec3> corners = corners();
        List<Vec3> points = new ArrayList<>(corners);
        IntStream.range(0, corners.size()).map(this::pointOf).distinct().forEach(point -> {
            List<Vec3> own = IntStream.range(0, corners.size())
                    .filter(k -> pointOf(k) == point)
                    .mapToObj(corners::get)
                    .toList();
            points.add(Points.mean(corners).towards(Points.mean(own), kind == Frame.Kind.CUBE ? 0.25 : 0.5));
        });
        return points;
    }

    /** Ruled sheets between these points, which keep their numbers as its vertices. */
    SheetLayout layout(List<Vec3> points) {
        return outline(points).finer(PARTS, triangles -> ruled(triangles, points));
    }

    /** A sheet with four corners is four triangles round its centre. */
    private SheetLayout outline(List<Vec3> points) {
        List<Vec3> positions = new ArrayList<>(points);
        List<Triangle> triangles = new ArrayList<>();
        List<Vec3> flat = new ArrayList<>();
        List<List<Integer>> sheets = sheets();
        for (int index = 0; index < sheets.size(); index++) {
            List<Integer> sheet = sheets.get(index);
            List<Vec3> cell = cell(index);
            if (sheet.size() == 3) {
                triangles.add(new Triangle(sheet.get(0), sheet.get(1), sheet.get(2)));
                flat.addAll(List.of(cell.get(0), cell.get(1), cell.get(2).towards(cell.get(3), 0.5)));
                continue;
            }
            for (int k = 0; k < 4; k++) {
                triangles.add(new Triangle(sheet.get(k), sheet.get((k + 1) % 4), positions.size()));
                flat.addAll(List.of(cell.get(k), cell.get((k + 1) % 4), Points.mean(cell)));
            }
            positions.add(Points.mean(sheet.stream().map(points::get).toList()));
        }
        Map<Integer, Anchor> anchors = new HashMap<>();
        for (int edge = 0; edge < network.edges().size(); edge++) {
            anchors.putIfAbsent(network.edges().get(edge).from(), new Anchor(edge, 0));
        }
        return new SheetLayout(network, new BaseMesh(positions, triangles, anchors, List.of()), new Chart(flat));
    }

    /** Plane triangles and bilinear patches between these points, on a triangulation of one of this pattern's layouts. */
    List<Vec3> ruled(Triangulation triangles, List<Vec3> points) {
        List<List<Integer>> sheets = sheets();
        SheetLayout layout = triangles.layout;
        return triangles.atVertices(place -> {
            int index = layout.sheets.sheetOf(place.triangle());
            List<Vec3> corners = sheets.get(index).stream().map(points::get).toList();
            Vec3 inCell = requireNonNull(layout.chart)
                    .flat(place)
                    .minus(cell(index).get(0))
                    .times(CELLS / (2 * FILLED));
            return corners.size() == 3
                    ? new Place(0, inCell.x() - inCell.y() / 2, inCell.y()).blend(corners::get)
                    : Patches.bilinear(corners, inCell.x(), inCell.y());
        });
    }

    /** The tetrahedral point to which a corner's line leads. */
    private int pointOf(int corner) {
        return switch (kind) {
            case TETRAHEDRON -> 4;
            case PRISM -> 6 + corner / 3;
            case CUBE -> 8 + corner % 4;
        };
    }

    /** The points round each sheet. */
    private List<List<Integer>> sheets() {
        Stream<List<Integer>> onEdges = network.edges().stream()
                .map(edge -> Stream.of(edge.from(), edge.to(), pointOf(edge.to()), pointOf(edge.from()))
                        .distinct()
                        .toList());
        return Stream.concat(onEdges, kind == Frame.Kind.CUBE ? Stream.of(List.of(8, 9, 10, 11)) : Stream.empty())
                .toList();
    }

    private static List<Vec3> cell(int sheet) {
        Vec3 centre = new Vec3(2 * (sheet % CELLS) + 1 - CELLS, 2 * Math.floorDiv(sheet, CELLS) + 1 - CELLS, 0);
        return Stream.of(new Vec3(-1, -1, 0), new Vec3(1, -1, 0), new Vec3(1, 1, 0), new Vec3(-1, 1, 0))
                .map(corner -> centre.plus(FILLED, corner).times(1.0 / CELLS))
                .toList();
    }
}
