package dev.soapfilm.solve.collocation;

import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Loop;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The domain of two loops: a cylinder, with the second loop run and shifted so that it lies closest to the first. */
final class Tube implements Domain {
    private static final int SAMPLES = 48;

    private final List<Loop> loops;
    private final double[] bows = new double[2];
    private final double slenderness;

    /** The second loop's length over the first's. */
    private final double growth;

    private int direction = 1;
    private double shift;

    Tube(List<Loop> loops) {
        this.loops = loops;
        List<Vec3> first = samples(loops.get(0));
        // Shifts on a lattice make corners face each other exactly, or else keep well apart.
        int lattice = 2 * loops.get(0).edges() * loops.get(1).edges();
        lattice /= java.math.BigInteger.valueOf(loops.get(0).edges())
                .gcd(java.math.BigInteger.valueOf(loops.get(1).edges()))
                .intValue();
        if (loops.stream().anyMatch(loop -> loop.corners().isEmpty())) {
            lattice *= (SAMPLES + lattice - 1) / lattice;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int way = 1; way >= -1; way -= 2) {
            for (int step = 0; step < lattice; step++) {
                double sum = 0;
                for (int k = 0; k < SAMPLES; k++) {
                    Vec3 gap =
                            first.get(k).minus(loops.get(1).at((double) way * k / SAMPLES + (double) step / lattice));
                    sum += gap.dot(gap);
                }
                if (sum < least * (1 - 1e-9)) {
                    least = sum;
                    direction = way;
                    shift = (double) step / lattice;
                }
            }
        }
        double height = Math.sqrt(least / SAMPLES);
        for (int k = 0; k < 2; k++) {
            int corners = loops.get(k).corners().size();
            bows[k] = corners == 0
                    ? 0
                    : Math.min(0.8, 0.5 * Math.min(1, 4.0 / corners) * length(loops.get(k)) / corners / height);
        }
        growth = length(loops.get(1)) / length(loops.get(0));
        slenderness = Math.max(0.5, Math.min(16, (length(loops.get(0)) + length(loops.get(1))) / 2 / height));
    }

    private static List<Vec3> samples(Loop loop) {
        return Ring.even(0, SAMPLES).turns().stream().map(loop::at).toList();
    }

    private static double length(Loop loop) {
        return IntStream.range(0, SAMPLES)
                .mapToDouble(k -> loop.at((double) k / SAMPLES).distanceTo(loop.at((k + 1.0) / SAMPLES)))
                .sum();
    }

    /** The shorter loop's length over the longer one's. */
    double lengthRatio() {
        return Math.min(growth, 1 / growth);
    }

    /** The ruled surface, with girths that grow geometrically in z as they do in a film's harmonic coordinates. */
    Vec3 gradedStart(DomainPoint place) {
        double z = lengthRatio() > 0.9 ? place.z() : (Math.pow(growth, place.z()) - 1) / (growth - 1);
        return start(new DomainPoint(place.turn(), z));
    }

    /** How far round its own loop a place on a boundary is. */
    double ownTurn(DomainPoint place) {
        return place.z() < 0.5 ? place.turn() : direction * place.turn() + shift;
    }

    int direction() {
        return direction;
    }

    /** The inverse of {@link #ownTurn} on the second loop. */
    double turnOfSecond(double own) {
        double turn = direction * (own - shift);
        return Domain.isWhole(turn) ? 0 : turn - Math.floor(turn);
    }

    @Override
    public List<Loop> loops() {
        return loops;
    }

    @Override
    public List<Double> boundaries() {
        return List.of(0.0, 1.0);
    }

    @Override
    public Vec3 onWire(DomainPoint place) {
        return loops.get((int) place.z()).at(ownTurn(place));
    }

    @Override
    public boolean hasCorner(DomainPoint onBoundary) {
        int corners = loops.get((int) onBoundary.z()).corners().size();
        return corners > 0 && Domain.isWhole(ownTurn(onBoundary) * corners);
    }

    @Override
    public List<Double> cuts() {
        List<Double> cuts = new ArrayList<>(List.of(0.0));
        List<Double> wanted =
                new ArrayList<>(Ring.even(0, loops.get(0).corners().size()).turns());
        Ring.even(1, loops.get(1).corners().size()).turns().forEach(own -> wanted.add(turnOfSecond(own)));
        wanted.addAll(loops.get(0).knots());
        loops.get(1).knots().forEach(own -> wanted.add(turnOfSecond(own)));
        for (double turn : wanted) {
            if (cuts.stream().allMatch(cut -> Math.abs(Math.IEEEremainder(cut - turn, 1)) > 5e-4)) {
                cuts.add(turn);
            }
        }
        return cuts.stream().sorted().toList();
    }

    @Override
    public List<Piece> pieces(double from, double to) {
        List<Piece> pieces = new ArrayList<>();
        for (double z : boundaries()) {
            boolean backwards = hasCorner(new DomainPoint(to, z));
            if (backwards || hasCorner(new DomainPoint(from, z))) {
                pieces.add(new Piece(Piece.Shape.WIRE_FAN, backwards ? to : from, backwards ? from : to, z, 0.5));
                pieces.add(new Piece(Piece.Shape.INNER_FAN, backwards ? to : from, backwards ? from : to, z, 0.5));
            } else {
                pieces.add(new Piece(Piece.Shape.PANEL, from, to, z, 0.5));
            }
        }
        return pieces;
    }

    /** Each boundary bows inwards between its corners, so that the domain has a corner wherever the wire has. */
    @Override
    public double[] harmonic(DomainPoint place) {
        double low = bow(new DomainPoint(place.turn(), 0));
        double high = 1 - bow(new DomainPoint(place.turn(), 1));
        return new double[] {slenderness * place.turn(), low + place.z() * (high - low)};
    }

    private double bow(DomainPoint onBoundary) {
        double along = ownTurn(onBoundary) * loops.get((int) onBoundary.z()).edges();
        along -= Math.floor(along);
        return bows[(int) onBoundary.z()] * along * (1 - along);
    }

    /** The ruled surface. */
    @Override
    public Vec3 start(DomainPoint place) {
        return onWire(new DomainPoint(place.turn(), 0)).towards(onWire(new DomainPoint(place.turn(), 1)), place.z());
    }

    @Override
    public DomainPoint place(double u, double v) {
        return new DomainPoint((u + 1) / 2, Math.max(0, Math.min(1, (v + 1) / 2))).wrapped();
    }

    @Override
    public Uv uv(DomainPoint place) {
        return new Uv(2 * place.wrapped().turn() - 1, 2 * place.z() - 1);
    }

    @Override
    public List<Ring> rings(int resolution) {
        double columns = Math.max(4, resolution * Math.sqrt(Math.max(2, slenderness)));
        List<Double> cuts = cuts();
        List<Double> turns = new ArrayList<>();
        for (int k = 0; k < cuts.size(); k++) {
            double width = (k + 1 < cuts.size() ? cuts.get(k + 1) : 1) - cuts.get(k);
            int count = Math.max(1, (int) Math.round(columns * width));
            for (int step = 0; step < count; step++) {
                turns.add(cuts.get(k) + width * step / count);
            }
        }
        int rows = Math.max(2, resolution * resolution / turns.size());
        return IntStream.rangeClosed(0, rows)
                .mapToObj(k -> new Ring((double) k / rows, turns))
                .toList();
    }

    @Override
    public List<DoubleFunction<DomainPoint>> rulings() {
        List<DoubleFunction<DomainPoint>> lines = new ArrayList<>();
        int edges = loops.get(0).edges();
        Ring.even(0, edges * Math.max(1, 16 / edges)).turns().forEach(turn -> lines.add(t -> new DomainPoint(turn, t)));
        IntStream.range(1, 6).forEach(k -> lines.add(t -> new DomainPoint(t, k / 6.0)));
        return lines;
    }
}
