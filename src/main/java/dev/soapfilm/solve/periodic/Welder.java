package dev.soapfilm.solve.periodic;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.DisjointSets;
import dev.soapfilm.mesh.PointGrid;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Sews the copies of a patch's mesh together along the wires that they share. */
final class Welder {
    private final Quadrilateral boundary;
    private final List<Copy> copies;
    private final List<List<Integer>> wires;
    private final int resolution;
    private final int patchSize;
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Triangle> triangles = new ArrayList<>();
    private final DisjointSets sets;

    Welder(Quadrilateral boundary, List<Copy> copies, TriangleMesh patch, List<List<Integer>> wires) {
        this.boundary = boundary;
        this.copies = copies;
        this.wires = wires;
        resolution = wires.get(0).size() - 1;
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
        sets = new DisjointSets(vertices.size());
    }

    TriangleMesh weld() {
        PointGrid middles = new PointGrid(boundary.centre(), Tiling.TOLERANCE * boundary.diameter());
        for (int one = 0; one < copies.size(); one++) {
            for (int wire = 0; wire < 4; wire++) {
                Vec3 middle = copies.get(one).middleOf(boundary, wire);
                for (int near : middles.near(middle)) {
                    // Two copies of the first ring never continue each other, but may meet where there is no crystal.
                    if (copies.get(one).depth() > 1 || near / 4 == 0) {
                        sew(one, wire, near / 4);
                    }
                }
                middles.add(middle);
            }
        }
        partTouchingCorners();
        return new TriangleMesh(vertices, triangles).merged(sets::representative);
    }

    private void sew(int one, int wire, int other) {
        int match = Tiling.sharedWire(boundary, copies.get(one), wire, copies.get(other));
        if (match >= 0) {
            Vec3 start = position(onWire(one, wire, 0));
            boolean sameWay = start.distanceTo(position(onWire(other, match, 0)))
                    < start.distanceTo(position(onWire(other, match, resolution)));
            // Neighbours run opposite ways along their seam. A symmetric patch can have one that is not turned over.
            if (sameWay == (copies.get(one).isFlipped() == copies.get(other).isFlipped())) {
                return;
            }
            for (int step = 0; step <= resolution; step++) {
                sets.join(onWire(one, wire, step), onWire(other, match, sameWay ? step : resolution - step));
            }
        }
    }

    /** Copies that meet in a point alone would give a solid with four faces on an edge, so they are drawn back a hair. */
    private void partTouchingCorners() {
        List<Integer> tips = IntStream.range(0, 4 * copies.size())
                .map(k -> onWire(k / 4, k % 4, 0))
                .filter(tip -> sets.representative(tip) == tip)
                .boxed()
                .toList();
        PointGrid places = new PointGrid(boundary.centre(), Tiling.TOLERANCE * boundary.diameter());
        tips.forEach(tip -> places.add(position(tip)));
        List<Integer> touching = tips.stream()
                .filter(tip -> places.near(position(tip)).stream().anyMatch(other -> tips.get(other) < tip))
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
        return copy * patchSize + wires.get(wire).get(step);
    }
}
