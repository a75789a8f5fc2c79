package dev.soapfilm.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Force;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every solver's forces sum to zero and are minus the derivative of its area, on seeded wires. */
@Tag("slow")
class ForcesTest {
    private static final double STEP = 0.02;

    /**
     * A wire of straight edges that moves with a parameter.
     *
     * @param moving the edges that move along z at unit speed; all others stay on their lines
     */
    private record Family(String name, DoubleFunction<Network> wire, List<Integer> moving) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Arguments> cases() {
        List<Family> families = new ArrayList<>();
        for (boolean onGrid : new boolean[] {true, false}) {
            SplittableRandom random = new SplittableRandom(22);
            String where = onGrid ? " on a grid" : " off the grid";
            List<Vec3> four = ring(random, 4, onGrid);
            families.add(new Family("quadrilateral" + where, t -> Network.polygon(four), List.of()));
            List<Vec3> flat = ring(random, 7, onGrid).stream()
                    .map(corner -> corner.with(2, 0))
                    .toList();
            families.add(new Family("flat heptagon" + where, t -> Network.polygon(flat), List.of()));
            for (int corners : new int[] {4, 8}) {
                List<Vec3> ring = ring(random, corners, onGrid);
                families.add(new Family((corners + 2) + " corners" + where, t -> raised(ring, t), List.of(1)));
            }
            List<Vec3> lower = ring(random, 4, onGrid), upper = ring(random, 4, onGrid);
            families.add(new Family("tube" + where, t -> tube(lower, upper, t), List.of(4, 5, 6, 7)));
            List<Vec3> tips = Stream.of(
                            new Vec3(6, 6, 6), new Vec3(6, -6, -6), new Vec3(-6, 6, -6), new Vec3(-6, -6, 6))
                    .map(tip -> tip.plus(jitter(random, onGrid)))
                    .toList();
            families.add(new Family(
                    "tetrahedron" + where, t -> Network.of(new Frame(Frame.Kind.TETRAHEDRON, tips)), List.of()));
        }
        return families.stream().flatMap(family -> Stream.of(Algorithm.values())
                .filter(method -> method.obstacle(family.wire().apply(0)).isEmpty())
                .map(method -> Arguments.of(method, family)));
    }

    private static Vec3 jitter(SplittableRandom random, boolean onGrid) {
        return rounded(new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1)), onGrid);
    }

    private static Vec3 rounded(Vec3 point, boolean onGrid) {
        return onGrid ? new Vec3(Math.rint(point.x()), Math.rint(point.y()), Math.rint(point.z())) : point;
    }

    private static List<Vec3> ring(SplittableRandom random, int corners, boolean onGrid) {
        return IntStream.range(0, corners)
                .mapToObj(k -> new Vec3(
                        8 * Math.cos(2 * Math.PI * k / corners), 8 * Math.sin(2 * Math.PI * k / corners), k % 2))
                .map(corner -> rounded(corner, onGrid).plus(jitter(random, onGrid)))
                .toList();
    }

    /** The ring with its first edge lifted on two upright edges. */
    private static Network raised(List<Vec3> ring, double t) {
        List<Vec3> corners = new ArrayList<>(ring);
        corners.addAll(1, List.of(ring.get(0).plus(4 + t, Vec3.Z), ring.get(1).plus(4 + t, Vec3.Z)));
        return Network.polygon(corners);
    }

    private static Network tube(List<Vec3> lower, List<Vec3> upper, double t) {
        return Network.union(List.of(
                Network.polygon(lower),
                Network.polygon(
                        upper.stream().map(corner -> corner.plus(5 + t, Vec3.Z)).toList())));
    }

    private static FilmResult solve(Algorithm method, Network wire) {
        FilmResult result = Solvers.solve(
                wire,
                SolverChoice.DEFAULT.withMethod(method).withN(method == Algorithm.COURANT ? 32 : 16),
                null,
                FilmListener.NONE);
        assertThat(result.converged()).as(result.remark()).isTrue();
        return result;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void forcesBalanceAndMatchTheDerivativeOfTheArea(Algorithm method, Family family) {
        Network wire = family.wire().apply(0);
        FilmResult result = solve(method, wire);
        List<Force> forces = result.film().forces();
        assertThat(forces).hasSameSizeAs(wire.edges());
        double length =
                forces.stream().mapToDouble(force -> force.vector().length()).sum();
        assertThat(forces.stream()
                        .map(Force::vector)
                        .reduce(Vec3.ZERO, Vec3::plus)
                        .length())
                .isLessThan(2e-3 * length);

        // Enlarging the wire moves each point by its position, and the area grows with the square.
        double work = forces.stream()
                .mapToDouble(force -> -force.vector().dot(force.at()))
                .sum();
        assertThat(work).isCloseTo(2 * result.area(), within(5e-3 * result.area()));

        if (!family.moving().isEmpty()) {
            double slope = (solve(method, family.wire().apply(STEP)).area() - result.area()) / STEP;
            double pull = family.moving().stream()
                    .mapToDouble(edge -> -forces.get(edge).vector().z())
                    .sum();
            assertThat(pull).isCloseTo(slope, within(2e-2 * slope));
        }
    }
}
