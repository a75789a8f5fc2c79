package dev.soapfilm.solve.quad;

import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Require;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer for a planar boundary, and a bracket on the area for every other one: the film is no larger than the flat
 * answer lifted onto the wires, and no smaller than the boundary's shadow on a plane.
 */
public final class FlatFilm {
    /** A bracket narrower than this share of the tetrahedron's largest face makes a boundary nearly flat. */
    public static final double NEARLY_FLAT = 1e-2;

    private final Quadrilateral boundary;
    private final Vec3[] faces;
    private final double[] turns;
    private final double lowerBound;
    private final double rounding;
    private @Nullable Answer answer;

    private record Answer(Surface surface, Area area) {}

    /**
     * Brackets the film's area. An instance serves one thread.
     *
     * @throws BadInputException if the corners are collinear
     */
    public FlatFilm(Quadrilateral boundary) {
        Require.given("boundary", boundary);
        boundary.requireSpan();
        this.boundary = boundary;
        faces = new Vec3[] {boundary.face(0), boundary.face(1), boundary.face(2), boundary.face(3)};
        rounding = MongeChart.of(boundary).areaRounding();
        turns = turns(bestPlane());
        lowerBound = Math.max(0, shadow(turns) - rounding);
    }

    /** The flat answer is found only when asked for, since the bilinear patch's area costs a fifth of a small solve. */
    private Answer answer() {
        if (answer == null) {
            Surface lifted = lifted(turns);
            Answer best = new Answer(lifted, lifted.area());
            for (Surface folded : List.of(new FoldedSurface(boundary, true), new FoldedSurface(boundary, false))) {
                Area area = folded.area();
                if (area.value() < best.area().value() - best.area().errorEstimate()) {
                    best = new Answer(folded, area);
                }
            }
            answer = best;
        }
        return answer;
    }

    /** If this quick test holds, the flat answer is neither exact nor both creased and {@link #NEARLY_FLAT}. */
    public boolean isFarFromFlat() {
        double face = largestFace().length();
        double folded = Math.min(faces[0].length() + faces[2].length(), faces[1].length() + faces[3].length());
        return !crosses(turns, 0)
                && !crosses(turns, 1)
                && folded - lowerBound > NEARLY_FLAT * face
                && face > 1e8 * rounding;
    }

    /** Lowers an estimate of an area's error to that area's distance from the further end of the bracket. */
    public double capped(double estimate, double area) {
        if (estimate <= area - lowerBound) {
            return estimate;
        }
        double furthest = Math.max(area - lowerBound, upperBound() - area);
        return estimate < furthest ? estimate : furthest;
    }

    public double lowerBound() {
        return lowerBound;
    }

    public double upperBound() {
        return answer().area().value() + answer().area().errorEstimate();
    }

    /** Whether the bracket is as narrow as rounding allows, as it is for a planar boundary. */
    public boolean isExact() {
        return upperBound() - lowerBound <= 8 * rounding;
    }

    /** Whether the flat answer has a crease or a pinch, which polynomials follow badly. */
    public boolean isCreased() {
        return !(answer().surface() instanceof BilinearPatch);
    }

    /** The bracket's width as a share of the tetrahedron's largest face; the film itself may have next to no area. */
    public double relativeWidth() {
        return (upperBound() - lowerBound) / largestFace().length();
    }

    /** The flat answer, with the bracket's width as its error estimate. */
    public Solution solution(List<Step> steps) {
        String remark = isExact()
                ? "The boundary is flat, and so is its film."
                : "The film has a crease or neck too narrow for this grid, so the area is that of two simple pieces.";
        return new Solution(
                answer().surface(), answer().area().value(), upperBound() - lowerBound, true, steps, remark);
    }

    private Vec3 largestFace() {
        Vec3 largest = Vec3.ZERO;
        for (Vec3 face : faces) {
            largest = face.length() > largest.length() ? face : largest;
        }
        return largest;
    }

    private Vec3 bestPlane() {
        Vec3 largest = largestFace();
        Vec3 simple = faces[0].plus(faces[2]).unit();
        return shadow(turns(simple)) > shadow(turns(largest.unit())) ? simple : largest.unit();
    }

    /** The signed area of the triangle at each corner, seen along a unit normal. */
    private double[] turns(Vec3 normal) {
        return new double[] {faces[0].dot(normal), faces[1].dot(normal), faces[2].dot(normal), faces[3].dot(normal)};
    }

    /** Wire k crosses wire k + 2 when each has its ends on opposite sides of the other. */
    private static boolean crosses(double[] turns, int wire) {
        return Math.signum(turns[wire]) * Math.signum(turns[wire + 1]) < 0
                && Math.signum(turns[wire + 2]) * Math.signum(turns[(wire + 3) % 4]) < 0;
    }

    private static double shadow(double[] turns) {
        for (int wire = 0; wire < 2; wire++) {
            if (crosses(turns, wire)) {
                double before = Math.abs(turns[(wire + 3) % 4]);
                double share = before / (before + Math.abs(turns[wire + 2]));
                return share * Math.abs(turns[wire]) + (1 - share) * Math.abs(turns[wire + 1]);
            }
        }
        return Math.abs(turns[0] + turns[2]);
    }

    private Surface lifted(double[] turns) {
        if (crosses(turns, 0) || crosses(turns, 1)) {
            return new PinchedSurface(boundary, crosses(turns, 0));
        }
        return new BilinearPatch(boundary);
    }
}
