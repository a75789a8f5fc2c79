package dev.soapfilm.solve.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.RandomBoundaries;
import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.Soapfilm;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Grid;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.Solver;
import dev.soapfilm.solver.SolverContract;
import dev.soapfilm.solver.SolverSettings;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ExactSolverTest extends SolverContract {
    private final Solver solver = new ExactSolver();

    @Override
    protected SolverSettings settings() {
        return SolverSettings.DEFAULT.withMethod(Method.EXACT);
    }

    @Override
    protected double tolerance() {
        return 1e-13;
    }

    @ParameterizedTest
    @MethodSource("dev.soapfilm.ReferenceAreas#rows")
    void matchesTheReferenceAndItsPullsBalance(ReferenceAreas.Row row) {
        Solution solution = solver.solve(row.boundary());
        assertThat(solution.converged()).isTrue();
        assertThat(solution.area()).isCloseTo(row.minimalArea(), within(1e-13 * row.minimalArea()));
        Surface film = solution.surface();
        assertThat(film.pull(0)
                        .plus(film.pull(1))
                        .plus(film.pull(2))
                        .plus(film.pull(3))
                        .length())
                .isLessThan(1e-12);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/dev/soapfilm/thin-areas.csv", numLinesToSkip = 1)
    void matchesAnExtendedPrecisionSolveOnThinBoundaries(ArgumentsAccessor row) {
        Solution solution = solver.solve(Quadrilateral.of(
                IntStream.rangeClosed(1, 12).mapToDouble(row::getDouble).toArray()));
        double area = row.getDouble(13);

        assertThat(solution.converged()).isTrue();
        assertThat(solution.area()).isCloseTo(area, within(Math.min(1e-14 * area, solution.errorEstimate())));
    }

    @Test
    void matchesKnownValuesOnTheIrregularBoundary() {
        Quadrilateral boundary = ReferenceAreas.named("irregular").boundary();
        WeierstrassSurface film = (WeierstrassSurface) solver.solve(boundary).surface();
        Vec3 pull = new Vec3(-0.0447730715, 1.9251946349, 0.2984871433);
        assertThat(film.aspect()).isCloseTo(0.6954238166, within(1e-10));
        assertThat(film.pull(0).distanceTo(pull)).isLessThan(1e-10);
        assertThat(film.conformalPoint(0.5, 1).distanceTo(new Vec3(1.01929625, 1.12818767, 0.32046917)))
                .isLessThan(1e-8);
        assertThat(Soapfilm.solve(boundary).surface().pull(0).distanceTo(pull)).isLessThan(1e-4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ruled2-r1-d1",
                "ruled1-r2-d1",
                "ruled2-r3-d1",
                "schwarz-p",
                "random-01",
                "random-07",
                "random-19"
            })
    void agreesWithCollocationPointByPoint(String name) {
        Quadrilateral boundary = ReferenceAreas.named(name).boundary();
        double[] nodes = {-1, -0.8, -0.3, 0, 0.45, 0.9};
        SurfacePoint[] exact = solver.solve(boundary).surface().sample(nodes, nodes);
        SurfacePoint[] newton = Soapfilm.solver(SolverSettings.DEFAULT.withN(64))
                .solve(boundary)
                .surface()
                .sample(nodes, nodes);
        for (int k = 1; k < exact.length; k++) {
            assertThat(exact[k].position().distanceTo(newton[k].position())).isLessThan(1e-8);
            assertThat(exact[k].height()).isCloseTo(newton[k].height(), within(1e-8));
            assertThat(exact[k].normal().distanceTo(newton[k].normal())).isLessThan(1e-6);
            assertThat(exact[k].gaussianCurvature()).isCloseTo(newton[k].gaussianCurvature(), within(1e-3));
            assertThat(exact[k].principalDirection()
                            .cross(newton[k].principalDirection())
                            .length())
                    .isLessThan(1e-3);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, 250, 1000, 3000, 5000})
    void solvesALongStripAsCollocationDoes(double length) {
        Quadrilateral strip = Family.RULED2.boundary(length, 1);
        Solution exact = solver.solve(strip);
        Solution newton = Soapfilm.solver(SolverSettings.DEFAULT.withN(64)).solve(strip);
        assertThat(exact.converged()).isTrue();
        assertThat(exact.area()).isCloseTo(newton.area(), within(1e-11 * length));
        assertThat(exact.surface()
                        .at(0.4, -0.5)
                        .position()
                        .distanceTo(newton.surface().at(0.4, -0.5).position()))
                .isLessThan(1e-8);
    }

    /** Continuation would hide a wrong guess, at ten times the cost. */
    @Test
    void theGuessSolvesANearlyFlatRectangleOutright() {
        CornerAngles rectangle = new CornerAngles(Quadrilateral.of(0, 0, 0, 2, 0, 0, 2, 3, 1e-4, 0, 3, 0));
        double logAspect = Guess.logAspect(rectangle.boundary);
        assertThat(logAspect).isCloseTo(Math.log(1.5), within(1e-8));
        assertThat(Guess.matching(rectangle, logAspect, 0).orElseThrow().largestMisfit())
                .isLessThan(1e-4);
    }

    @Test
    void solvesRandomBoundariesAndFindsEveryPointOfThem() {
        Random random = new Random(5);
        for (int i = 0; i < 300; i++) {
            Quadrilateral boundary = RandomBoundaries.CUBE.next(random);
            assertEveryPointIsFound(boundary, solver.solve(boundary), 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"THIN, 95", "SHORT_EDGE, 50", "NEARLY_FLAT, 40", "NEARLY_COLLINEAR, 95"})
    void findsEveryPointOfTheAwkwardBoundariesThatItSolves(RandomBoundaries kind, int leastSolved) {
        int solved = 0;
        Random random = new Random(5);
        for (int i = 0; i < 100; i++) {
            Quadrilateral boundary = kind.next(random);
            Solution solution = solver.solve(boundary);
            if (solution.surface() instanceof WeierstrassSurface) {
                solved++;
                // On a nearly flat boundary rounding blurs u and v themselves, by about 1e-16 over the volume.
                double blur = 1e-15 / Math.abs(MongeChart.of(boundary).volume());
                assertEveryPointIsFound(boundary, solution, Math.max(1e-9, blur));
            }
        }
        assertThat(solved).isGreaterThanOrEqualTo(leastSolved);
    }

    private static void assertEveryPointIsFound(Quadrilateral boundary, Solution solution, double tolerance) {
        assertThat(solution.converged()).as("%s", boundary).isTrue();
        double[] nodes = Grid.evenNodes(6);
        SurfacePoint[] points = solution.surface().sample(nodes, nodes);
        for (int k = 0; k < points.length; k++) {
            double u = nodes[k / nodes.length];
            double v = nodes[k % nodes.length];
            double height = Math.abs(u) == 1 || Math.abs(v) == 1 ? u * v : points[k].height();
            assertThat(points[k].position().distanceTo(MongeChart.of(boundary).position(u, v, height)))
                    .as("%s", boundary)
                    .isLessThan(tolerance);
            assertThat(points[k].gaussianCurvature()).isFinite();
        }
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void answersForEveryRatioOfAFamily(Family family) {
        for (int k = -200; k <= 200; k++) {
            Solution solution = solver.solve(family.boundary(Math.pow(10, k / 50.0), 1));
            assertThat(solution.surface()).as("r = 10^(%d/50)", k).isInstanceOf(WeierstrassSurface.class);
            assertThat(solution.errorEstimate()).isLessThan(1e-12 * solution.area());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NEARLY_FLAT", "NEARLY_COLLINEAR", "THIN", "SHORT_EDGE"})
    void renumberingAnAwkwardBoundaryKeepsItsArea(RandomBoundaries kind) {
        Random random = new Random(7);
        for (int i = 0; i < 100; i++) {
            Quadrilateral q = kind.next(random);
            Solution one = solver.solve(q);
            Solution other = solver.solve(new Quadrilateral(q.p2(), q.p3(), q.p4(), q.p1()));
            assertThat(one.converged() && other.converged()).as("%s", q).isTrue();
            assertThat(one.area()).isCloseTo(other.area(), within(one.errorEstimate() + other.errorEstimate()));
        }
    }

    /** The closed form and the fit share no formula, and both reach a strip of moderate length. */
    @Test
    void theClosedFormOfAStripAgreesWithTheFit() {
        Random random = new Random(3);
        int compared = 0;
        for (int i = 0; i < 400; i++) {
            CornerAngles angles = new CornerAngles(
                    (i % 2 == 0 ? RandomBoundaries.THIN : RandomBoundaries.NEARLY_COLLINEAR).next(random));
            Optional<Strip> strip = Strip.of(angles).filter(found -> found.isLong() && Math.abs(found.logAspect()) < 4);
            if (strip.isPresent()) {
                compared++;
                Matching fitted = Continuation.follow(angles, strip, () -> {})
                        .flatMap(GaussNewton::polish)
                        .orElseThrow()
                        .matching();
                assertThat(strip.get().area().value() / fitted.area()).isCloseTo(1, within(1e-12));
                assertThat(strip.get().unknowns()).containsExactly(fitted.unknowns(), within(1e-7));
            }
        }
        assertThat(compared).isGreaterThan(30);
    }

    /** Across a needle the film is straight, so its area tends to the integral of the distance between the wires. */
    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1e9, 1e12})
    void aStripTendsToItsRuledSurface(double length) {
        double ruled = length * (Math.sqrt(2) + Math.log(1 + Math.sqrt(2))) / 2;
        assertThat(solver.solve(Family.RULED2.boundary(length, 1)).area())
                .isCloseTo(ruled, within(0.1 + 1e-14 * length));
    }

    /** The middle of this zigzag tends to Scherk's surface over a square, and the rest to four triangles. */
    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1e9, 1e12})
    void aZigzagTendsToFourTriangles(double length) {
        assertThat(solver.solve(Family.RULED1.boundary(length, 1)).area() - length / Math.sqrt(2))
                .isBetween(0.0, 0.5);
    }
}
