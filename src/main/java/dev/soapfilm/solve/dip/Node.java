package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A vertex of a chain. */
final class Node {
    static final int NONE = -1;

    /** The faces that it belongs to. */
    final List<Face> star = new ArrayList<>(8);

    /** The segments of wire that end here. */
    final List<WireSegment> segments = new ArrayList<>(0);

    Vec3 position;

    /** Its place in the chain's list. */
    int index;

    /** The corner of the wire that it is, if any. */
    int corner = NONE;

    /** Its parameter on an edge of the wire, if it lies between two corners. */
    double t;

    /** The length that edges should have here. */
    double size;

    /** The length that the film's curvature here asks for. */
    double curvatureSize = Double.POSITIVE_INFINITY;

    /** The round in which a pull last made or moved it. */
    int pulledAt = Integer.MIN_VALUE / 2;

    /** How many pulls have happened at this place. */
    int pulls;

    /** Whether it has been pulled off the wire on trial. */
    boolean peeledTogether;

    /** The direction of an edge that has just shrunk to this point, or zero. */
    Vec3 vanished = Vec3.ZERO;

    /** The last step's preconditioned force and search direction, for conjugate gradients. */
    Vec3 lastDescent = Vec3.ZERO;

    Vec3 lastSearch = Vec3.ZERO;

    private @Nullable Link link;

    Node(Vec3 position, int index, double size) {
        this.position = position;
        this.index = index;
        this.size = size;
    }

    Link link() {
        if (link == null) {
            link = new Link(this);
        }
        return link;
    }

    void forgetLink() {
        link = null;
    }

    Kind kind() {
        return link().kind;
    }

    boolean isOnWire() {
        return !segments.isEmpty();
    }

    @Nullable
    WireSegment segmentTo(Node other) {
        for (int k = 0; k < segments.size(); k++) {
            if (segments.get(k).other(this) == other) {
                return segments.get(k);
            }
        }
        return null;
    }

    boolean isWiredTo(Node other) {
        return segmentTo(other) != null;
    }

    /** The faces on the edge to another node. */
    List<Face> facesWith(Node other) {
        List<Face> shared = new ArrayList<>(3);
        for (Face face : star) {
            if (face.has(other)) {
                shared.add(face);
            }
        }
        return shared;
    }

    /** The number of faces on the edge to another node. */
    int valence(Node other) {
        int count = 0;
        for (int k = 0; k < star.size(); k++) {
            count += star.get(k).has(other) ? 1 : 0;
        }
        return count;
    }

    /** Whether the edge to another node lies within a sheet, and so neither on a line nor on the wire. */
    boolean isSmoothTo(Node other) {
        return valence(other) == 2 && !isWiredTo(other);
    }

    double distanceTo(Node other) {
        return position.distanceTo(other.position);
    }

    /** The area that its faces would have if it were moved. */
    double areaAt(Vec3 place) {
        double area = 0;
        for (Face face : star) {
            area += Face.area(place, face.after(this).position, face.before(this).position);
        }
        return area;
    }

    /** Whether moving it would turn a face over or flatten it, apart from those that it shares with another node. */
    boolean foldsAt(Vec3 place, @Nullable Node except) {
        for (Face face : star) {
            if (except == null || !face.has(except)) {
                Vec3 old = face.normal();
                Vec3 moved = Face.normal(place, face.after(this).position, face.before(this).position);
                if (moved.dot(old) < Math.max(0.5 * moved.length(), 0.2 * old.length()) * old.length()) {
                    return true;
                }
            }
        }
        return false;
    }
}
