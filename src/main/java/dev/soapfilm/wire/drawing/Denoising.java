package dev.soapfilm.wire.drawing;

import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recovers a smooth loop from points that are rounded more coarsely than they are spaced, by fitting parabolas to
 * stretches of them. See W. S. Cleveland, "Robust locally weighted regression and smoothing scatterplots", Journal of
 * the American Statistical Association, 1979.
 */
final class Denoising {
    /** A fit reaches over at most one in so many of the loop's points, to each side. */
    private static final int WIDEST = 24;

    private final List<Vec3> points;
    private final Tolerance tolerance;

    private Denoising(List<Vec3> points, Tolerance tolerance) {
        this.points = points;
        this.tolerance = tolerance;
    }

    /** Fewer points, which lie on the loop that the given ones were rounded from. The corners stay. */
    static List<Vec3> of(List<Vec3> points, List<Integer> corners, Tolerance tolerance) {
        Denoising loop = new Denoising(points, tolerance);
        int count = points.size();
        if (corners.isEmpty()) {
            return loop.stretch(count, 2 * count, 0, 3 * count);
        }
        List<Vec3> nodes = new ArrayList<>();
        for (int k = 0; k < corners.size(); k++) {
            int from = corners.get(k);
            int to = k + 1 < corners.size() ? corners.get(k + 1) : corners.get(0) + count;
            List<Vec3> stretch = loop.stretch(from, to, from, to);
            stretch.set(0, points.get(from));
            nodes.addAll(stretch);
        }
        return nodes;
    }

    /** Nodes from one index up to another, fitted to the points from {@code low} to {@code high}. */
    private List<Vec3> stretch(int from, int to, int low, int high) {
        List<Vec3> nodes = new ArrayList<>();
        for (int at = from; at < to; ) {
            int reach = 2;
            // The widest fit that keeps within the rounding bends the curve by about as much, so half of it is taken.
            while (reach < points.size() / WIDEST && fitted(at, 3 * reach, low, high) != null) {
                reach += Math.max(1, reach / 3);
            }
            Vec3 node = fitted(at, reach, low, high);
            nodes.add(node != null ? node : point(at));
            int stride = Math.max(2, reach / 2);
            at += (to - at) / Math.max(1, Math.round((float) (to - at) / stride));
        }
        return nodes;
    }

    private Vec3 point(int index) {
        return points.get(index % points.size());
    }

    /** The least-squares parabola's point beside this one, or null if the parabola misses some of its points. */
    private @Nullable Vec3 fitted(int at, int reach, int low, int high) {
        int from = Math.max(low, Math.min(at - reach, high - 2 * reach));
        int to = Math.min(high, from + 2 * reach);
        Vec3 origin = point(at);
        Vec3 chord = point(to).minus(point(from));
        // The normal equations are three rows of moments, with one right-hand side for each coordinate.
        Vec3[] rows = {Vec3.ZERO, Vec3.ZERO, Vec3.ZERO};
        Vec3[] sums = {Vec3.ZERO, Vec3.ZERO, Vec3.ZERO};
        for (int k = from; k <= to; k++) {
            Vec3 offset = point(k).minus(origin);
            Vec3 powers = powers(offset, chord);
            for (int row = 0; row < 3; row++) {
                rows[row] = rows[row].plus(powers.coordinate(row), powers);
                sums[row] = sums[row].plus(powers.coordinate(row), offset);
            }
        }
        double determinant = rows[0].dot(rows[1].cross(rows[2]));
        if (!(determinant > 1e-6)) {
            return null;
        }
        Vec3[] terms = new Vec3[3];
        for (int row = 0; row < 3; row++) {
            terms[row] = combined(
                    sums, rows[(row + 1) % 3].cross(rows[(row + 2) % 3]).times(1 / determinant));
        }
        for (int k = from; k <= to; k++) {
            Vec3 offset = point(k).minus(origin);
            if (!tolerance.explains(offset.minus(combined(terms, powers(offset, chord))))) {
                return null;
            }
        }
        return origin.plus(terms[0]);
    }

    private static Vec3 powers(Vec3 offset, Vec3 chord) {
        double along = offset.dot(chord) / chord.dot(chord);
        return new Vec3(1, along, along * along);
    }

    private static Vec3 combined(Vec3[] vectors, Vec3 factors) {
        return vectors[0].times(factors.x()).plus(factors.y(), vectors[1]).plus(factors.z(), vectors[2]);
    }
}
