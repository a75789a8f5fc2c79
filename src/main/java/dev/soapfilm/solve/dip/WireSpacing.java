package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.AabbTree;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.wire.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How far apart nodes should be along the wire: closer where it bends, has short edges, or passes near itself. */
final class WireSpacing {
    /** The angle in radians through which a curve may turn from one node to the next. */
    private static final double TURN = 0.3;

    /** A thin strip needs no triangles as short as it is wide, but a few times that. */
    private static final double SIZE_PER_GAP = 2.5;

    /** The most nodes that bends may ask for, and the most that gaps may. */
    private static final int NODES_FOR_BENDS = 3000;

    private static final int NODES_FOR_GAPS = 700;
    private static final int DEEPEST_HALVING = 14;

    private final ScaledWire wire;
    private final List<List<Piece>> pieces = new ArrayList<>();

    /** A nearly straight stretch of an edge, which starts after some length of it. */
    private static final class Piece {
        final int edge;
        final double start;
        final double end;
        final Vec3 from;
        final Vec3 to;
        double bend;
        double before;
        double size;

        Piece(int edge, double start, double end, Vec3 from, Vec3 to) {
            this.edge = edge;
            this.start = start;
            this.end = end;
            this.from = from;
            this.to = to;
        }

        double length() {
            return from.distanceTo(to);
        }

        double distanceTo(Vec3 point) {
            return new Segment(from, to).distanceTo(point);
        }
    }

    WireSpacing(ScaledWire wire) {
        this.wire = wire;
        double[] lengths = new double[wire.edges.size()];
        for (int edge = 0; edge < lengths.length; edge++) {
            List<Piece> own = new ArrayList<>();
            divide(new Piece(edge, 0, 1, wire.at(edge, 0), wire.at(edge, 1)), 0, own);
            for (Piece piece : own) {
                piece.before = lengths[edge];
                lengths[edge] += piece.length();
            }
            pieces.add(own);
        }
        List<Piece> all = pieces.stream().flatMap(List::stream).toList();
        if (all.isEmpty()) {
            return;
        }
        double total = Arrays.stream(lengths).sum();
        AabbTree tree = new AabbTree(all.size(), k -> Bounds.of(List.of(all.get(k).from, all.get(k).to)));
        for (Piece piece : all) {
            double length = lengths[piece.edge];
            double forBend = Math.max(
                    TURN * wire.fineness() / piece.bend, Math.max(total / NODES_FOR_BENDS, wire.coarsest / 10));
            double forGap =
                    Math.max(SIZE_PER_GAP * wire.fineness() * gap(piece, length, all, tree), total / NODES_FOR_GAPS);
            Edge edge = wire.edges.get(piece.edge);
            double forEdge =
                    edge.isStraight() ? 1.3 * length : wire.fineness() * length / (edge.from() == edge.to() ? 20 : 3);
            piece.size = Math.min(Math.min(wire.coarsest, forEdge), Math.min(forBend, forGap));
        }
    }

    private void divide(Piece piece, int depth, List<Piece> done) {
        double half = (piece.start + piece.end) / 2;
        boolean straight = wire.edges.get(piece.edge).isStraight();
        if (!straight) {
            // An uneven share keeps a wave with a whole number of periods from passing for a straight line.
            double share = 0.382;
            double sag = Math.max(
                    piece.distanceTo(wire.at(piece.edge, half)),
                    piece.distanceTo(wire.at(piece.edge, piece.start + share * (piece.end - piece.start))));
            piece.bend = 8 * sag / Math.max(Double.MIN_NORMAL, piece.length() * piece.length());
        }
        boolean bent = piece.bend * piece.length() > TURN && piece.length() > wire.coarsest / 20;
        if (depth < DEEPEST_HALVING && (bent || piece.length() > wire.coarsest || (!straight && depth < 3))) {
            Vec3 middle = wire.at(piece.edge, half);
            divide(new Piece(piece.edge, piece.start, half, piece.from, middle), depth + 1, done);
            divide(new Piece(piece.edge, half, piece.end, middle, piece.to), depth + 1, done);
        } else {
            done.add(piece);
        }
    }

    /** The distance to the nearest wire that is not simply the continuation of this piece, if that is small. */
    private double gap(Piece piece, double edgeLength, List<Piece> all, AabbTree tree) {
        Vec3 middle = piece.from.towards(piece.to, 0.5);
        double[] least = {Dips.COARSE / SIZE_PER_GAP};
        tree.anyMeeting(new Bounds(middle, middle).widened(least[0]), k -> {
            Piece other = all.get(k);
            double distance = other.distanceTo(middle);
            double along = Math.abs(other.before - piece.before);
            boolean apart = other.edge == piece.edge
                    ? Math.min(along, edgeLength - along) > 3 * distance + piece.length() + other.length()
                    : !meet(wire.edges.get(piece.edge), wire.edges.get(other.edge));
            least[0] = apart ? Math.min(least[0], distance) : least[0];
            return false;
        });
        return least[0];
    }

    private static boolean meet(Edge one, Edge other) {
        return one.from() == other.from()
                || one.from() == other.to()
                || one.to() == other.from()
                || one.to() == other.to();
    }

    double sizeAt(int edge, double t) {
        List<Piece> own = pieces.get(edge);
        int low = 0;
        int high = own.size() - 1;
        while (low < high) {
            int middle = (low + high) / 2;
            if (own.get(middle).end < t) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return own.get(low).size;
    }

    /** The ascending parameters of evenly spaced nodes between the ends of an edge. */
    List<Double> parameters(int edge) {
        double total = pieces.get(edge).stream()
                .mapToDouble(piece -> piece.length() / piece.size)
                .sum();
        double count = Math.max(1, Math.rint(total));
        List<Double> parameters = new ArrayList<>();
        double passed = 0;
        for (Piece piece : pieces.get(edge)) {
            double own = piece.length() / piece.size * count / total;
            while (parameters.size() + 1 < Math.min(count, passed + own)) {
                parameters.add(piece.start + (piece.end - piece.start) * (parameters.size() + 1 - passed) / own);
            }
            passed += own;
        }
        return parameters;
    }
}
