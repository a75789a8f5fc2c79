package dev.soapfilm.solve.collocation;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.wire.LegendreSeries;
import dev.soapfilm.wire.Loop;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;

/** A domain cut into pieces, whatever their degree. Sums are done with the wire moved to the origin and of size 1. */
final class Partition {
    private static final int TEST_DEGREE = 10;
    private static final double RESOLVED = 2e-5;
    private static final double NARROWEST = 1.0 / 40;

    final Domain domain;
    final Vec3 origin;
    final double size;
    final List<Piece> pieces = new ArrayList<>();
    private final TreeMap<Double, Integer> firstPieces = new TreeMap<>();

    Partition(List<Loop> loops) {
        domain = loops.size() == 1 ? new Disc(loops.get(0)) : new Tube(loops);
        List<Vec3> points = loops.stream()
                .flatMap(loop -> Domain.Ring.even(0, loop.edges() * Math.max(2, 32 / loop.edges())).turns().stream()
                        .map(loop::at))
                .toList();
        origin = Points.mean(points);
        size = Points.diameter(points);
        List<Double> cuts = domain.cuts().isEmpty() ? List.of(0.0) : domain.cuts();
        for (int k = 0; k < cuts.size(); k++) {
            add(cuts.get(k), k + 1 < cuts.size() ? cuts.get(k + 1) : 1);
        }
    }

    private void add(double from, double to) {
        boolean split = to - from > 0.34
                || domain.boundaries().stream()
                        .anyMatch(z ->
                                (domain.hasCorner(new DomainPoint(from, z)) && domain.hasCorner(new DomainPoint(to, z)))
                                        || (to - from > NARROWEST && !isResolved(from, to, z)));
        if (split) {
            add(from, (from + to) / 2);
            add((from + to) / 2, to);
        } else {
            firstPieces.put(from, pieces.size());
            pieces.addAll(domain.pieces(from, to));
        }
    }

    private boolean isResolved(double from, double to, double z) {
        return LegendreSeries.tail(stretch(from, to, z), TEST_DEGREE) < RESOLVED * size;
    }

    private DoubleFunction<Vec3> stretch(double from, double to, double z) {
        return t -> domain.onWire(new DomainPoint(from + (to - from) * t, z));
    }

    /** How much area may hide in waves of the wire that polynomials of this degree cannot follow. */
    double unresolvedArea(int degree) {
        double area = 0;
        for (double from : firstPieces.keySet()) {
            double to = Objects.requireNonNullElse(firstPieces.higherKey(from), 1.0);
            for (double z : domain.boundaries()) {
                area += LegendreSeries.unresolvedArea(stretch(from, to, z), degree);
            }
        }
        return area;
    }

    Vec3 scaled(Vec3 point) {
        return point.minus(origin).times(1 / size);
    }

    /** The index of the piece that holds a wrapped place. */
    int find(DomainPoint place) {
        int index = Objects.requireNonNull(firstPieces.floorEntry(place.turn())).getValue();
        while (!pieces.get(index).holds(place)) {
            index++;
        }
        return index;
    }

    /** A collar has three pieces for each wedge, and gives as many digits at three quarters of the degree. */
    int degree(int asked) {
        return domain instanceof Disc disc && disc.hasCollar() ? Math.max(3, (3 * asked + 2) / 4) : asked;
    }

    boolean hasCorners() {
        return pieces.stream().anyMatch(Piece::isFan);
    }

    /** The degree along t, and along s too except on fans, which spend part of theirs on the corner. */
    int lesserDegree(int degree) {
        return hasCorners() ? Math.max(2, (3 * degree + 3) / 4) : degree;
    }
}
