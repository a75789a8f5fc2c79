package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Keeps the triangles even without changing how the film hangs together, after M. Botsch and L. Kobbelt, "A remeshing
 * approach to multiresolution modeling", Symposium on Geometry Processing, 2004. It leaves a good mesh alone, so that
 * a film can come to rest.
 */
final class Remeshing {
    private static final double LONGEST = 1.55;
    private static final double SHORTEST = 0.55;

    /** An edge that is this short goes even if that folds a triangle. */
    private static final double TINY = 0.05;

    /** A node this near the middle of its neighbours, as a share of its size, stays where it is. */
    private static final double CENTRED = 0.12;

    private Remeshing() {}

    /** An edge, and its length as a multiple of what it should be. */
    record Side(Node one, Node other, double stretch) {}

    /** The edges whose stretch is outside a range, shortest first. */
    static List<Side> outside(Chain chain, double low, double high) {
        List<Side> sides = new ArrayList<>();
        for (Node node : chain.nodes) {
            for (Node neighbour : node.link().neighbours) {
                if (node.index < neighbour.index) {
                    double stretch = stretch(node, neighbour);
                    if (stretch < low || stretch > high) {
                        sides.add(new Side(node, neighbour, stretch));
                    }
                }
            }
        }
        sides.sort(Comparator.comparingDouble(Side::stretch));
        return sides;
    }

    static double stretch(Node one, Node other) {
        return 2 * one.distanceTo(other) / (one.size + other.size);
    }

    /** Splits long edges and collapses short ones, and returns how many it split. */
    static int resize(Chain chain) {
        List<Side> sides = outside(chain, SHORTEST, LONGEST);
        int splits = 0;
        for (int k = sides.size() - 1; k >= 0 && sides.get(k).stretch() > LONGEST; k--) {
            chain.split(sides.get(k).one(), sides.get(k).other(), 0.5);
            splits++;
        }
        for (Side side : splits == 0 ? sides : outside(chain, SHORTEST, Double.POSITIVE_INFINITY)) {
            if (side.one().valence(side.other()) > 0 && stretch(side.one(), side.other()) < SHORTEST) {
                collapse(chain, side.one(), side.other());
            }
        }
        return splits;
    }

    private static void collapse(Chain chain, Node one, Node other) {
        boolean oneMayGo = keepsTopology(one, other);
        boolean otherMayGo = keepsTopology(other, one);
        Vec3 middle = one.position.towards(other.position, 0.5);
        if (oneMayGo && otherMayGo && !one.isOnWire() && fits(one, middle, other) && fits(other, middle, one)) {
            other.position = middle;
            chain.merge(one, other);
        } else if (oneMayGo && fits(one, other.position, other)) {
            chain.merge(one, other);
        } else if (otherMayGo && fits(other, one.position, one)) {
            chain.merge(other, one);
        }
    }

    private static boolean fits(Node node, Vec3 place, Node partner) {
        if (stretch(node, partner) < TINY) {
            return true;
        }
        for (Node neighbour : node.link().neighbours) {
            double longest = Math.max(0.45 * LONGEST * (node.size + neighbour.size), node.distanceTo(neighbour));
            if (place.distanceTo(neighbour.position) > longest) {
                return false;
            }
        }
        return !node.foldsAt(place, partner);
    }

    /** Whether merging a node into its neighbour leaves the sheets and lines as they are. */
    static boolean keepsTopology(Node gone, Node kept) {
        boolean alongItsOwn =
                switch (gone.kind()) {
                    case SHEET -> true;
                    case TRIPLE_LINE -> gone.valence(kept) == 3;
                    case RIM -> gone.isWiredTo(kept);
                    default -> false;
                };
        if (!alongItsOwn) {
            return false;
        }
        for (Node neighbour : gone.link().neighbours) {
            if (neighbour != kept && (kept.valence(neighbour) > 0 || kept.isWiredTo(neighbour))) {
                boolean joinsLines = !gone.isSmoothTo(neighbour) && !kept.isSmoothTo(neighbour);
                if (joinsLines || Chain.find(gone, kept, neighbour) == null) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Flips edges by Delaunay's rule, and undoes folds. New faces are looked at in their turn. */
    static void flip(Chain chain) {
        int limit = 3 * chain.faces.size();
        for (int k = 0; k < Math.min(limit, chain.faces.size()); k++) {
            Face face = chain.faces.get(k);
            for (int corner = 0; corner < 3 && !face.isRemoved(); corner++) {
                Node apex = face.corner(corner);
                Node from = face.after(apex);
                Node to = face.before(apex);
                if (from.position.minus(apex.position).dot(to.position.minus(apex.position)) < 0
                        && from.isSmoothTo(to)) {
                    List<Face> both = from.facesWith(to);
                    Face other = both.get(both.get(0) == face ? 1 : 0);
                    if (shouldFlip(from, to, apex, other.opposite(from, to))) {
                        chain.flip(face, other, from);
                    }
                }
            }
        }
    }

    private static boolean shouldFlip(Node from, Node to, Node left, Node right) {
        Vec3 leftNormal = Face.normal(left.position, from.position, to.position);
        Vec3 rightNormal = Face.normal(right.position, to.position, from.position);
        if (leftNormal.unit().dot(rightNormal.unit()) < -0.8) {
            double flipped = Face.area(from.position, right.position, left.position)
                    + Face.area(to.position, left.position, right.position);
            return flipped < 0.499 * (leftNormal.length() + rightNormal.length());
        }
        return cotangent(left, from, to) + cotangent(right, from, to) < -0.15
                && left.valence(right) == 0
                && !left.isWiredTo(right);
    }

    static double cotangent(Node apex, Node one, Node other) {
        Vec3 u = one.position.minus(apex.position);
        Vec3 v = other.position.minus(apex.position);
        return u.dot(v) / Math.max(Double.MIN_NORMAL, u.cross(v).length());
    }

    /** Moves nodes within their sheet, or along their line, towards the middle of their neighbours. */
    static void smooth(Chain chain) {
        for (Node node : chain.nodes) {
            Vec3 move = Vec3.ZERO;
            if (node.kind() == Kind.SHEET) {
                Node[] neighbours = node.link().neighbours;
                for (Node neighbour : neighbours) {
                    move = move.plus(1.0 / neighbours.length, neighbour.position.minus(node.position));
                }
                if (move.length() > CENTRED * node.size) {
                    Vec3 normal = node.link().normal().unit();
                    move = move.plus(-move.dot(normal), normal);
                }
            } else if (node.kind() == Kind.TRIPLE_LINE) {
                List<Node> ends = node.link().alongLines();
                Vec3 along = ends.get(1).position.minus(ends.get(0).position).unit();
                Vec3 middle = ends.get(0).position.towards(ends.get(1).position, 0.5);
                move = along.times(along.dot(middle.minus(node.position)));
            }
            if (move.length() > CENTRED * node.size) {
                Vec3 place = node.position.plus(0.7, move);
                if (!node.foldsAt(place, null) || node.areaAt(place) < 0.999 * node.areaAt(node.position)) {
                    node.position = place;
                }
            }
        }
    }
}
