package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.ConvexShadow;
import dev.soapfilm.wire.Edge;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;

/** The ways to dip one wire, numbered from the likeliest. Each gives the same film on every run. */
final class Dips {
    /** The longest edges of a coarse film, as a share of the wire's diameter. */
    static final double COARSE = 1.0 / 14;

    /** A frame's first dips start on triangles this large. That is quick, but shakes it out of the barely stable films. */
    private static final double DRAFT = 1.0 / 8;

    private static final int DRAFTS = 16;

    /** Of every {@link #DRAFTS} dips of a frame, these flex it. */
    private static final Set<Integer> FLEXED_TURNS = Set.of(1, 3, 5, 9, 11, 13);

    /** The least film need not be the likeliest: on the octahedron it forms in one dip of five. */
    private static final int MOST_FOR_LEAST = 40;

    /** A wire that is thinner than this lies in a plane. */
    private static final double FLAT = 1e-6;

    /** Separate loops take turns with the integers modulo two, the integers, and free generators. */
    private static final int GROUPS = 3;

    private static final int STARTS = 4;

    private final ScaledWire wire;
    private final Flows flows;
    private final boolean branched;
    private final boolean flat;
    private final Supplier<Boolean> oneFilm;

    /** For each separate part of the wire, its centre. */
    private final List<Vec3> centres = new ArrayList<>();

    /** The direction in which the wire is thinnest. */
    private final Vec3 thinnest;

    Dips(Network network) {
        wire = new ScaledWire(network.edges(), List.of(), COARSE);
        flows = new Flows(network.edges(), network.corners().size());
        Chain bare = new Start(wire, flows.full()).chain;
        branched = bare.nodes.stream().anyMatch(node -> node.segments.size() > 2);
        Map<Integer, List<Vec3>> parts = new TreeMap<>();
        for (WireSegment segment : bare.segments()) {
            parts.computeIfAbsent(network.component(wire.edges.get(segment.edge())), key -> new ArrayList<>())
                    .add(segment.from().position);
        }
        parts.values().forEach(points -> centres.add(Points.mean(points)));
        List<Vec3> points = bare.nodes.stream().map(node -> node.position).toList();
        thinnest = points.isEmpty() ? Vec3.Z : thinnest(points);
        flat = points.stream()
                .allMatch(point -> Math.abs(point.minus(points.get(0)).dot(thinnest)) < FLAT);
        oneFilm = new Lazy<>(() -> {
            List<Loop> loops = network.loops();
            return (flat && (branched || centres.size() == 1))
                    || (loops.size() == 1 && ConvexShadow.isCastBy(loops.get(0)));
        });
    }

    /** The normal of the plane that fits the points best. */
    private static Vec3 thinnest(List<Vec3> points) {
        Vec3 centre = Points.mean(points);
        DMatrixRMaj offsets = new DMatrixRMaj(points.size(), 3);
        for (int k = 0; k < 3 * points.size(); k++) {
            offsets.set(k, points.get(k / 3).minus(centre).coordinate(k % 3));
        }
        DMatrixRMaj axes = new DMatrixRMaj(3, 3);
        SingularOps_DDRM.svd(offsets, null, new DGrowArray(), axes);
        return new Vec3(axes.get(2, 0), axes.get(2, 1), axes.get(2, 2));
    }

    double scaledArea(double area) {
        return area / wire.scale() / wire.scale();
    }

    boolean isBare() {
        return flows.cycleCount() == 0;
    }

    /** Whether the wire is known to bear one film only. */
    boolean hasOneFilm() {
        return oneFilm.get();
    }

    /**
     * How many numbers lie between the dips that may give the least film. Any film on loops holds one modulo two, so
     * the least is among those.
     */
    int strideForLeast() {
        return branched ? 1 : GROUPS;
    }

    /** How many dips try each kind of start. For the whole list, they try the directions of up to six loops too. */
    int fewest(boolean leastOnly) {
        if (hasOneFilm()) {
            return 1;
        }
        if (branched) {
            int cycles = flows.cycleCount();
            return Math.min(leastOnly ? MOST_FOR_LEAST : 5 * DRAFTS, DRAFTS + cycles * cycles / 2);
        }
        int directions = 1 << Math.min(5, centres.size() - 1);
        return leastOnly
                ? 2 * STARTS
                : GROUPS * Math.max(2 * STARTS, directions <= 4 ? STARTS * directions : directions);
    }

    /** The film at rest, or nothing if this dip did not come to rest. Every dip but the first has noise. */
    Optional<Chain> dip(long number, FilmListener listener, Consumer<Chain> watcher) {
        listener.throwIfCancelled();
        SplittableRandom random = new SplittableRandom(number);
        Function<Chain, Relaxation> relaxation =
                chain -> new Relaxation(chain, number, number == 0 ? 0.01 : 0.15, listener, watcher);
        boolean frame = branched && !flat;
        Chain start = frame ? onFrame(number, random) : onLoops(number, random);
        watcher.accept(start);
        Optional<Chain> film = Optional.of(start);
        if (frame) {
            relaxation.apply(start).toCalm();
            film = BaseMeshes.chain(wire.edges, BaseMeshes.of(start), COARSE);
            film.ifPresent(Following::attach);
        }
        return film.filter(chain -> relaxation.apply(chain).toRest());
    }

    /**
     * Half of the dips start from a cone with its apex a little off centre, which gives the widest choice of films. In most
     * others the frame is squashed or stretched while the film forms, and then springs back: some hardly form otherwise.
     */
    private Chain onFrame(long number, SplittableRandom random) {
        int turn = Math.floorMod(number, DRAFTS);
        List<Edge> edges = FLEXED_TURNS.contains(turn) ? flexed(random) : wire.edges;
        boolean draft = Math.floorMod(number, 5 * DRAFTS) < DRAFTS;
        Start start = new Start(new ScaledWire(edges, List.of(), draft ? DRAFT : COARSE), flows.full());
        if (turn == 2) {
            Shadow.lay(start, Shadow.from(start.centre().plus(0.05, direction(random)), direction(random)));
        }
        // The most symmetric films form from a cone whose apex is nearly at the centre.
        return start.withCones(offsets(random, turn == 0 ? 0.003 : random.nextDouble(0.05, 0.4)));
    }

    private List<Edge> flexed(SplittableRandom random) {
        Vec3 centre = wire.unscaled(Vec3.ZERO);
        Vec3 axis = direction(random);
        double share = random.nextBoolean() ? -random.nextDouble(0.15, 0.4) : random.nextDouble(0.25, 0.7);
        return wire.edges.stream()
                .map(edge -> new Edge(edge.from(), edge.to(), new Flexed(edge.curve(), centre, axis, share)))
                .toList();
    }

    /** A flat frame is dipped in this way too. */
    private Chain onLoops(long number, SplittableRandom random) {
        long count = Math.floorDiv(number, GROUPS);
        // This runs through all choices of directions, and shifts them against the kinds of start.
        long reversed = count ^ (count >> 2);
        Start start = new Start(
                wire,
                switch (branched ? 2 : Math.floorMod(number, GROUPS)) {
                    case 0 -> flows.moduloTwo();
                    case 1 -> flows.twoSided(reversed);
                    default -> flows.full();
                });
        int way = Math.floorMod(count, STARTS);
        if (flat) {
            Shadow.lay(start, Shadow.along(thinnest));
        } else if (way == 0) {
            Shadow.lay(start, wrapping(random, count == 0));
        } else if (way == 2) {
            Shadow.lay(
                    start, Shadow.along(count < STARTS ? thinnest.plus(0.02, direction(random)) : direction(random)));
        } else if (way == 3) {
            Shadow.lay(start, Shadow.from(start.centre().plus(0.15, direction(random)), direction(random)));
        }
        return start.withCones(offsets(random, count < 2 ? 0.02 : random.nextDouble(0.1, 0.5)));
    }

    /** The view from among all the loops, or from between two of them, that is open through one. */
    private UnaryOperator<Vec3> wrapping(SplittableRandom random, boolean all) {
        int open = random.nextInt(centres.size());
        int other = (open + 1 + random.nextInt(Math.max(1, centres.size() - 1))) % centres.size();
        Vec3 lamp = all ? Points.mean(centres) : centres.get(open).towards(centres.get(other), 0.5);
        Vec3 opening = centres.get(open).minus(lamp);
        return opening.length() < 1e-3
                ? Shadow.along(thinnest.plus(all ? 0.02 : 1, direction(random)))
                : Shadow.from(lamp, opening.unit().plus(0.02, direction(random)));
    }

    private static Supplier<Vec3> offsets(SplittableRandom random, double length) {
        return () -> direction(random).times(length);
    }

    private static Vec3 direction(SplittableRandom random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }
}
