package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;

/** The ways to dip one wire, numbered from the likeliest. Each gives the same film on every run. */
final class Dips {
    /** The longest edges of a coarse film, as a share of the wire's diameter. */
    static final double COARSE = 1.0 / 14;

    /** A wire that is thinner than this lies in a plane. */
    private static final double FLAT = 1e-6;

    private final ScaledWire wire;
    private final Flows flows;
    private final boolean branched;

    /** For each separate part of the wire, its centre. */
    private final List<Vec3> centres = new ArrayList<>();

    /** The direction in which the wire is thinnest, and how thick it is there. */
    private final Vec3 thinnest;

    private final double thickness;

    Dips(Network network) {
        wire = new ScaledWire(network.edges(), List.of(), COARSE);
        flows = new Flows(network.edges(), network.corners().size());
        Start start = new Start(wire, flows.full());
        branched = start.chain.nodes.stream().anyMatch(node -> node.segments.size() > 2);
        Map<Integer, List<Vec3>> parts = new TreeMap<>();
        for (WireSegment segment : start.chain.segments()) {
            parts.computeIfAbsent(network.component(wire.edges.get(segment.edge())), key -> new ArrayList<>())
                    .add(segment.from().position);
        }
        parts.values().forEach(points -> centres.add(Points.mean(points)));
        List<Vec3> points =
                start.chain.nodes.stream().map(node -> node.position).toList();
        thinnest = points.isEmpty() ? Vec3.Z : thinnest(points);
        thickness = points.stream().mapToDouble(thinnest::dot).max().orElse(0)
                - points.stream().mapToDouble(thinnest::dot).min().orElse(0);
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

    boolean isBare() {
        return flows.cycleCount() == 0;
    }

    /** Whether it is one flat loop, or flat with branches, and so bears one film only. */
    boolean hasOneFilm() {
        return thickness < FLAT && (branched || centres.size() == 1);
    }

    /** How many dips try each kind of start. For the whole list, they try the directions of up to six loops too. */
    int fewest(boolean leastOnly) {
        if (hasOneFilm()) {
            return 1;
        }
        if (branched) {
            return leastOnly ? 4 : 16;
        }
        int directions = 1 << Math.min(5, centres.size() - 1);
        return leastOnly ? 12 : Math.max(24, directions * (directions <= 4 ? 12 : 3));
    }

    /** How many more dips a new film is worth. */
    int patience(boolean leastOnly) {
        return leastOnly ? (branched ? 3 : 6) : 16;
    }

    /** The slack chain from which a dip starts. */
    Chain start(long number) {
        SplittableRandom random = new SplittableRandom(number);
        Start start = new Start(wire, flows(number));
        double spread = number == 0 || (number == 3 && !branched) ? 0.01 : 0.1 + 0.4 * random.nextDouble();
        Supplier<Vec3> offsets = () -> direction(random).times(spread);
        int way = (int) Math.floorMod(branched ? number : number / 3, 4L);
        if (thickness < FLAT) {
            Shadow.lay(start, Shadow.along(thinnest));
        } else if (branched) {
            if (way == 3) {
                Shadow.lay(start, Shadow.from(start.centre().plus(0.2, offsets.get()), direction(random)));
            }
        } else if (way == 0) {
            if (centres.size() > 1) {
                Shadow.lay(start, wrapping(random));
            } else {
                Shadow.lay(start, Shadow.along(thinnest.plus(0.02, direction(random))));
            }
        } else if (way == 2) {
            Shadow.lay(start, Shadow.along(number < 12 ? thinnest.plus(0.02, direction(random)) : direction(random)));
        } else if (way == 3) {
            Shadow.lay(start, Shadow.from(start.centre().plus(0.5, offsets.get()), direction(random)));
        }
        return start.withCones(offsets);
    }

    /** The view from between the loops, open through one of them. */
    private UnaryOperator<Vec3> wrapping(SplittableRandom random) {
        Vec3 lamp = Points.mean(centres);
        Vec3 opening = centres.get(random.nextInt(centres.size())).minus(lamp);
        return opening.length() < 1e-3
                ? Shadow.along(thinnest.plus(0.02, direction(random)))
                : Shadow.from(lamp, opening.unit().plus(0.02, direction(random)));
    }

    private List<Coefficient> flows(long number) {
        int group = (int) Math.floorMod(number, 3L);
        if (branched || group == 2) {
            return flows.full();
        }
        // This runs through all choices of directions, and shifts them against the four kinds of start.
        long count = number / 3;
        return group == 0 ? flows.moduloTwo() : flows.twoSided(count ^ (count >> 2));
    }

    private static Vec3 direction(SplittableRandom random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }

    /** The film at rest, or nothing if this dip did not come to rest. */
    Optional<Chain> dip(long number, FilmListener listener, Consumer<Chain> watcher) {
        Chain chain = start(number);
        watcher.accept(chain);
        return relax(chain, number, listener, watcher) ? Optional.of(chain) : Optional.empty();
    }

    /** Every dip but the first has noise on its choices. */
    static boolean relax(Chain chain, long number, FilmListener listener, Consumer<Chain> watcher) {
        return new Relaxation(chain, number, number == 0 ? 0.01 : 0.15, listener, watcher).toRest();
    }
}
