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
            double low = Math.min(face.a.position.x(), Math.min(face.b.position.x(), face.c.position.x()));
            order[face.index] = ((long) Math.floor(low * 0x1p24) << 24) | face.index;
        }
        Arrays.sort(order);
        Face[] faces = new Face[count];
        Vec3[] normals = new Vec3[count];
        double[][] lows = new double[3][count];
        double[][] highs = new double[3][count];
        for (int k = 0; k < count; k++) {
            faces[k] = chain.faces.get((int) (order[k] & 0xFFFFFF));
            normals[k] = faces[k].normal().unit();
            for (int axis = 0; axis < 3; axis++) {
                double a = faces[k].a.position.coordinate(axis);
                double b = faces[k].b.position.coordinate(axis);
                double c = faces[k].c.position.coordinate(axis);
                lows[axis][k] = Math.min(a, Math.min(b, c));
                highs[axis][k] = Math.max(a, Math.max(b, c));
            }
        }
        List<Piercing> found = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            for (int j = i + 1; j < count && lows[0][j] <= highs[0][i]; j++) {
                // The product is positive where two ranges overlap, and takes no branch that is hard to predict.
                if ((highs[1][i] - lows[1][j]) * (highs[1][j] - lows[1][i]) >= 0
                        && (highs[2][i] - lows[2][j]) * (highs[2][j] - lows[2][i]) >= 0) {
                    collect(faces[i], faces[j], normals[j], found);
                    collect(faces[j], faces[i], normals[i], found);
                }
            }
        }
        return found;
    }

    private static void collect(Face sides, Face face, Vec3 normal, List<Piercing> found) {
        for (int k = 0; k < 3; k++) {
            Node from = sides.corner(k);
            Node to = sides.after(from);
            if (!face.has(from)
                    && !face.has(to)
                    && !isClear(from.position, to.position, face, normal)
                    && pierces(from, to, face)) {
                found.add(new Piercing(from, to, face));
            }
        }
    }

    /** Most edges lie wholly beyond the face's plane or beyond one of its sides, which is quick to see. */
    private static boolean isClear(Vec3 from, Vec3 to, Face face, Vec3 normal) {
        if (from.minus(face.a.position).dot(normal) * to.minus(face.a.position).dot(normal) > 1e-18) {
            return true;
        }
        for (int k = 0; k < 3; k++) {
            Vec3 corner = face.corner(k).position;
            Vec3 outwards = face.after(face.corner(k)).position.minus(corner).cross(normal);
            if (from.minus(corner).dot(outwards) > 1e-14 && to.minus(corner).dot(outwards) > 1e-14) {
                return true;
            }
        }
        return false;
    }

    private static boolean pierces(Node from, Node to, Face face) {
        return Crossings.meets(from.position, to.position, face.a.position, face.b.position, face.c.position);
    }
}
