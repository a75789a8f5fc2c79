package dev.soapfilm.solve.dip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.Topology;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Crossings;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.part.NamedFrame;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold on any wire, on seeded ones. */
class DipPropertiesTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 5, 6})
    void everyMoveKeepsTheBoundary(int seed) {
        Network wire = RandomWires.of(seed);
        Flows all = new Flows(wire.edges(), wire.corners().size());
        List<Coefficient> flows = seed % 4 == 0 ? all.moduloTwo() : all.full();
        Start start = new Start(new ScaledWire(wire.edges(), List.of(), Dips.COARSE), flows);
        Shadow.lay(start, Shadow.along(new Vec3(1, 2, 3)));
        Chain chain = start.withCones(() -> new Vec3(0.1, 0.2, 0));
        SplittableRandom random = new SplittableRandom(seed);
        Pulling pulling = new Pulling(chain, random, 0.1);
        Descent descent = new Descent(chain);
        for (int k = 0; k < 12; k++) {
            int round = k;
            List<Runnable> moves = List.of(
                    () -> Sizing.update(chain),
                    () -> Remeshing.resize(chain),
                    () -> Remeshing.flip(chain),
                    () -> Merging.run(chain, round),
                    () -> Welding.run(chain),
                    () -> pulling.run(round, true),
                    () -> Sliding.release(chain),
                    () -> descent.step(true),
                    () -> mergeAndPullAtRandom(chain, random));
            for (Runnable move : moves) {
                move.run();
                assertBoundary(chain, flows);
            }
        }
    }

    private static void mergeAndPullAtRandom(Chain chain, SplittableRandom random) {
        List<Node> free = chain.nodes.stream().filter(node -> !node.isOnWire()).toList();
        Node gone = free.get(random.nextInt(free.size()));
        Node kept = gone.link().neighbours[0];
        chain.merge(gone, kept);
        List<Face> some =
                kept.star.stream().filter(face -> random.nextBoolean()).toList();
        chain.pull(kept, chain.addNode(gone.position, gone.size), some);
    }

    private static void assertBoundary(Chain chain, List<Coefficient> flows) {
        Map<List<Node>, Long> left = new HashMap<>();
        BiConsumer<List<Node>, Long> add = (ends, flow) -> {
            left.merge(ends, flow, Long::sum);
            left.merge(List.of(ends.get(1), ends.get(0)), -flow, Long::sum);
        };
        for (Face face : chain.faces) {
            Stream.of(face.a, face.b, face.c)
                    .forEach(node -> add.accept(List.of(node, face.after(node)), face.coefficient.flow()));
        }
        chain.segments()
                .forEach(segment -> add.accept(
                        List.of(segment.from(), segment.to()),
                        -flows.get(segment.edge()).flow()));
        assertEquals(Set.of(0L), Set.copyOf(left.values()));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 4, 5})
    void theLeastFilmIsTheSameAfterTurningScalingAndRenumbering(int seed) {
        assertTheSameLeastFilm(RandomWires.of(seed), seed);
    }

    /** Most of its dips give one of four larger films. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void soIsTheOctahedrons(int seed) {
        assertTheSameLeastFilm(Boundary.of(NamedFrame.OCTAHEDRON).network(), seed);
    }

    private static void assertTheSameLeastFilm(Network wire, int seed) {
        Random random = new Random(seed);
        Vec3 u = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
        Vec3 v = u.perpendicular();
        double scale = Math.pow(10, random.nextDouble(-9, 9));
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, wire.corners().size()).boxed().toList());
        Collections.shuffle(order, random);
        List<Vec3> corners = order.stream()
                .map(k -> wire.corners().get(k).position())
                .map(point -> new Vec3(point.dot(u) + 3, point.dot(v), point.dot(u.cross(v))).times(scale))
                .toList();
        List<Network.Link> links = new ArrayList<>(wire.edges().stream()
                .map(edge -> new Network.Link(order.indexOf(edge.to()), order.indexOf(edge.from())))
                .toList());
        Collections.shuffle(links, random);
        Network twin = Network.of(corners, links, Map.of());
        Found one = Dipped.least(wire);
        Found other = Dipped.least(twin);
        double estimates =
                one.refined().area().errorEstimate() + other.refined().area().errorEstimate() / scale / scale;
        assertEquals(one.area(), other.area() / scale / scale, estimates);
        assertEquals(Topology.of(wire, one.base()), Topology.of(twin, other.base()));
        assertEquals(List.of(), Laws.broken(wire, one));
    }

    /** On this polygon, the first film's triangles cross beside an inward corner, but only on their finest level. */
    @Test
    void aRoughFilmIsSearchedForCrossingsOnItsFinestLevel() {
        Network wire = RandomWires.of(632);
        assertEquals(List.of(), Laws.broken(wire, Dipped.least(wire)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 9, 13, 17, 21})
    void everyLoopThatLinksAFrameMeetsItsFilm(int seed) {
        Network wire = RandomWires.of(seed);
        BaseMesh film =
                Dipping.again(wire, seed, Dipped.NONE, Dipping.UNWATCHED).orElseThrow();
        Crossings crossings = new Crossings(film.positions()::get, film.triangles());
        Vec3 centre = Bounds.of(wire.points()).centre();
        Random random = new Random(seed);
        int linked = 0;
        while (linked < 200) {
            List<Vec3> loop = Stream.generate(() -> centre.plus(
                            wire.diameter() / 2,
                            new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())))
                    .limit(3)
                    .toList();
            // One edge through a triangle links it, as no edge of these frames is a bridge.
            long through = wire.edges().stream()
                    .filter(edge -> Crossings.meets(edge.at(0), edge.at(1), loop.get(0), loop.get(1), loop.get(2)))
                    .count();
            if (through == 1) {
                linked++;
                assertTrue(IntStream.range(0, 3)
                        .anyMatch(k -> crossings.meets(new Segment(loop.get(k), loop.get((k + 1) % 3)))));
            }
        }
    }
}
