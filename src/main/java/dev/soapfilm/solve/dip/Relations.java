package dev.soapfilm.solve.dip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/** Homogeneous linear equations in integers modulo 2^64. */
final class Relations {
    private static final int TRIES = 12;

    private final int unknowns;
    private final Set<Map<Integer, Long>> distinct = new LinkedHashSet<>();

    private static final class Pivot {
        final long[] row;
        final int column;

        Pivot(long[] row, int column) {
            this.row = row;
            this.column = column;
        }
    }

    Relations(int unknowns) {
        this.unknowns = unknowns;
    }

    /** Takes the factor of each unknown that occurs. */
    void add(Map<Integer, Long> terms) {
        distinct.add(terms);
    }

    /** A solution with as few zeros as a few random choices give. It is the same on every run. */
    long[] generalSolution() {
        List<Pivot> pivots = eliminate();
        SplittableRandom random = new SplittableRandom(1);
        long[] best = new long[unknowns];
        for (int attempt = 0; attempt < TRIES && zeros(best) > 0; attempt++) {
            long[] solution = random.longs(unknowns).toArray();
            for (int k = pivots.size() - 1; k >= 0; k--) {
                substitute(pivots.get(k), solution, attempt == 0 ? 1 : random.nextLong());
            }
            best = zeros(solution) < zeros(best) ? solution : best;
        }
        return best;
    }

    private static long zeros(long[] values) {
        return Arrays.stream(values).filter(value -> value == 0).count();
    }

    /** Gaussian elimination that takes the entries with the fewest factors of two first, as they divide the rest. */
    private List<Pivot> eliminate() {
        List<long[]> rows = new ArrayList<>();
        for (Map<Integer, Long> terms : distinct) {
            long[] row = new long[unknowns];
            terms.forEach((column, factor) -> row[column] = factor);
            rows.add(row);
        }
        List<Pivot> pivots = new ArrayList<>();
        for (int twos = 0; twos < Long.SIZE && !rows.isEmpty(); twos++) {
            List<long[]> later = new ArrayList<>();
            for (int k = 0; k < rows.size(); k++) {
                long[] row = rows.get(k);
                int column = 0;
                while (column < unknowns && Long.numberOfTrailingZeros(row[column]) != twos) {
                    column++;
                }
                if (column < unknowns) {
                    Pivot pivot = new Pivot(row, column);
                    pivots.add(pivot);
                    later.forEach(other -> clear(pivot, other));
                    rows.subList(k + 1, rows.size()).forEach(other -> clear(pivot, other));
                } else if (zeros(row) < unknowns) {
                    later.add(row);
                }
            }
            rows = later;
        }
        return pivots;
    }

    private static void clear(Pivot pivot, long[] row) {
        if (row[pivot.column] != 0) {
            long factor = quotient(row[pivot.column], pivot.row[pivot.column]);
            Arrays.setAll(row, k -> row[k] - factor * pivot.row[k]);
        }
    }

    /** An even pivot leaves the highest bits of its unknown free. */
    private static void substitute(Pivot pivot, long[] solution, long freeBits) {
        long factor = pivot.row[pivot.column];
        long rest = 0;
        for (int k = 0; k < solution.length; k++) {
            rest += k == pivot.column ? 0 : pivot.row[k] * solution[k];
        }
        int twos = Long.numberOfTrailingZeros(factor);
        solution[pivot.column] = quotient(-rest, factor) + (twos == 0 ? 0 : freeBits << (Long.SIZE - twos));
    }

    /** The dividend must have at least the divisor's factors of two. */
    private static long quotient(long dividend, long divisor) {
        int twos = Long.numberOfTrailingZeros(divisor);
        long odd = divisor >> twos;
        // An odd number is its own inverse in the lowest three bits, and each of Newton's steps doubles them.
        long inverse = odd;
        for (int step = 0; step < 5; step++) {
            inverse *= 2 - odd * inverse;
        }
        return (dividend >> twos) * inverse;
    }
}
