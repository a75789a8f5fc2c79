package dev.soapfilm.io.boundary;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.drawing.Linework;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Numbers the different points of a mesh. It keeps them in arrays, so that a scan fits a small heap. */
final class VertexTable {
    static final int MOST = 1_000_000;

    private double[] coordinates = new double[3 * 16];
    /** A hash table with open addressing. A slot holds a point's number plus one, or 0 if it is empty. */
    private int[] slots = new int[32];

    private int count;

    int number(Vec3 given) {
        // Adding zero turns −0 into 0.
        Vec3 point = Linework.checked(given).plus(Vec3.ZERO);
        int slot = slot(point);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        } else if (count == MOST) {
            throw new BadInputException("The mesh has more than the limit of " + MOST + " vertices.");
        }
        for (int axis = 0; axis < 3; axis++) {
            coordinates[3 * count + axis] = point.coordinate(axis);
        }
        slots[slot] = ++count;
        if (3 * count == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 6 * count);
            slots = new int[4 * count];
            for (int k = 0; k < count; k++) {
                slots[slot(get(k))] = k + 1;
            }
        }
        return count - 1;
    }

    Vec3 get(int number) {
        return new Vec3(coordinates[3 * number], coordinates[3 * number + 1], coordinates[3 * number + 2]);
    }

    private int slot(Vec3 point) {
        long hash = 0;
        for (int axis = 0; axis < 3; axis++) {
            hash = mixed(hash + Double.doubleToLongBits(point.coordinate(axis)));
        }
        int slot = (int) hash & (slots.length - 1);
        while (slots[slot] != 0 && !get(slots[slot] - 1).equals(point)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    /** A hash in which each bit depends on all of the value's. */
    static long mixed(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
