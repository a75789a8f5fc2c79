package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Gives each node the length that its edges should have, which grows steadily away from the small features. */
final class Sizing {
    private static final double GROWTH = 0.45;

    /** The angle in radians through which a sheet may bend along one edge. */
    private static final double BEND = 0.4;

    /** The same on a round bubble. */
    private static final double WALL_BEND = 0.32;

    /** The film's own features ask for no less than this share of the coarsest size. */
    private static final double FINEST = 1.0 / 3;

    private Sizing() {}

    static void update(Chain chain) {
        double[] walls = new double[chain.volumes.size()];
        Arrays.setAll(walls, bubble -> {
            double volume = Math.max(Volumes.enclosed(chain, bubble), 1e-6 * chain.volumes.get(bubble));
            return WALL_BEND * chain.wire.fineness() * Blowing.radius(volume);
        });
        double largest =
                Math.max(chain.wire.coarsest, Arrays.stream(walls).max().orElse(0));
        Deque<Node> sources = new ArrayDeque<>();
        for (Node node : chain.nodes) {
            node.size = Math.min(largest, ownSize(chain, node, walls));
            if (node.size < 0.8 * largest) {
                sources.add(node);
            }
        }
        while (!sources.isEmpty()) {
            Node source = sources.remove();
            for (Node neighbour : source.link().neighbours) {
                if (neighbour.size > 1.02 * source.size) {
                    double allowed = source.size + GROWTH * source.distanceTo(neighbour);
                    if (neighbour.size > 1.02 * allowed) {
                        neighbour.size = allowed;
                        sources.add(neighbour);
                    }
                }
            }
        }
    }

    private static double ownSize(Chain chain, Node node, double[] walls) {
        double size = node.curvatureSize;
        for (WireSegment segment : node.segments) {
            size = Math.min(size, chain.wire.spacing().sizeAt(segment.edge(), segment.parameterAt(node)));
        }
        if (node.kind() == Kind.TETRAHEDRAL_POINT) {
            for (Node next : node.link().alongLines()) {
                size = Math.min(size, Math.max(FINEST * chain.wire.coarsest, 0.7 * lineLength(node, next)));
            }
        }
        for (int bubble = 0; bubble < walls.length; bubble++) {
            for (Face face : node.star) {
                size = face.coefficient.side(bubble) == 0 ? size : Math.min(size, walls[bubble]);
            }
        }
        return size;
    }

    /** The length of the triple line that leaves a junction through a neighbour. */
    private static double lineLength(Node junction, Node neighbour) {
        Node last = junction;
        Node node = neighbour;
        double length = last.distanceTo(node);
        while (node.kind() == Kind.TRIPLE_LINE) {
            List<Node> ends = node.link().alongLines();
            Node next = ends.get(ends.get(0) == last ? 1 : 0);
            length += node.distanceTo(next);
            last = node;
            node = next;
        }
        return length;
    }

    /** Notes how the sheets bend. A film that is still collapsing has creases that are not worth resolving. */
    static void measureCurvature(Chain chain) {
        Vec3[] normals = new Vec3[chain.nodes.size()];
        for (Node node : chain.nodes) {
            normals[node.index] = node.link().normal().unit();
        }
        for (Node node : chain.nodes) {
            double bend = 0;
            double length = 0;
            for (Node neighbour : node.link().neighbours) {
                if (node.kind() == Kind.SHEET && neighbour.kind() == Kind.SHEET) {
                    bend += normals[node.index].cross(normals[neighbour.index]).length();
                    length += node.distanceTo(neighbour);
                }
            }
            node.curvatureSize = bend > 0
                    ? Math.max(FINEST * chain.wire.coarsest, BEND * chain.wire.fineness() * length / bend)
                    : Double.POSITIVE_INFINITY;
        }
    }
}
