package dev.soapfilm.solve.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.Audit;
import dev.soapfilm.RandomBoundaries;
import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.Soapfilm;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.MongeChart;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Derivatives;
import dev.soapfilm.numerics.Grid;
import dev.soapfilm.solve.quad.FlatFilm;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.SolveListener;
import dev.soapfilm.solver.Solver;
import dev.soapfilm.solver.SolverContract;
import dev.soapfilm.solver.SolverSettings;
import dev.soapfilm.solver.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class NewtonTest extends SolverContract {
    @Override
    protected SolverSettings settings() {
        return SolverSettings.DEFAULT;
    }

    @Override
    protected double tolerance() {
        return 1e-12;
    }

    @Test
    void meetsEveryReferenceToleranceWithATightEstimate() {
        List<Double> slack = new ArrayList<>();
        for (ReferenceAreas.Row row : ReferenceAreas.rows()) {
            Solution solution = GridSolver.unaided(settings()).solve(row.boundary());
            double error = Math.abs(solution.area() - row.minimalArea());
            assertThat(solution.converged()).as(row.name()).isTrue();
            assertThat(error / row.minimalArea()).as(row.name()).isLessThanOrEqualTo(row.newtonTolerance());
            assertThat(solution.errorEstimate()).as(row.name()).isGreaterThanOrEqualTo(error);
            slack.add(solution.errorEstimate() / Math.max(error, 1e-15));
        }
        Collections.sort(slack);
        assertThat(slack.get(slack.size() / 2)).isLessThan(50);
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 64})
    void convergesOnEveryReferenceRow(int n) {
        for (ReferenceAreas.Row row : ReferenceAreas.rows()) {
            Solution solution = Soapfilm.solver(settings().withN(n)).solve(row.boundary());
            assertThat(solution.converged()).as(row.name()).isTrue();
            assertThat(solution.area()).as(row.name()).isCloseTo(row.minimalArea(), within(solution.errorEstimate()));
        }
    }

    @ParameterizedTest
    @EnumSource(RandomBoundaries.class)
    void estimateHoldsOnAwkwardBoundaries(RandomBoundaries kind) {
        Random random = new Random(11);
        Audit audit = new Audit();
        for (int i = 0; i < 30; i++) {
            audit.check(kind.next(random), settings().withN(4 + 4 * (i % 5)));
        }
        assertThat(audit.faults()).isEmpty();
        assertThat(audit.converged()).isEqualTo(30);
        assertThat(audit.loose()).isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "RULED2, 1, 30, 452.878105321913",
        "RULED2, 1, 100, 5003.644505935565",
        "RULED2, 1, 1000, 500005.1103700574",
        "RULED1, 30, 1, 21.449772641234",
        "RULED1, 100, 1, 70.936117186806"
    })
    void theEstimateIsTightAtANeck(Family family, double r, double d, double area) {
        Solution solution = Soapfilm.solve(family.boundary(r, d));
        double error = Math.abs(solution.area() - area);
        assertThat(solution.converged()).isTrue();
        assertThat(solution.errorEstimate()).isBetween(error, Math.max(3 * error, 1e-13 * area));
        assertThat(solution.remark()).doesNotContain("flat");
    }

    /** As this zigzag thins, its area tends to that of two pairs of strips: √2 / 2 of its length. */
    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e7})
    void theDescentFindsTheFilmOfANeedle(double length) {
        Quadrilateral needle = Family.RULED1.boundary(length, 1);
        Grid grid = Grid.chebyshev(12);
        GridIterate descent = new AreaDescent(MongeChart.of(needle), grid, grid.table(), () -> {});
        for (int step = 0; step < 20 && descent.residual() > 1e-6; step++) {
            assertThat(descent.advance()).isTrue();
        }
        assertThat(descent.residual()).isLessThan(1e-6);
        assertThat(new ChebyshevSurface(needle, MongeChart.of(needle), descent.series())
                                .area()
                                .value()
                        / (length / Math.sqrt(2)))
                .isBetween(1.0, 1.01);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0.3882102173", "2, 1, 0.3811351970", "1, 2, 0.7861046950"})
    void matchesKnownPointValues(double r, double d, double z) {
        assertThat(Soapfilm.solve(Family.RULED2.boundary(r, d))
                        .surface()
                        .at(-0.5, -0.5)
                        .position()
                        .z())
                .isCloseTo(z, within(2e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 8, 22, 24, 26, 32})
    void estimateHoldsWhereTheErrorHidesBesideAWire(int n) {
        Quadrilateral nearlyStraightCorner = Quadrilateral.of(
                0.193469, -0.041206, 0.025990, 0.349382, -0.027719, 0.076458, -0.767465, 0.125182, -0.193987, 0.138720,
                -0.022562, 0.016872);
        Quadrilateral tinyWire = Quadrilateral.of(
                0.540437, 0.422644, -0.131621, 0.540408, 0.422630, -0.131595, -0.680370, 0.625920, -0.541042, -0.349596,
                -0.790683, 0.197811);
        Audit audit = new Audit();
        audit.check(nearlyStraightCorner, settings().withN(n));
        audit.check(tinyWire, settings().withN(n));
        assertThat(audit.converged()).isEqualTo(2);
        assertThat(audit.faults()).isEmpty();
    }

    @Test
    void anAreaAtANeckIsNotFooledByTwoRulesThatAgreeByChance() {
        Quadrilateral twistedStrip = Quadrilateral.of(
                0.25773281320365404,
                0.7621385049453379,
                0.4097330813805987,
                0.25862158308668565,
                0.7573209350357666,
                0.4086624576852867,
                0.6963462727859316,
                -0.48483968947860834,
                0.3340819776630584,
                0.6914711483335756,
                -0.48783362774872385,
                0.3280904663990898);
        Solution solution = Soapfilm.solver(settings().withN(12)).solve(twistedStrip);
        assertThat(solution.converged()).isTrue();
        assertThat(solution.area()).isGreaterThanOrEqualTo(new FlatFilm(twistedStrip).lowerBound());
    }

    @Test
    void convergesWhereRoundingFillsMostOfTheTolerance() {
        Quadrilateral boundary = new Quadrilateral(
                new Vec3(0.9380758128455879, 0.695036692164764, -0.6701919721804683),
                new Vec3(-0.22933153948997143, -0.2303013215950782, -0.21067120082450916),
                new Vec3(0.6622925335030315, 0.5437677731385209, -0.14526971930935673),
                new Vec3(-0.26709131975289957, -0.27754633942869067, -0.36332021656247787));
        assertThat(Soapfilm.solve(boundary).converged()).isTrue();
    }

    @Test
    void reportsEachStepFromTheBilinearPatch() {
        ReferenceAreas.Row row = ReferenceAreas.named("irregular");
        List<Step> seen = new ArrayList<>();
        Solution solution = Soapfilm.solver(settings()).solve(row.boundary(), seen::add);
        assertThat(seen).isEqualTo(solution.steps()).hasSizeBetween(4, 7);
        assertThat(seen.get(0).area()).isCloseTo(row.bilinearArea(), within(1e-12));
        assertThat(seen.get(seen.size() - 1).residual()).isLessThan(1e-11);
    }

    @Test
    void aWarmStartGivesTheSameAnswerInFewerSteps() {
        Solver solver = Soapfilm.solver(settings().withN(20));
        Quadrilateral boundary = Family.RULED1.boundary(2.01, 1);
        Solution cold = solver.solve(boundary);
        Solution warm = solver.solveFrom(solver.solve(Family.RULED1.boundary(2, 1)), boundary, SolveListener.NONE);
        assertThat(warm.area()).isCloseTo(cold.area(), within(1e-13));
        assertThat(warm.iterations()).isLessThan(cold.iterations());
    }

    @Test
    void recoversScherksSurfaceFromItsBoundaryValues() {
        Grid grid = Grid.chebyshev(28);
        double[] x = grid.innerNodes();
        // The base is Scherk's ln(cos u / cos v) plus a bump, which the offset must take away again.
        Derivatives base = Derivatives.on(grid);
        DMatrixRMaj dent = grid.table();
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < x.length; j++) {
                double u = x[i], v = x[j];
                dent.set(i, j, -0.2 * (1 - u * u) * (1 - v * v));
                base.u().set(i, j, -Math.tan(u) - 0.4 * u * (1 - v * v));
                base.v().set(i, j, Math.tan(v) - 0.4 * v * (1 - u * u));
                base.uu().set(i, j, -Math.pow(Math.cos(u), -2) - 0.4 * (1 - v * v));
                base.uv().set(i, j, 0.8 * u * v);
                base.vv().set(i, j, Math.pow(Math.cos(v), -2) - 0.4 * (1 - u * u));
            }
        }
        DMatrixRMaj start = grid.table();
        FilmEquation equation = new FilmEquation(new MongeChart(Vec3.ZERO, 1, Vec3.X, Vec3.Y, Vec3.Z), grid, base);
        Iteration iteration = new NewtonIteration(equation, start, 1e-12, () -> {});
        for (int step = 0; step < 8 && iteration.residual() > 1e-12; step++) {
            iteration.advance();
        }
        assertThat(start.data).containsExactly(dent.data, within(1e-11));
    }

    @Test
    void badSettingsNameTheirCause() {
        assertThatThrownBy(() -> settings().withN(129)).hasMessage("N must be from 4 to 128, but it is 129.");
        assertThatThrownBy(() -> Family.RULED1.boundary(0, 1)).hasMessageStartingWith("r must be a number above 0");
        assertThatThrownBy(() -> Family.RULED1.boundary(1, 1).withCorner(1, new Vec3(0, Double.NaN, 0)))
                .hasMessage("Corner B has a coordinate that is not a finite number.");
    }
}
