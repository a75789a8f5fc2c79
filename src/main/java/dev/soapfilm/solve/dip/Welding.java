package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Crossings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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

    /** Sweeps the faces' boxes along x. */
    private static List<Piercing> piercings(Chain chain) {
        chain.compact();
        int count = chain.faces.size();
        long[] order = new long[count];
        for (Face face : chain.faces) {
            // The high bits order the faces, and the low ones name them.
            order[face.index] = ((long) Math.floor(bound(face, 0, -1) * 0x1p24) << 24) | face.index;
        }
        Arrays.sort(order);
        Face[] faces = new Face[count];
        double[][] boxes = new double[6][count];
        for (int k = 0; k < count; k++) {
            faces[k] = chain.faces.get((int) (order[k] & 0xFFFFFF));
            for (int side = 0; side < 6; side++) {
                boxes[side][k] = bound(faces[k], side % 3, side < 3 ? -1 : 1);
            }
        }
        List<Piercing> found = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            for (int j = i + 1; j < count && boxes[0][j] <= boxes[3][i]; j++) {
                double gapInY = Math.max(boxes[1][j] - boxes[4][i], boxes[1][i] - boxes[4][j]);
                if (gapInY <= 0 && boxes[2][j] <= boxes[5][i] && boxes[2][i] <= boxes[5][j]) {
                    collect(faces[i], faces[j], found);
                    collect(faces[j], faces[i], found);
                }
            }
        }
        return found;
    }

    private static double bound(Face face, int axis, int sign) {
        double a = sign * face.a.position.coordinate(axis);
        double b = sign * face.b.position.coordinate(axis);
        return sign * Math.max(Math.max(a, b), sign * face.c.position.coordinate(axis));
    }

    private static void collect(Face sides, Face face, List<Piercing> found) {
        for (int k = 0; k < 3; k++) {
            Node from = sides.corner(k);
            Node to = sides.after(from);
            if (!face.has(from) && !face.has(to) && pierces(from, to, face)) {
                found.add(new Piercing(from, to, face));
            }
        }
    }

    private static boolean pierces(Node from, Node to, Face face) {
        // Most edges stay well to one side of the plane, which is quick to see.
        Vec3 normal = face.normal();
        double above = from.position.minus(face.a.position).dot(normal);
        double below = to.position.minus(face.a.position).dot(normal);
        return above * below < 1e-18 * normal.dot(normal)
                && Crossings.meets(from.position, to.position, face.a.position, face.b.position, face.c.position);
    }
}
