package dev.soapfilm.solve.frame;

import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.triangles.Net;
import java.util.ArrayList;
import java.util.List;

/** Finds the line or the film of a frame that has shrunk to nothing. */
final class Collapse {
    /** A line shorter than this share of the shortest wire is gone. */
    private static final double SHORT = 2e-3;

    /** A film is gone where it is narrower than this share of the distance along its wire from the nearer end. */
    private static final double NARROW = 1e-2;

    private Collapse() {}

    /** Says what has shrunk; empty if nothing has. */
    static String of(Frame frame, FilmPattern pattern, Net net, List<int[]> chains) {
        List<Vec3> corners = frame.corners();
        double shortest = Double.POSITIVE_INFINITY;
        for (List<Integer> film : pattern.films().subList(0, pattern.wires())) {
            shortest = Math.min(shortest, corners.get(film.get(0)).distanceTo(corners.get(film.get(1))));
        }
        for (int line = 0; line < chains.size(); line++) {
            int[] chain = chains.get(line);
            if (net.position(chain[0]).distanceTo(net.position(chain[chain.length - 1])) < SHORT * shortest) {
                return line < pattern.corners()
                        ? "The line from corner " + FilmPattern.name(line) + " shrinks to nothing"
                        : frame.kind() == Frame.Kind.PRISM
                                ? "The central line shrinks to nothing"
                                : "A side of the central film shrinks to nothing";
            }
        }
        for (int wire = 0; wire < pattern.wires(); wire++) {
            int from = pattern.films().get(wire).get(0);
            int to = pattern.films().get(wire).get(1);
            if (touches(net, chains.get(from), corners.get(from), corners.get(to))
                    || touches(net, chains.get(to), corners.get(to), corners.get(from))) {
                return "The film on wire " + pattern.wireName(wire)
                        + " shrinks to nothing where a line runs into that wire";
            }
        }
        return "";
    }

    /**
     * Says which film cannot reach a corner; empty if all can. Seen from a corner, three films join its three wires by
     * Steiner's shortest network, and that has no junction once the triangle of wires has an angle of 120°.
     */
    static String atCorners(Frame frame, FilmPattern pattern) {
        List<Vec3> corners = frame.corners();
        List<List<Integer>> wires = pattern.films().subList(0, pattern.wires());
        for (int end = 0; end < 2 * wires.size(); end++) {
            List<Integer> wire = wires.get(end / 2);
            int corner = wire.get(end % 2);
            Vec3 along =
                    corners.get(wire.get(1)).minus(corners.get(wire.get(0))).unit();
            List<Vec3> normals = new ArrayList<>();
            for (int other = 0; other < wires.size(); other++) {
                int from = wires.get(other).get(0), to = wires.get(other).get(1);
                if (other != end / 2 && (from == corner || to == corner)) {
                    normals.add(corners.get(from + to - corner)
                            .minus(corners.get(corner))
                            .cross(along)
                            .unit());
                }
            }
            if (normals.get(0).dot(normals.get(1)) <= -0.5) {
                return "The film on wire " + pattern.wireName(end / 2) + " shrinks to nothing at corner "
                        + FilmPattern.name(corner);
            }
        }
        return "";
    }

    private static boolean touches(Net net, int[] chain, Vec3 from, Vec3 to) {
        Vec3 direction = to.minus(from).unit();
        for (int k = 1; k < chain.length; k++) {
            Vec3 offset = net.position(chain[k]).minus(from);
            double along = offset.dot(direction);
            if (offset.cross(direction).length() < NARROW * Math.min(along, from.distanceTo(to) - along)) {
                return true;
            }
        }
        return false;
    }
}
