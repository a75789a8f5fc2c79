package dev.soapfilm.solve.periodic;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.PointGrid;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.text.Digits;
import dev.soapfilm.wire.Wireframe;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The copies of a patch that half turns about its wires reach. Each continues the film smoothly, by Schwarz's reflection
 * principle.
 */
public final class Tiling {
    public static final int MAX_DEPTH = 6;

    /** Places this share of the diameter apart are the same. */
    static final double TOLERANCE = 1e-4;

    /** Corners typed to three digits are within this share of the diameter of those that were meant. */
    private static final double ROUNDING = 4e-3;

    private final List<Vec3> corners;
    private final double diameter;
    private final List<Copy> copies;
    private final String remark;
    private final boolean cube;

    /** Null for a boundary that is not repeated. */
    private final @Nullable PatchCorners patch;

    /** The corners of the film, and those about which it is turned. They differ if the first were rounded. */
    private record PatchCorners(Quadrilateral typed, Quadrilateral exact) {}

    private Tiling(Quadrilateral typed, Quadrilateral exact, int depth, String remark) {
        patch = new PatchCorners(typed, exact);
        cube = false;
        corners = exact.corners();
        diameter = typed.diameter();
        copies = depth == 0 ? List.of(Copy.ORIGINAL) : spread(exact, copy -> copy.depth() <= depth, Integer.MAX_VALUE);
        this.remark = remark;
    }

    private Tiling(Wireframe frame) {
        patch = null;
        // A crystal has no wires, and only its cube's edges say how large it is.
        cube = frame.wires().isEmpty();
        Wireframe outline = cube
                ? new Wireframe(
                        List.of(),
                        frame.guides().stream()
                                .map(edge -> List.of(edge.from(), edge.to()))
                                .toList(),
                        List.of())
                : frame;
        corners = outline.points();
        diameter = outline.diameter();
        copies = List.of(Copy.ORIGINAL);
        remark = "";
    }

    /** The original alone, on any wires. */
    public static Tiling single(Wireframe frame) {
        return new Tiling(frame);
    }

    public static Tiling grow(Quadrilateral boundary, int depth) {
        if (depth == 0) {
            return new Tiling(boundary, boundary, 0, "");
        }
        Quadrilateral exact = ExactCorners.near(boundary).orElse(boundary);
        double moved = ExactCorners.distance(boundary, exact) / boundary.diameter();
        boolean mendable = moved > 1e-12 && Embedding.obstacle(exact).isEmpty();
        if (mendable && moved < ROUNDING) {
            return new Tiling(
                    boundary,
                    exact,
                    depth,
                    moved < TOLERANCE
                            ? ""
                            : "The corners were moved by up to " + Digits.brief(moved * boundary.diameter(), 2)
                                    + " so that the copies close up.");
        }
        String obstacle = Embedding.obstacle(boundary);
        if (obstacle.isEmpty()) {
            return new Tiling(boundary, boundary, depth, "");
        }
        return new Tiling(
                boundary,
                boundary,
                1,
                "Only the first ring is shown: " + obstacle + ", so further copies would run through each other."
                        + (mendable ? " These corners would be exact: " + ExactCorners.describe(exact) : ""));
    }

    /** The original comes first. */
    public List<Copy> copies() {
        return copies;
    }

    /** Why the growth stopped at the first ring, or how far the corners were moved; or empty. */
    public String remark() {
        return remark;
    }

    /** Whether this is a crystal's cube, whose solid is cut off at the corners and does not reach past them. */
    public boolean isCube() {
        return cube;
    }

    /** The largest distance across the original's wires. */
    public double diameter() {
        return diameter;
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

    /** Every copy's corners, or the points along wires that are curved. */
    public List<Vec3> corners() {
        return copies.stream().flatMap(copy -> corners.stream().map(copy::move)).toList();
    }

    /** Every copy's wires, or none if there is only the original. */
    public List<Segment> wires() {
        return copies.size() == 1
                ? List.of()
                : copies.stream()
                        .flatMap(copy -> Segment.chain(4, k -> copy.move(corners.get(k % 4))).stream())
                        .toList();
    }

    /**
     * Repeats a mesh of the patch into one welded and consistently oriented mesh.
     *
     * @param wires the vertices along each wire, evenly spaced and equally many
     */
    public TriangleMesh repeat(TriangleMesh mesh, List<List<Integer>> wires) {
        if (patch == null || copies.size() == 1) {
            return mesh;
        }
        Quadrilateral typed = patch.typed;
        Quadrilateral exact = patch.exact;
        return new Welder(
                        exact,
                        copies,
                        typed.equals(exact) ? mesh : mesh.moved(point -> ExactCorners.carry(point, typed, exact)),
                        wires)
                .weld();
    }
}
