package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Vec3;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A hierarchy of bounding boxes over numbered things, in which each node halves its range of them. */
public final class AabbTree {
    private final int[] items;

    /** Six numbers for each node: the low corner, then the high one. Nodes are numbered depth first. */
    private final double[] boxes;

    /** There must be at least one thing. */
    public AabbTree(int count, IntFunction<Bounds> bounds) {
        items = IntStream.range(0, count).toArray();
        boxes = new double[6 * (2 * count - 1)];
        double[] own = new double[6 * count];
        for (int item = 0; item < count; item++) {
            Bounds box = bounds.apply(item);
            for (int axis = 0; axis < 3; axis++) {
                own[6 * item + axis] = box.low().coordinate(axis);
                own[6 * item + 3 + axis] = box.high().coordinate(axis);
            }
        }
        build(0, 0, count, own, new long[count]);
    }

    private void build(int node, int from, int to, double[] own, long[] keys) {
        int at = 6 * node;
        System.arraycopy(own, 6 * items[from], boxes, at, 6);
        if (to - from == 1) {
            return;
        }
        int longest = 0;
        for (int axis = 0; axis < 3; axis++) {
            for (int k = from; k < to; k++) {
                boxes[at + axis] = Math.min(boxes[at + axis], own[6 * items[k] + axis]);
                boxes[at + 3 + axis] = Math.max(boxes[at + 3 + axis], own[6 * items[k] + 3 + axis]);
            }
            longest = side(at, axis) > side(at, longest) ? axis : longest;
        }
        // A place along the longest side in the high bits and the item in the low ones sort without boxing.
        for (int k = from; k < to; k++) {
            double middle = (own[6 * items[k] + longest] + own[6 * items[k] + 3 + longest]) / 2;
            keys[k] = (long) (1e9 * (middle - boxes[at + longest]) / side(at, longest)) << 32 | items[k];
        }
        Arrays.sort(keys, from, to);
        for (int k = from; k < to; k++) {
            items[k] = (int) keys[k];
        }
        int half = (from + to) / 2;
        build(node + 1, from, half, own, keys);
        build(node + 2 * (half - from), half, to, own, keys);
    }

    private double side(int at, int axis) {
        return boxes[at + 3 + axis] - boxes[at + axis];
    }

    /** Whether the test holds for some thing whose box meets this one. */
    public boolean anyMeeting(Bounds box, IntPredicate test) {
        return anyMeeting(0, 0, items.length, box, test);
    }

    private boolean anyMeeting(int node, int from, int to, Bounds box, IntPredicate test) {
        for (int axis = 0; axis < 3; axis++) {
            if (boxes[6 * node + axis] > box.high().coordinate(axis)
                    || boxes[6 * node + 3 + axis] < box.low().coordinate(axis)) {
                return false;
            }
        }
        int half = (from + to) / 2;
        return to - from == 1
                ? test.test(items[from])
                : anyMeeting(node + 1, from, half, box, test)
                        || anyMeeting(node + 2 * (half - from), half, to, box, test);
    }

    /** A test of two things, by their numbers. */
    public interface PairTest {
        boolean holds(int one, int other);
    }

    /** Whether the test holds for some two things whose boxes meet. It sees each such pair once. */
    public boolean anyPair(PairTest test) {
        return anyPair(0, 0, items.length, 0, 0, items.length, test);
    }

    private boolean anyPair(int node, int from, int to, int other, int otherFrom, int otherTo, PairTest test) {
        for (int axis = 0; axis < 3; axis++) {
            if (boxes[6 * node + axis] > boxes[6 * other + 3 + axis]
                    || boxes[6 * node + 3 + axis] < boxes[6 * other + axis]) {
                return false;
            }
        }
        if (to - from < otherTo - otherFrom) {
            return anyPair(other, otherFrom, otherTo, node, from, to, test);
        } else if (to - from == 1) {
            return node != other && test.holds(items[from], items[otherFrom]);
        }
        int half = (from + to) / 2;
        int second = node + 2 * (half - from);
        return node == other
                ? anyPair(node + 1, from, half, node + 1, from, half, test)
                        || anyPair(second, half, to, second, half, to, test)
                        || anyPair(node + 1, from, half, second, half, to, test)
                : anyPair(node + 1, from, half, other, otherFrom, otherTo, test)
                        || anyPair(second, half, to, other, otherFrom, otherTo, test);
    }

    /**
     * The thing nearest to a point.
     *
     * @param guess any thing; a close one makes the search short
     */
    public int nearest(Vec3 point, int guess, IntToDoubleFunction squaredDistance) {
        Search search = new Search(point, guess, squaredDistance);
        search.visit(0, 0, items.length, 0);
        return search.best;
    }

    private double squaredGap(int node, Vec3 point) {
        int at = 6 * node;
        double x = gap(boxes[at] - point.x(), point.x() - boxes[at + 3]);
        double y = gap(boxes[at + 1] - point.y(), point.y() - boxes[at + 4]);
        double z = gap(boxes[at + 2] - point.z(), point.z() - boxes[at + 5]);
        return x * x + y * y + z * z;
    }

    private static double gap(double below, double above) {
        return below > 0 ? below : above > 0 ? above : 0;
    }

    private final class Search {
        private final Vec3 point;
        private final IntToDoubleFunction squaredDistance;
        private int best;
        private double least;

        Search(Vec3 point, int guess, IntToDoubleFunction squaredDistance) {
            this.point = point;
            this.squaredDistance = squaredDistance;
            best = guess;
            least = squaredDistance.applyAsDouble(guess);
        }

        void visit(int node, int from, int to, double gap) {
            if (gap >= least) {
                return;
            }
            if (to - from == 1) {
                double distance = squaredDistance.applyAsDouble(items[from]);
                if (distance < least) {
                    least = distance;
                    best = items[from];
                }
                return;
            }
            int half = (from + to) / 2;
            int second = node + 2 * (half - from);
            double firstGap = squaredGap(node + 1, point);
            double secondGap = squaredGap(second, point);
            if (firstGap < secondGap) {
                visit(node + 1, from, half, firstGap);
                visit(second, half, to, secondGap);
            } else {
                visit(second, half, to, secondGap);
                visit(node + 1, from, half, firstGap);
            }
        }
    }
}
