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
    private static final double BEND = 0.5;

    /** The turn across an edge that is allowed on a round bubble. */
    private static final double WALL_BEND = 0.32;

    /** Short lines, and sharp bends, ask for no less than these shares of the coarsest size. */
    private static final double FINEST = 1.0 / 3;

    private static final double FINEST_FOR_BENDS = 1.0 / 6;

    /** A film that is small for its wire still gets about so many faces. */
    private static final int FEWEST_FACES = 350;

    private Sizing() {}

    static void update(Chain chain) {
        double[] walls = new double[chain.volumes.size()];
        Arrays.setAll(walls, bubble -> {
            double volume = Math.max(chain.enclosed(bubble), 1e-6 * chain.volumes.get(bubble));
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

    /**
     * Notes how the sheets bend, and how much film there is. One that is still collapsing has creases that are not
     * worth resolving. Returns whether some edges are now much too long.
     */
    static boolean measure(Chain chain) {
        double fineness = chain.wire.fineness();
        double forCount = fineness * Math.sqrt(chain.area() / (0.43 * FEWEST_FACES));
        boolean tooCoarse = false;
        for (Node node : chain.nodes) {
            double wanted = Math.min(forCount, BEND * fineness / curvature(node));
            // A line turns sharply to meet the wire at a tangent.
            wanted = Sliding.linesEnding(node) > 0 ? 0 : wanted;
            node.curvatureSize = Math.max(FINEST_FOR_BENDS * chain.wire.coarsest, wanted);
            tooCoarse |= node.curvatureSize < 0.6 * node.size;
        }
        return tooCoarse;
    }

    private static double lineCurvature(Node node) {
        if (node.kind() != Kind.TRIPLE_LINE) {
            return 0;
        }
        List<Node> ends = node.link().alongLines();
        Vec3 before = node.position.minus(ends.get(0).position);
        Vec3 after = ends.get(1).position.minus(node.position);
        return 2 * before.unit().distanceTo(after.unit()) / (before.length() + after.length());
    }

    /** The sharpest fold along a spoke, over the width of the faces beside it. A line's own bend counts for more. */
    private static double curvature(Node node) {
        Link link = node.link();
        Vec3[] firstSides = new Vec3[link.neighbours.length];
        double curvature = 1.5 * lineCurvature(node);
        for (int k = 0; k < 2 * node.star.size(); k++) {
            int spoke = (k % 2 == 0 ? link.leaving : link.returning)[k / 2];
            if (link.isSmooth(spoke)) {
                Node end = link.neighbours[spoke];
                Vec3 along = end.position.minus(node.position);
                Vec3 side = along.unit()
                        .cross(node.star.get(k / 2).opposite(node, end).position.minus(node.position));
                Vec3 first = firstSides[spoke];
                if (first != null) {
                    double width = Math.max(0.7 * along.length(), (first.length() + side.length()) / 2);
                    curvature =
                            Math.max(curvature, first.unit().plus(side.unit()).length() / width);
                }
                firstSides[spoke] = side;
            }
        }
        return curvature;
    }
}
