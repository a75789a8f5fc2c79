package dev.soapfilm.solve.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How far a base mesh is refined.
 *
 * @param splits into how many parts each level's sides are cut for the next
 * @param edgeError the share of the area that one edge of the finest level may be off by; infinite for even meshes
 * @param maxTriangles how many the finest level may get for the sake of that, and of the goal
 * @param goal the relative estimate above which further halvings are made
 * @param tolerance the residual at which Newton's steps stop
 */
record Plan(List<Integer> splits, double edgeError, int maxTriangles, double goal, double tolerance) {
    /** A mesh with fewer triangles is relaxed only if it must be, as it may collapse where a finer one holds. */
    static final int FEW_TRIANGLES = 150;

    private static final int MAX_TRIANGLES = 600_000;

    /** About 4 N² triangles, but each side in at least N/8 parts, and up to 128 N² where the film needs them. */
    static Plan graded(int triangles, int n) {
        double wanted = Math.max(2, Math.max(n / 8.0, n * Math.sqrt(4.0 / Math.max(1, triangles))));
        // The levels that are relaxed should be halvings, which suit multigrid and extrapolation best.
        int parts = (triangles < FEW_TRIANGLES ? IntStream.of(1, 3, 5) : IntStream.of(1))
                .mapToObj(odd -> odd << (int) Math.max(1, Math.round(Math.log(wanted / odd) / Math.log(2))))
                .filter(count -> count % 4 == 0 || count == 2)
                .min(Comparator.comparingDouble(count -> Math.abs(Math.log(count / wanted))))
                .orElseThrow();
        // The area's error is about the square of the residual, so the steps need go no further than the mesh does.
        double tolerance = Math.max(0.6 / Math.pow(n, 4), 0.01 / (n * n));
        return new Plan(
                splits(parts),
                0.08 / Math.pow(n, 4),
                Math.min(128 * n * n, MAX_TRIANGLES),
                1e-5 * Math.pow(32.0 / n, 4),
                tolerance);
    }

    static Plan even(int parts) {
        return new Plan(splits(parts), Double.POSITIVE_INFINITY, 0, 1, 1e-6);
    }

    /** The odd factor comes first, and then the halvings. */
    private static List<Integer> splits(int parts) {
        int halvings = Integer.numberOfTrailingZeros(parts);
        List<Integer> splits = new ArrayList<>(parts >> halvings > 1 ? List.of(parts >> halvings) : List.of());
        splits.addAll(Collections.nCopies(halvings, 2));
        return splits;
    }
}
