package dev.soapfilm.solve.dip;

import dev.soapfilm.mesh.Crossings;
import dev.soapfilm.mesh.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Joins sheets that have run through each other. */
final class Welding {
    private static final int MOST_PASSES = 30;

    private Welding() {}

    /** An edge that passes through a face. */
    private record Piercing(Node from, Node to, Face face) {}

    static boolean crossesItself(Chain chain) {
        return !piercings(chain).isEmpty();
    }

    /** Merges the nearest nodes of each edge and the face that it pierces, until none does. Returns how many did. */
    static int run(Chain chain) {
        int count = 0;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            List<Piercing> piercings = piercings(chain);
            int welds = 0;
            for (Piercing piercing : piercings) {
                boolean remains = !piercing.face().isRemoved()
                        && piercing.from().valence(piercing.to()) > 0
                        && pierces(piercing.from(), piercing.to(), piercing.face());
                welds += remains && weld(chain, piercing) ? 1 : 0;
            }
            count += piercings.size();
            if (welds == 0) {
                break;
            }
        }
        return count;
    }

    private static boolean weld(Chain chain, Piercing piercing) {
        Node gone = null;
        Node kept = null;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < 6; k++) {
            Node end = k < 3 ? piercing.from() : piercing.to();
            Node corner = piercing.face().corner(k % 3);
            if (!(end.isOnWire() && corner.isOnWire()) && end.distanceTo(corner) < least) {
                least = end.distanceTo(corner);
                gone = end.isOnWire() ? corner : end;
                kept = end.isOnWire() ? end : corner;
            }
        }
        if (gone == null || kept == null) {
            // All five are on the wire, so the face gets a free node, which the next pass merges.
            chain.splitFace(piercing.face());
            return true;
        }
        if (!kept.isOnWire()) {
            kept.position = kept.position.towards(gone.position, 0.5);
        }
        chain.merge(gone, kept);
        return true;
    }

    private static List<Piercing> piercings(Chain chain) {
        chain.compact();
        List<Piercing> found = new ArrayList<>();
        if (!chain.faces.isEmpty()) {
            new Crossings(node -> chain.nodes.get(node).position, chain.triangles())
                    .any(
                            (one, other) -> {
                                collect(chain, one, other, found);
                                collect(chain, other, one, found);
                                return false;
                            },
                            () -> {});
        }
        return found;
    }

    private static void collect(Chain chain, Triangle sides, Triangle pierced, List<Piercing> found) {
        List<Node> nodes = chain.nodes;
        Face face = Objects.requireNonNull(
                Chain.find(nodes.get(pierced.a()), nodes.get(pierced.b()), nodes.get(pierced.c())));
        for (int k = 0; k < 3; k++) {
            Node from = nodes.get(sides.corner(k));
            Node to = nodes.get(sides.corner(k + 1));
            if (!face.has(from) && !face.has(to) && pierces(from, to, face)) {
                found.add(new Piercing(from, to, face));
            }
        }
    }

    private static boolean pierces(Node from, Node to, Face face) {
        return Crossings.meets(from.position, to.position, face.a.position, face.b.position, face.c.position);
    }
}
