package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Sheets;
import dev.soapfilm.mesh.Triangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A film as a sum of oriented triangles with coefficients in a group, after E. R. Reifenberg, "Solution of the Plateau
 * problem for m-dimensional surfaces of varying topological type", Acta Mathematica 104, 1960. Every triangle with a
 * coefficient other than zero counts its area once. Each move here keeps the boundary, by its algebra alone.
 */
final class Chain {
    final ScaledWire wire;

    /** These two may hold what has been removed since the last {@link #compact}. */
    final List<Node> nodes = new ArrayList<>();

    final List<Face> faces = new ArrayList<>();

    /** What each bubble is to hold. */
    final List<Double> volumes = new ArrayList<>();

    Chain(ScaledWire wire) {
        this.wire = wire;
    }

    Node addNode(Vec3 position, double size) {
        Node node = new Node(position, nodes.size(), size);
        nodes.add(node);
        return node;
    }

    void addSegment(Node from, Node to, int edge) {
        WireSegment segment = new WireSegment(from, to, edge);
        for (Node end : List.of(from, to)) {
            end.segments.add(segment);
            end.forgetLink();
        }
    }

    void removeSegment(WireSegment segment) {
        for (Node end : List.of(segment.from(), segment.to())) {
            end.segments.removeIf(own -> own.from() == segment.from() && own.to() == segment.to());
            end.forgetLink();
        }
    }

    List<WireSegment> segments() {
        List<WireSegment> all = new ArrayList<>();
        for (Node node : nodes) {
            for (WireSegment segment : node.segments) {
                if (segment.from() == node) {
                    all.add(segment);
                }
            }
        }
        return all;
    }

    /** Adds a multiple of a triangle. Equal triangles add up, and zero or a repeated node leaves none. */
    void add(Node a, Node b, Node c, Coefficient coefficient) {
        if (a == b || b == c || c == a || coefficient.isZero()) {
            return;
        }
        Face same = find(a, b, c);
        if (same == null) {
            Face face = new Face(a, b, c, coefficient, faces.size());
            faces.add(face);
            for (int k = 0; k < 3; k++) {
                face.corner(k).star.add(face);
                face.corner(k).forgetLink();
            }
        } else {
            same.coefficient = same.coefficient.plus(coefficient.times(same.direction(a, b)));
            if (same.isRemoved()) {
                remove(same);
            }
        }
    }

    static @Nullable Face find(Node a, Node b, Node c) {
        for (int k = 0; k < a.star.size(); k++) {
            Face face = a.star.get(k);
            if (face.has(b) && face.has(c)) {
                return face;
            }
        }
        return null;
    }

    /** Returns the coefficient that it had. This alone changes the boundary. */
    Coefficient remove(Face face) {
        Coefficient had = face.coefficient;
        face.coefficient = Coefficient.ZERO;
        for (int k = 0; k < 3; k++) {
            face.corner(k).star.remove(face);
            face.corner(k).forgetLink();
        }
        return had;
    }

    /** Divides an edge a share of the way along. On the wire, the new node lies on the wire. */
    Node split(Node from, Node to, double share) {
        Node middle = addNode(from.position.towards(to.position, share), from.size + share * (to.size - from.size));
        middle.curvatureSize = Math.max(from.curvatureSize, to.curvatureSize);
        middle.lastDescent = from.lastDescent.towards(to.lastDescent, share);
        middle.lastSearch = from.lastSearch.towards(to.lastSearch, share);
        WireSegment segment = from.segmentTo(to);
        if (segment != null) {
            middle.t = segment.parameter(segment.from() == from ? share : 1 - share);
            middle.position = wire.at(segment.edge(), middle.t);
            middle.pulls = Math.min(from.pulls, to.pulls);
            middle.peeledTogether = from.peeledTogether || to.peeledTogether;
            removeSegment(segment);
            addSegment(segment.from(), middle, segment.edge());
            addSegment(middle, segment.to(), segment.edge());
        }
        for (Face face : from.facesWith(to)) {
            Coefficient coefficient = remove(face);
            add(middle, face.after(from), face.before(from), coefficient);
            add(middle, face.after(to), face.before(to), coefficient);
        }
        return middle;
    }

    /** Divides a face in three at its centroid. */
    Node splitFace(Face face) {
        Node middle = addNode(face.centroid(), face.a.size);
        pull(face.a, middle, List.of(face));
        return middle;
    }

    /** The chain must be compact, and have a face. */
    Face nearestFace(Vec3 point) {
        return Collections.min(faces, Comparator.comparingDouble(face -> face.distanceTo(point)));
    }

    /** Replaces one node by another. If the first is on the wire, the second must be its neighbour there. */
    void merge(Node gone, Node kept) {
        for (WireSegment segment : List.copyOf(gone.segments)) {
            removeSegment(segment);
            if (segment.other(gone) != kept) {
                boolean leaves = segment.from() == gone;
                addSegment(leaves ? kept : segment.from(), leaves ? segment.to() : kept, segment.edge());
            }
        }
        for (Face face : List.copyOf(gone.star)) {
            add(kept, face.after(gone), face.before(gone), remove(face));
        }
        kept.pulls = Math.max(kept.pulls, gone.pulls);
    }

    /** Replaces the edge between two faces, which is a side of no other, by the other diagonal. */
    void flip(Face one, Face other, Node from) {
        Node to = one.after(from);
        Node left = one.before(from);
        Node right = other.opposite(from, to);
        Coefficient coefficient = remove(one);
        remove(other);
        add(from, right, left, coefficient);
        add(to, left, right, coefficient);
    }

    /** Hands some of a node's faces to another node, and fills the tear with what keeps the boundary. */
    void pull(Node from, Node to, List<Face> moved) {
        List<Coefficient> coefficients = moved.stream().map(this::remove).toList();
        for (int k = 0; k < moved.size(); k++) {
            Node after = moved.get(k).after(from);
            Node before = moved.get(k).before(from);
            add(to, after, before, coefficients.get(k));
            add(from, after, to, coefficients.get(k));
            add(from, to, before, coefficients.get(k));
        }
    }

    /** The coefficient of the edge from one node to another in the boundary. */
    static Coefficient boundary(Node from, Node to) {
        Coefficient sum = Coefficient.ZERO;
        for (Face face : from.facesWith(to)) {
            sum = sum.plus(face.coefficient.times(face.direction(from, to)));
        }
        return sum;
    }

    /** Drops what has been removed, and numbers the rest. */
    void compact() {
        faces.removeIf(Face::isRemoved);
        nodes.removeIf(node -> node.star.isEmpty() && !node.isOnWire());
        for (int k = 0; k < faces.size(); k++) {
            faces.get(k).index = k;
        }
        for (int k = 0; k < nodes.size(); k++) {
            nodes.get(k).index = k;
        }
    }

    /** Compacts the chain, and groups its faces. */
    Sheets sheets() {
        compact();
        List<List<Integer>> wires = segments().stream()
                .map(segment -> List.of(segment.from().index, segment.to().index))
                .toList();
        return new Sheets(new Adjacency(nodes.size(), triangles()), wires);
    }

    /** The faces of a compact chain, by the numbers of their nodes. */
    List<Triangle> triangles() {
        return faces.stream()
                .map(face -> new Triangle(face.a.index, face.b.index, face.c.index))
                .toList();
    }

    /** The volume that a bubble holds now, as a sum of signed cones. */
    double enclosed(int bubble) {
        double sum = 0;
        for (Face face : faces) {
            int side = face.coefficient.side(bubble);
            sum += side == 0 ? 0 : side * face.a.position.dot(face.normal());
        }
        return sum / 6;
    }

    double area() {
        double area = 0;
        for (Face face : faces) {
            area += face.isRemoved() ? 0 : face.area();
        }
        return area;
    }
}
