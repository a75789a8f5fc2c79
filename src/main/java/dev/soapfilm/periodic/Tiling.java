package dev.soapfilm.periodic;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.PointGrid;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The copies of a patch that half turns about its wires reach. Each continues the film smoothly, by Schwarz's reflection
 * principle.
 *
 * @param remark why the growth stopped at the first ring, or empty
 */
public record Tiling(Quadrilateral boundary, List<Copy> copies, String remark) {
    public static final int MAX_DEPTH = 6;

    /** As a share of the diameter: loose enough for corners typed to six digits. */
    static final double TOLERANCE = 1e-4;

    public static Tiling grow(Quadrilateral boundary, int depth) {
        String obstacle = depth == 0 ? "" : Embedding.obstacle(boundary);
        int reach = obstacle.isEmpty() ? depth : 1;
        String remark = obstacle.isEmpty()
                ? ""
                : "Only the first ring is shown: " + obstacle + ", so further copies would run through each other.";
        return new Tiling(boundary, spread(boundary, copy -> copy.depth() <= reach, Integer.MAX_VALUE), remark);
    }

    /** Distinct copies in order of depth, as long as they are wanted and until there are enough. */
    static List<Copy> spread(Quadrilateral boundary, Predicate<Copy> wanted, int enough) {
        List<Copy> copies = new ArrayList<>(List.of(Copy.ORIGINAL));
        double tolerance = TOLERANCE * boundary.diameter();
        PointGrid centres = new PointGrid(boundary.centre(), tolerance);
        centres.add(boundary.centre());
        for (int next = 0; next < copies.size() && copies.size() < enough; next++) {
            for (int wire = 0; wire < 4; wire++) {
                if (boundary.corner(wire).distanceTo(boundary.corner(wire + 1)) <= tolerance) {
                    continue;
                }
                Copy candidate = copies.get(next).turnedAbout(boundary, wire);
                Vec3 centre = candidate.move(boundary.centre());
                if (wanted.test(candidate)
                        && centres.near(centre).stream().noneMatch(k -> coincide(boundary, copies.get(k), candidate))) {
                    copies.add(candidate);
                    centres.add(centre);
                }
            }
        }
        return copies;
    }

    /** A boundary has one film, so copies with the same wires are the same. */
    private static boolean coincide(Quadrilateral boundary, Copy one, Copy other) {
        return IntStream.range(0, 4).allMatch(wire -> sharedWire(boundary, one, wire, other) >= 0);
    }

    /** The wire of {@code other} that lies on this wire of {@code one}, or -1. */
    static int sharedWire(Quadrilateral boundary, Copy one, int wire, Copy other) {
        double tolerance = TOLERANCE * boundary.diameter();
        Vec3 middle = one.middleOf(boundary, wire);
        Vec3 start = one.move(boundary.corner(wire));
        for (int k = 0; k < 4; k++) {
            double ends = Math.min(
                    other.move(boundary.corner(k)).distanceTo(start),
                    other.move(boundary.corner(k + 1)).distanceTo(start));
            if (ends <= tolerance && other.middleOf(boundary, k).distanceTo(middle) <= tolerance) {
                return k;
            }
        }
        return -1;
    }

    /** Every copy's corners. */
    public List<Vec3> corners() {
        return copies.stream()
                .flatMap(copy -> boundary.corners().stream().map(copy::move))
                .toList();
    }

    /** Every copy's wires, or none if there is only the original. */
    public List<Segment> wires() {
        return copies.size() == 1
                ? List.of()
                : copies.stream()
                        .flatMap(copy -> Segment.chain(4, k -> copy.move(boundary.corner(k))).stream())
                        .toList();
    }

    /**
     * Repeats a mesh of the patch into one welded and consistently oriented mesh.
     *
     * @param wires the vertices along each wire, evenly spaced and equally many
     */
    public TriangleMesh repeat(TriangleMesh patch, List<List<Integer>> wires) {
        return copies.size() == 1 ? patch : new Welder(this, patch, wires).weld();
    }
}
