package dev.soapfilm.solve;

import static dev.soapfilm.solve.ReferenceWires.points;
import static dev.soapfilm.solve.ReferenceWires.ring;
import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.Soapfilm;
import dev.soapfilm.film.ChartedMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Force;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.solve.collocation.PiecewiseSolver;
import dev.soapfilm.solve.courant.CourantSolver;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solve.sheets.MeshSolver;
import dev.soapfilm.solver.Film;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.Network;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class SpanTest {
    private static final double HEXAGON = 1.9188923567565;
    private static final List<Vec3> CORNERS = points("1,0,0 1,1,0 0,1,0 0,1,1 0,0,1 1,0,1");

    @ParameterizedTest
    @MethodSource("dev.soapfilm.solve.ReferenceWires#rows")
    void meetsTheReferenceWithASafeEstimate(ReferenceWires.Row row) {
        Film film = Soapfilm.span(row.wire());
        assertThat(film.converged()).isTrue();
        assertThat(film.remark()).doesNotContain("unstable", "crosses");
        assertThat(Math.abs(film.area() - row.area()))
                .isLessThan(Math.min(1e-8, row.tolerance()) * row.area())
                .isLessThan(film.errorEstimate() + row.accuracy() * row.area());
    }

    @Test
    void theEstimateIsTightOnNineRowsInTen() {
        assertThat(ReferenceWires.rows())
                .filteredOn(row -> {
                    Film film = Soapfilm.span(row.wire());
                    return film.errorEstimate()
                            > Math.max(1000 * Math.abs(film.area() - row.area()), 1e-12 * row.area());
                })
                .hasSizeLessThanOrEqualTo(ReferenceWires.rows().size() / 10);
    }

    @Test
    void ringsSnapWhereTheCatenoidEnds() {
        assertThat(Soapfilm.span(Wire.pair(ring(1, 0), ring(1, 1.055))).remark())
                .isEmpty();
        assertThat(Soapfilm.span(Wire.pair(ring(1, 0), ring(1, 1.056))).remark())
                .contains("discs have less area");
        assertThat(Soapfilm.span(Wire.pair(ring(1, 0), ring(1, 1.325))).converged())
                .isTrue();
        Film snapped = Soapfilm.span(Wire.pair(ring(1, 0), ring(1, 1.326)));
        assertThat(snapped.converged()).isFalse();
        assertThat(snapped.remark()).startsWith("No tube exists");
        assertThat(snapped.area()).isCloseTo(2 * PI, within(1e-12));
    }

    @Test
    void aTubeIgnoresHowItsLoopsRunAndHasTheCatenoidsShape() {
        double radius = Math.cosh(0.5);
        Wire backwards = Wire.curve(t -> new Vec3(radius * cos(1 - t), radius * sin(1 - t), 0.5));
        FilmResult tube = new PiecewiseSolver(32).solve(Wire.pair(ring(radius, -0.5), backwards));
        assertThat(tube.area()).isCloseTo(PI * (1 + Math.sinh(1)), within(1e-10));
        FilmPoint neck = tube.film().charted().orElseThrow().point(new Uv(0.3, 0));
        assertThat(neck.geometry().gaussianCurvature()).isCloseTo(-1, within(1e-4));
        assertThat(neck.distance()).isCloseTo(1 - radius, within(1e-3));
        Vec3 pull = tube.film().forces().stream().limit(8).map(Force::vector).reduce(Vec3.ZERO, Vec3::plus);
        assertThat(pull.z()).isCloseTo(2 * PI, within(1e-4));
        assertThat(tube.film().mesh(12, () -> {}).wires()).hasSize(2);
    }

    @Test
    void tellsOfUnstableAndSelfCrossingFilms() {
        assertThat(Soapfilm.span(ReferenceWires.enneper(1.1)).remark()).contains("unstable");
        Wire trefoil = Wire.curve(t -> new Vec3(sin(t) + 2 * sin(2 * t), cos(t) - 2 * cos(2 * t), -sin(3 * t)));
        assertThat(Soapfilm.span(trefoil).remark()).contains("crosses itself");
        for (WireSolver solver : List.of(new MeshSolver(StepRule.PINKALL_POLTHIER, 12), new CourantSolver(12))) {
            FilmResult film = solver.solve(trefoil);
            assertThat(film.converged()).as(solver.toString()).isTrue();
            assertThat(film.findings().crossesItself()).as(solver.toString()).isTrue();
        }
    }

    @Test
    void aLargerNThatDoesNotSettleLosesNoDigits() {
        Wire wire = ReferenceWires.seeded(1157, 5 + new SplittableRandom(1157).nextInt(6));
        Film finer = Soapfilm.span(wire, SolverSettings.DEFAULT.withN(44), FilmListener.NONE);

        assertThat(finer.errorEstimate()).isLessThan(1e-8);
        assertThat(finer.area()).isCloseTo(new CourantSolver(32).solve(wire).area(), within(1e-4));
    }

    @Test
    void theOneFilmOverACircleIsNeverCalledUnstable() {
        assertThat(Soapfilm.span(Wire.curve(t -> new Vec3(cos(t), sin(t), 0.6 * cos(6 * t))))
                        .remark())
                .isEmpty();
    }

    /** The fifth corner pokes into the saddle, so that the film wraps most of the way round it. */
    @ParameterizedTest
    @ValueSource(strings = {"0.18,1,0.69", "0.96,0.63,0.28", "0.65,1.16,0.64"})
    void trianglesStandInWhereThePolynomialsDoNotSettle(String corner) {
        Wire wire = Wire.polygon(ReferenceWires.points("0,0,0 1,0,1 1,1,0 0,1,1 " + corner));
        Film film = Soapfilm.span(wire);
        // At an inward corner Courant's method needs this N to come as near as the triangles do.
        FilmResult opinion = new CourantSolver(96).solve(wire);

        assertThat(List.of(film.converged(), opinion.converged())).containsOnly(true);
        assertThat(film.remark()).contains("found on triangles").doesNotContain("crosses");
        assertThat(opinion.remark()).isEmpty();
        assertThat(film.errorEstimate()).isLessThan(2e-3);
        assertThat(film.area()).isCloseTo(opinion.area(), within(film.errorEstimate()));
    }

    /** Enneper's surface is stable up to the radius 1, where its normals cover a hemisphere. */
    @Test
    void theCitedMethodsTellOfAnUnstableFilmToo() {
        for (WireSolver solver : List.of(
                new MeshSolver(StepRule.PINKALL_POLTHIER, 16),
                new MeshSolver(StepRule.DZIUK, 16),
                new CourantSolver(16))) {
            assertThat(solver.solve(ReferenceWires.enneper(0.98)).remark())
                    .as(solver.toString())
                    .isEmpty();
        }
        FilmResult symmetric = new CourantSolver(16).solve(ReferenceWires.enneper(1.1));
        assertThat(symmetric.area()).isCloseTo(PI * 1.21 * (1 + 1.21 + 1.21 * 1.21 / 3), within(1e-6));
        assertThat(symmetric.remark()).contains("unstable");
    }

    @Test
    void samplesKeepTheirCornersAndSurviveRounding() {
        Loop hexagon = Network.of(Wire.polygon(CORNERS)).loops().get(0);
        Wire sampled = Wire.sampled(
                IntStream.range(0, 600).mapToObj(k -> hexagon.at(k / 600.0)).toList());
        assertThat(Soapfilm.span(sampled).area()).isCloseTo(HEXAGON, within(1e-10));
        Film saddle = Soapfilm.span(Wire.sampled(IntStream.range(0, 20_000)
                .mapToObj(k -> k * PI / 10_000)
                .map(t -> new Vec3(Math.rint(1e6 * cos(t)), Math.rint(1e6 * sin(t)), Math.rint(5e5 * cos(2 * t)))
                        .times(1e-6))
                .toList()));
        assertThat(saddle.area()).isCloseTo(3.8269736664967, within(1e-6));
    }

    @Test
    void findsTheKinksOfACurve() {
        Loop hexagon = Network.of(Wire.polygon(CORNERS)).loops().get(0);
        assertThat(Soapfilm.span(Wire.curve(t -> hexagon.at(t / (2 * PI) + 0.05)))
                        .area())
                .isCloseTo(HEXAGON, within(1e-9));
    }

    @Test
    void flatWiresAreExactAndQuadrilateralsKeepTheirAnswers() {
        Film flat = Soapfilm.span(Wire.polygon(points("0,0,0 2,0,0 2,1,0 1,1,0 1,2,0 0,2,0")));
        assertThat(flat.area()).isCloseTo(3, within(1e-13));
        assertThat(flat.at(0.2, 0.1).normal().z()).isEqualTo(1);
        Quadrilateral quadrilateral = Quadrilateral.of(0, 0, 0, 1, 0, 1, 1, 1, 0, 0, 1, 1);
        assertThat(Soapfilm.span(Wire.polygon(quadrilateral.corners())).area())
                .isEqualTo(Soapfilm.solve(quadrilateral).area());
    }

    /** An L, a U, a comb and a star. Triangles that strayed outside would add to the shoelace formula's area. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,0 2,0 2,1 1,1 1,2 0,2",
                "0,0 3,0 3,3 2,3 2,1 1,1 1,3 0,3",
                "0,0 5,0 5,4 4,4 4,1 3,1 3,4 2,4 2,1 1,1 1,4 0,4",
                "0,10 2,3 9,3 4,-1 6,-8 0,-4 -6,-8 -4,-1 -9,3 -2,3"
            })
    void aFlatFilmStaysInsideItsWire(String outline) {
        List<Vec3> corners = points(outline.replace(" ", ",0 ") + ",0");
        double area = Math.abs(IntStream.range(0, corners.size())
                .mapToDouble(k -> corners.get(k)
                                .cross(corners.get((k + 1) % corners.size()))
                                .z()
                        / 2)
                .sum());
        assertThat(drawnArea(Wire.polygon(corners))).isCloseTo(area, within(1e-12 * area));
        for (double warp : new double[] {1e-7, 1e-3}) {
            List<Vec3> warped = corners.stream()
                    .map(p -> p.plus(warp * sin(p.x() + 2 * p.y()), Vec3.Z))
                    .toList();
            assertThat(Soapfilm.span(Wire.polygon(warped)).area()).isCloseTo(area, within(1e-5 * area));
            assertThat(drawnArea(Wire.polygon(warped))).isCloseTo(area, within(3e-3 * area));
        }
    }

    /** The area inside r = 1 + a cos kt is π (1 + a²/2). */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void soDoesThatOfACurve(int lobes) {
        Wire flower = Wire.curve(t -> new Vec3(cos(t), sin(t), 0).times(1 + 0.7 * cos(lobes * t)));
        assertThat(drawnArea(flower)).isCloseTo(Math.PI * 1.245, within(0.02));
    }

    private static double drawnArea(Wire wire) {
        TriangleMesh mesh = Solvers.solve(
                        Network.of(wire), SolverChoice.DEFAULT.withMethod(Algorithm.NEWTON), null, FilmListener.NONE)
                .film()
                .mesh(64, () -> {})
                .triangles();
        return mesh.triangles().stream()
                .mapToDouble(t -> mesh.vectorArea(t).length())
                .sum();
    }

    @Test
    void aWarmStartFindsTheSameFilmAndItsMeshIsWelded() {
        Wire moved = Wire.polygon(points("1,0,0.1 1,1,0 0,1,0 0,1,1 0,0,1 1,0,1"));
        FilmResult film = new PiecewiseSolver(32)
                .solve(Network.polygon(CORNERS), new PiecewiseSolver(8).solve(moved), FilmListener.NONE);
        assertThat(film.area()).isCloseTo(HEXAGON, within(1e-10));
        ChartedMesh mesh = film.film().charted().orElseThrow().mesh(24, () -> {});
        TriangleMesh triangles = mesh.triangles();
        assertThat(triangles.boundary())
                .hasSize(mesh.wires().stream().mapToInt(wire -> wire.size() - 1).sum());
        assertThat(triangles.triangles().stream()
                        .mapToDouble(t -> triangles.vectorArea(t).length())
                        .sum())
                .isCloseTo(HEXAGON, within(5e-3));
        Uv spot = new Uv(0.3, -0.2);
        assertThat(mesh.position(triangles, spot)
                        .distanceTo(film.film()
                                .charted()
                                .orElseThrow()
                                .point(spot)
                                .geometry()
                                .position()))
                .isLessThan(5e-3);
        assertThat(film.film().morph(0.5).area().value())
                .isStrictlyBetween(HEXAGON, film.comparison().surface().area().value());
    }

    @Test
    void refusesBadWiresWithThePlace() {
        assertThatThrownBy(() -> Wire.curve(t -> new Vec3(cos(t), sin(t), t))).hasMessageContaining("open");
        assertThatThrownBy(() -> Wire.curve(t -> new Vec3(cos(t), sin(t), Math.log(t))))
                .hasMessageContaining("t = 0");
        assertThatThrownBy(() -> Soapfilm.span(Wire.curve(t -> new Vec3(cos(t), sin(t), Math.tan(t)))))
                .hasMessageContaining("t = 1.5708");
        assertThatThrownBy(() -> Soapfilm.span(Wire.curve(t -> new Vec3(cos(t), sin(2 * t), 0))))
                .hasMessageContaining("crosses itself at (0, 0, 0)");
        assertThatThrownBy(() -> Soapfilm.span(Wire.polygon(points("0,0,0 1,1,1 2,2,2"))))
                .hasMessageContaining("straight line");
    }
}
