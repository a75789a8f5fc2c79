package dev.soapfilm.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.Soapfilm;
import dev.soapfilm.film.ChartedMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Force;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.solve.courant.CourantSolver;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solve.sheets.MeshSolver;
import dev.soapfilm.solver.Film;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.Network;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pinkall and Polthier's, Dziuk's and Courant's methods against what is known of films. */
@Tag("slow")
class CitedMethodsTest {
    private static final double RHO = 0.7;
    private static final Wire ENNEPER = Wire.curve(t -> new Vec3(
            RHO * Math.cos(t) - RHO * RHO * RHO * Math.cos(3 * t) / 3,
            -RHO * Math.sin(t) - RHO * RHO * RHO * Math.sin(3 * t) / 3,
            RHO * RHO * Math.cos(2 * t)));

    static List<WireSolver> solvers() {
        return List.of(
                new MeshSolver(StepRule.PINKALL_POLTHIER, 32),
                new MeshSolver(StepRule.DZIUK, 32),
                new CourantSolver(32));
    }

    private static Wire rings(double distance) {
        return Wire.pair(
                Wire.curve(t -> new Vec3(Math.cos(t), Math.sin(t), 0)),
                Wire.curve(t -> new Vec3(Math.cos(1 - t), Math.sin(1 - t), distance)));
    }

    @Test
    void estimatesAreHonestOnTheReferenceQuadrilaterals() {
        for (WireSolver solver : List.of(
                new MeshSolver(StepRule.PINKALL_POLTHIER, 16),
                new MeshSolver(StepRule.DZIUK, 6),
                new CourantSolver(8))) {
            assertThat(ReferenceAreas.rows()).allSatisfy(row -> {
                FilmResult solution = solver.solve(row.boundary());
                assertThat(solution.area())
                        .as("%s", solver)
                        .isCloseTo(row.minimalArea(), within(solution.errorEstimate()));
            });
        }
    }

    @Test
    void estimatesAreHonestOnTheReferenceWires() {
        for (ReferenceWires.Row row : ReferenceWires.rows()) {
            WireSolver other =
                    row.wire() instanceof Wire.Pair ? new MeshSolver(StepRule.DZIUK, 32) : new CourantSolver(8);
            for (WireSolver solver : List.of(new MeshSolver(StepRule.PINKALL_POLTHIER, 32), other)) {
                FilmResult solution = solver.solve(row.wire());
                assertThat(solution.area())
                        .as("%s %s", row, solver)
                        .isCloseTo(row.area(), within(solution.errorEstimate()));
            }
        }
    }

    /** The three share only the description of the wire. */
    @ParameterizedTest
    @ValueSource(ints = {5, 6, 7, 8, 9})
    void courantAndTheTrianglesAgreeWithCollocationOnRandomWires(int corners) {
        Wire wire = ReferenceWires.seeded(100 + corners, corners);
        Film collocated = Soapfilm.span(wire);
        for (WireSolver solver : List.of(new CourantSolver(32), new MeshSolver(StepRule.DZIUK, 32))) {
            FilmResult second = solver.solve(wire);
            assertThat(second.converged()).isTrue();
            assertThat(second.area())
                    .isCloseTo(
                            collocated.area(),
                            within(Math.min(
                                    1e-4 * second.area(), second.errorEstimate() + collocated.errorEstimate())));
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void spansALoopThatNoPointSeesTheWholeOfAndRefusesALine(WireSolver solver) {
        FilmResult solution =
                solver.solve(Wire.polygon(ReferenceWires.points("0,0,0 3,0,0 3,3,0 2,3,0 2,1,0 1,1,0 1,3,0 0,3,0")));
        assertThat(solution.converged()).isTrue();
        assertThat(solution.area()).isCloseTo(7, within(Math.min(1e-3, solution.errorEstimate())));
        assertThatThrownBy(() -> solver.solve(Wire.polygon(ReferenceWires.points("0,0,0 1,0,0 3,0,0"))))
                .isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"PINKALL_POLTHIER", "DZIUK"})
    void theTrianglesAreaHasOrderTwoAndExtrapolationGainsDigits(StepRule method) {
        ReferenceAreas.Row row = ReferenceAreas.named("ruled2-r1-d1");
        FilmResult coarse = new MeshSolver(method, 16).solve(row.boundary());
        FilmResult fine = new MeshSolver(method, 32).solve(row.boundary());
        double error = fine.film().area().value() - row.minimalArea();
        assertThat((coarse.film().area().value() - row.minimalArea()) / error).isBetween(3.9, 4.1);
        assertThat(fine.area()).isCloseTo(row.minimalArea(), within(error / 100));
    }

    /** On Enneper's surface K = -4 / (1 + r²)⁴, and the normal's z is (1 - r²) / (1 + r²). */
    @ParameterizedTest
    @MethodSource("solvers")
    void findsEnnepersSurfaceWithItsCurvatures(WireSolver solver) {
        FilmResult solution = solver.solve(ENNEPER);
        double square = RHO * RHO;
        assertThat(solution.converged()).isTrue();
        assertThat(solution.area())
                .isCloseTo(
                        Math.PI * square * (1 + square + square * square / 3),
                        within(Math.min(1e-5, solution.errorEstimate())));
        ChartedMesh mesh = solution.film().charted().orElseThrow().mesh(20, () -> {});
        for (int k = 0; k < mesh.triangles().vertices().size(); k++) {
            SurfacePoint point = mesh.point(k).geometry();
            double gauss = -Math.pow(1 + Math.abs(point.normal().z()), 4) / 4;
            assertThat(point.gaussianCurvature()).isCloseTo(gauss, within(0.05 * -gauss));
            assertThat(point.meanCurvature()).isCloseTo(0, within(0.03));
        }
        assertThat(solution.film()
                        .charted()
                        .orElseThrow()
                        .point(new Uv(0, 0))
                        .geometry()
                        .position()
                        .length())
                .isLessThan(1e-3);
        assertThat(solution.film().forces().stream()
                        .map(Force::vector)
                        .reduce(Vec3.ZERO, Vec3::plus)
                        .length())
                .isLessThan(1e-3);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void agreesWithTheExactFilmAtEveryPointAndInItsPulls(WireSolver solver) {
        Quadrilateral wire = ReferenceAreas.named("irregular").boundary();
        Surface exact = Soapfilm.solve(wire).surface();
        FilmResult solution = solver.solve(wire);
        for (int k = 0; k < 4; k++) {
            assertThat(solution.film().forces().get(k).vector().distanceTo(exact.pull(k)))
                    .isLessThan(5e-3);
        }
        assertThat(solution.film()
                        .charted()
                        .orElseThrow()
                        .point(new Uv(1, -1))
                        .geometry()
                        .position()
                        .distanceTo(wire.corner(1)))
                .isLessThan(1e-12);
        assertThat(solution.comparison().surface().area().value())
                .isCloseTo(ReferenceAreas.named("irregular").bilinearArea(), within(1e-5));
        FilmPoint centre = solution.film().charted().orElseThrow().point(new Uv(0.1, 0.2));
        assertThat(solution.film()
                        .morph(0.5)
                        .charted()
                        .orElseThrow()
                        .point(new Uv(0.1, 0.2))
                        .distance())
                .isCloseTo(centre.distance() / 2, within(0.05 * Math.abs(centre.distance())));
        assertThat(solution.iterates().get(solution.iterations()).surface()).isSameAs(solution.film());
    }

    /** The catenoid r = c cosh(z/c) between unit rings has the area π c (h + c sinh(h/c)). */
    @ParameterizedTest
    @CsvSource({"PINKALL_POLTHIER, 0.8", "PINKALL_POLTHIER, 1.32", "DZIUK, 1.2"})
    void findsTheStableCatenoid(StepRule method, double distance) {
        double c = 1;
        for (int k = 0; k < 2000; k++) {
            c = 1 / Math.cosh(distance / (2 * c));
        }
        FilmResult tube = new MeshSolver(method, 32).solve(rings(distance));
        assertThat(tube.converged()).isTrue();
        assertThat(tube.area())
                .isCloseTo(
                        Math.PI * c * (distance + c * Math.sinh(distance / c)),
                        within(Math.min(1e-3, tube.errorEstimate())));
        assertThat(tube.remark().contains("discs have less area")).isEqualTo(distance > 1.0554);
    }

    @ParameterizedTest
    @EnumSource(names = {"PINKALL_POLTHIER", "DZIUK"})
    void theNeckOfAnOverStretchedTubeCloses(StepRule method) {
        FilmResult solution = new MeshSolver(method, 16).solve(rings(1.5));
        assertThat(solution.converged()).isFalse();
        assertThat(solution.snapped()).isTrue();
        assertThat(solution.remark()).startsWith("No tube");
        assertThat(solution.area()).isCloseTo(2 * Math.PI, within(Math.min(1e-3, solution.errorEstimate())));
        assertThat(solution.film()
                        .charted()
                        .orElseThrow()
                        .point(new Uv(0.3, 0.5))
                        .geometry()
                        .position()
                        .z())
                .isCloseTo(1.5, within(1e-12));
        if (method == StepRule.DZIUK) {
            List<Double> necks = solution.iterates().subList(0, solution.iterations()).stream()
                    .map(iterate -> iterate.surface()
                            .charted()
                            .orElseThrow()
                            .point(new Uv(0, 0))
                            .geometry()
                            .position()
                            .with(2, 0)
                            .length())
                    .toList();
            assertThat(necks).hasSizeGreaterThan(20).isSortedAccordingTo(Comparator.reverseOrder());
            assertThat(necks.get(0)).isCloseTo(1, within(1e-3));
            assertThat(necks.get(necks.size() - 1)).isLessThan(0.1);
        }
    }

    /** A flat unit circle with ripples has the area π (1 + ε²/2), and a symmetry that leaves low terms idle. */
    @Test
    void courantsEstimateSeesPastTermsThatSymmetryLeavesIdle() {
        Wire rippled = Wire.curve(t -> new Vec3(Math.cos(t), Math.sin(t), 0).times(1 + 0.05 * Math.cos(9 * t)));
        FilmResult solution = new CourantSolver(8).solve(rippled);
        assertThat(solution.area()).isCloseTo(Math.PI * (1 + 0.05 * 0.05 / 2), within(solution.errorEstimate()));
    }

    @Test
    void courantNeedsOneLoop() {
        assertThat(new CourantSolver(32).obstacle(Network.of(ENNEPER))).isEmpty();
        assertThatThrownBy(() -> Solvers.solve(
                        Network.of(rings(1)),
                        SolverChoice.DEFAULT.withMethod(Algorithm.COURANT),
                        null,
                        FilmListener.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot find a tube");
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void canBeCancelled(WireSolver solver) {
        assertThatThrownBy(() -> solver.solve(Network.of(ENNEPER), null, new CancelAfter(2)))
                .isInstanceOf(CancellationException.class);
    }
}
