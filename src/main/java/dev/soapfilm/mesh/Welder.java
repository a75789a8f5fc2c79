package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Sews the copies of a patch's grid mesh together along the wires that they share. */
final class Welder {
    private final Quadrilateral boundary;
    private final List<Copy> copies;
    private final int resolution;
    private final int patchSize;
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Triangle> triangles = new ArrayList<>();
    private final Groups groups;

    Welder(Tiling tiling, TriangleMesh patch, int resolution) {
        this.boundary = tiling.boundary();
        this.copies = tiling.copies();
        this.resolution = resolution;
        patchSize = patch.vertices().size();
        for (Copy copy : copies) {
            int first = vertices.size();
            for (Vertex vertex : patch.vertices()) {
                Vec3 normal = copy.rotate(vertex.normal()).times(copy.isFlipped() ? -1 : 1);
                vertices.add(new Vertex(copy.move(vertex.position()), normal, vertex.sample(), copy.isFlipped()));
            }
            for (Triangle triangle : patch.triangles()) {
                triangles.add((copy.isFlipped() ? triangle.reversed() : triangle).renumbered(k -> k + first));
            }
        }
        groups = new Groups(vertices.size());
    }

    TriangleMesh weld() {
        double reach = 2 * boundary.diameter();
        List<Vec3> centres =
                copies.stream().map(copy -> copy.move(boundary.centre())).toList();
        for (int one = 0; one < copies.size(); one++) {
            for (int other = 0; other < one; other++) {
                if (copies.get(one).isFlipped() != copies.get(other).isFlipped()
                        && centres.get(one).distanceTo(centres.get(other)) < reach) {
                    sew(one, other);
                }
            }
        }
        partTouchingCorners();
        return new TriangleMesh(vertices, triangles).merged(groups::representative);
    }

    private void sew(int one, int other) {
        for (int wire = 0; wire < 4; wire++) {
            int match = Tiling.sharedWire(boundary, copies.get(one), wire, copies.get(other));
            if (match >= 0) {
                Vec3 start = position(onWire(one, wire, 0));
                boolean sameWay = start.distanceTo(position(onWire(other, match, 0)))
                        < start.distanceTo(position(onWire(other, match, resolution)));
                for (int step = 0; step <= resolution; step++) {
                    groups.join(onWire(one, wire, step), onWire(other, match, sameWay ? step : resolution - step));
                }
            }
        }
    }

    /** Copies that meet in a point alone would give a solid with four faces on an edge, so they are drawn back a hair. */
    private void partTouchingCorners() {
        List<Integer> tips = IntStream.range(0, 4 * copies.size())
                .map(k -> onWire(k / 4, k % 4, 0))
                .filter(tip -> groups.representative(tip) == tip)
                .boxed()
                .toList();
        double tolerance = Tiling.TOLERANCE * boundary.diameter();
        List<Integer> touching = tips.stream()
                .filter(tip -> tips.stream()
                        .anyMatch(other -> other < tip && position(tip).distanceTo(position(other)) <= tolerance))
                .toList();
        for (int tip : touching) {
            Vec3 inwards = copies.get(tip / patchSize).move(boundary.centre()).minus(position(tip));
            vertices.set(tip, vertices.get(tip).movedBy(0.05 / resolution, inwards));
        }
    }

    private Vec3 position(int vertex) {
        return vertices.get(vertex).position();
    }

    private int onWire(int copy, int wire, int step) {
        int side = resolution + 1;
        return copy * patchSize
                + switch (wire) {
                    case 0 -> step * side;
                    case 1 -> resolution * side + step;
                    case 2 -> (resolution - step) * side + resolution;
                    default -> resolution - step;
                };
    }
}
