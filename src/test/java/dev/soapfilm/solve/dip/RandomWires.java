package dev.soapfilm.solve.dip;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.wire.Edge;
import dev.soapfilm.wire.Network;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded wires of four kinds in turn: polygons in a cube, badly bent frames, knots, and pairs of polygons. */
public final class RandomWires {
    /** No two edges come closer than this share of the diameter, unless they meet at a corner. */
    private static final double CLEARANCE = 0.01;

    private static final String OCTAHEDRON_EDGES = "1-2 2-3 3-4 4-1 1-5 2-5 3-5 4-5 1-6 2-6 3-6 4-6";

    private RandomWires() {}

    public static String kind(int seed) {
        return List.of("polygon", "frame", "knot", "pair").get(seed % 4);
    }

    public static Network of(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network wire;
        do {
            wire = switch (seed % 4) {
                case 0 ->
                    Network.polygon(Stream.generate(() -> inCube(random))
                            .limit(random.nextInt(5, 13))
                            .toList());
                case 1 -> bentFrame(random);
                case 2 -> knot(random);
                default -> Network.union(List.of(ring(random, 0), ring(random, random.nextDouble(0.2, 1))));
            };
        } while (!isClear(wire));
        return wire;
    }

    private static Vec3 inCube(SplittableRandom random) {
        return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    }

    /** Each corner is moved by up to 0.3 of a side along each axis. */
    private static Network bentFrame(SplittableRandom random) {
        int kind = random.nextInt(5);
        Network frame =
                switch (kind) {
                    case 0 -> Wires.frame("0,0,0 1,0,1 1,1,0 0,1,1", "1-2 1-3 1-4 2-3 2-4 3-4");
                    case 1 -> Wires.frame(".7,0,0 0,.7,0 -.7,0,0 0,-.7,0 0,0,.7 0,0,-.7", OCTAHEDRON_EDGES);
                    default -> Wires.prism(kind + 1, 1);
                };
        return Network.of(
                frame.corners().stream()
                        .map(corner -> corner.position().plus(0.3, inCube(random)))
                        .toList(),
                frame.edges().stream()
                        .map(edge -> new Network.Link(edge.from(), edge.to()))
                        .toList(),
                Map.of());
    }

    /** A torus knot of type (2, 3), (3, 2) or (2, 5), or a figure-of-eight knot, and then distorted. */
    private static Network knot(SplittableRandom random) {
        int[] turns = List.of(new int[] {2, 3, 3}, new int[] {3, 2, 2}, new int[] {2, 5, 5}, new int[] {3, 2, 4})
                .get(random.nextInt(4));
        double tube = random.nextDouble(0.3, 0.6);
        double height = random.nextDouble(0.3, 0.7);
        Vec3 first = inCube(random).times(0.15);
        Vec3 second = inCube(random).times(0.15);
        return Network.of(Wire.curve(t -> {
            double radius = 1 + tube * Math.cos(turns[1] * t);
            return new Vec3(
                            radius * Math.cos(turns[0] * t),
                            radius * Math.sin(turns[0] * t),
                            height * Math.sin(turns[2] * t))
                    .plus(Math.cos(t), first)
                    .plus(Math.sin(2 * t), second);
        }));
    }

    private static Network ring(SplittableRandom random, double height) {
        int corners = random.nextInt(3, 8);
        double radius = random.nextDouble(0.6, 1.2);
        double phase = random.nextDouble();
        return Network.polygon(IntStream.range(0, corners)
                .mapToObj(k -> 2 * Math.PI * (k + phase) / corners)
                .map(angle -> new Vec3(radius * Math.cos(angle), radius * Math.sin(angle), height))
                .map(corner -> corner.plus(0.25, inCube(random)))
                .toList());
    }

    private static boolean isClear(Network wire) {
        List<Edge> edges = wire.edges();
        int samples = edges.size() == 1 ? 1000 : 100;
        List<List<Vec3>> points = edges.stream()
                .map(edge -> IntStream.rangeClosed(0, samples)
                        .mapToObj(k -> edge.at((double) k / samples))
                        .toList())
                .toList();
        for (int one = 0; one < edges.size(); one++) {
            for (int other = 0; other <= one; other++) {
                boolean meet = Stream.of(edges.get(one).from(), edges.get(one).to())
                        .anyMatch(List.of(
                                edges.get(other).from(), edges.get(other).to())::contains);
                int apart = meet ? samples / 20 : 0;
                if ((!meet || edges.size() == 1)
                        && gap(points.get(one), points.get(other), apart) < CLEARANCE * wire.diameter()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The least distance between points whose numbers, round a loop, are at least so far apart. */
    private static double gap(List<Vec3> one, List<Vec3> other, int apart) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < one.size(); i++) {
            for (int j = 0; j < other.size(); j++) {
                if (Math.min(Math.abs(i - j), one.size() - Math.abs(i - j)) >= apart) {
                    least = Math.min(least, one.get(i).distanceTo(other.get(j)));
                }
            }
        }
        return least;
    }
}
