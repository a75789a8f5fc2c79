package dev.soapfilm.quad;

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
import java.util.Arrays;
import java.util.List;

/**
 * The answer for a planar boundary, and a bracket on the area for every other one: the film is no larger than the flat
 * answer lifted onto the wires, and no smaller than the boundary's shadow on a plane.
 */
public final class FlatFilm {
    private final Quadrilateral boundary;
    private final double lowerBound;
    private final double rounding;
    private final Surface surface;
    private final Area area;

    /**
     * Brackets the film's area.
     *
     * @throws BadInputException if the corners are collinear
     */
    public FlatFilm(Quadrilateral boundary) {
        Require.given("boundary", boundary);
        boundary.requireSpan();
        this.boundary = boundary;
        this.rounding = MongeChart.of(boundary).areaRounding();
        Vec3 normal = bestPlane();
        double[] turns = turns(normal);
        lowerBound = Math.max(0, shadow(turns) - rounding);
        Surface best = lifted(turns);
        Area least = best.area();
        for (Surface folded : List.of(new FoldedSurface(boundary, true), new FoldedSurface(boundary, false))) {
            if (folded.area().value() < least.value() - least.errorEstimate()) {
                best = folded;
                least = folded.area();
            }
        }
        surface = best;
        area = least;
    }

    public double lowerBound() {
        return lowerBound;
    }

    public double upperBound() {
        return area.value() + area.errorEstimate();
    }

    /** Whether the bracket is as narrow as rounding allows, as it is for a planar boundary. */
    public boolean isExact() {
        return upperBound() - lowerBound <= 8 * rounding;
    }

    /** Whether the flat answer has a crease or a pinch, which polynomials follow badly. */
    public boolean isCreased() {
        return !(surface instanceof BilinearPatch);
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
        return new Solution(surface, area.value(), upperBound() - lowerBound, true, steps, remark);
    }

    private Vec3 largestFace() {
        Vec3 largest = Vec3.ZERO;
        for (int k = 0; k < 4; k++) {
            largest = boundary.face(k).length() > largest.length() ? boundary.face(k) : largest;
        }
        return largest;
    }

    private Vec3 bestPlane() {
        Vec3 largest = largestFace();
        Vec3 simple = boundary.face(0).plus(boundary.face(2)).unit();
        return shadow(turns(simple)) > shadow(turns(largest.unit())) ? simple : largest.unit();
    }

    /** The signed area of the triangle at each corner, seen along a unit normal. */
    private double[] turns(Vec3 normal) {
        double[] turns = new double[4];
        Arrays.setAll(turns, k -> boundary.face(k).dot(normal));
        return turns;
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
