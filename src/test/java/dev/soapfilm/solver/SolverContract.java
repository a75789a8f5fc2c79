package dev.soapfilm.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.RandomBoundaries;
import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.Soapfilm;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.paper.AreaRule;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every method must do. Each method's test inherits these. */
public abstract class SolverContract {
    protected abstract SolverSettings settings();

    /** The relative area error allowed on the paper's boundaries. */
    protected abstract double tolerance();

    private Solution solve(Quadrilateral boundary) {
        return Soapfilm.solver(settings()).solve(boundary);
    }

    @ParameterizedTest
    @ValueSource(strings = {"r1-d1", "r2-d1", "r1-d2", "r3-d1", "r1-d3", "r3-d2", "r2-d3"})
    void solvesTableOneWithinItsEstimate(String size) {
        ReferenceAreas.Row row = ReferenceAreas.named("ruled2-" + size);
        Solution solution = solve(row.boundary());
        assertThat(solution.converged()).isTrue();
        assertThat(solution.area()).isCloseTo(row.minimalArea(), within(tolerance() * row.minimalArea()));
        assertThat(solution.area())
                .isCloseTo(row.minimalArea(), within(solution.errorEstimate() + 1e-14 * row.minimalArea()));
    }

    @Test
    void areaIgnoresPlacementAndNumberingAndScalesWithTheSquareOfSize() {
        Random random = new Random(7);
        for (int i = 0; i < 6; i++) {
            Quadrilateral q = RandomBoundaries.map(
                    Family.RULED2.boundary(1, 1),
                    p -> p.plus(0.15, RandomBoundaries.CUBE.next(random).p1()));
            Solution solution = solve(q);
            double area = solution.area();
            assertThat(solution.converged()).isTrue();
            assertThat(area).isLessThanOrEqualTo(new BilinearPatch(q).area().value() + solution.errorEstimate());
            Quadrilateral moved =
                    RandomBoundaries.map(RandomBoundaries.turned(q, random), p -> p.plus(new Vec3(5, -3, 8)));
            for (Quadrilateral same : List.of(
                    moved,
                    new Quadrilateral(q.p2(), q.p3(), q.p4(), q.p1()),
                    new Quadrilateral(q.p4(), q.p3(), q.p2(), q.p1()))) {
                assertThat(solve(same).area()).isCloseTo(area, within(1e-12 * area));
            }
            double size = Math.pow(10, -6 + 2.4 * i);
            assertThat(solve(RandomBoundaries.map(q, p -> p.times(size))).area() / (size * size))
                    .isCloseTo(area, within(1e-12 * area));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "convex, 0 0 2 0 1.5 1 0 1.4, 2.05",
        "concave, 0 0 2 -1 0.8 0 2 1, 0.8",
        "concave at the other diagonal, 2 1 0 0 2 -1 0.8 0, 0.8",
        "crossed, 0 0 1 1 1 0 0 1, 0.5",
        "crossed unevenly, 0 0 3 3 3 0 0 1, 3.75",
        "crossed at the other wires, 0 1 0 0 3 3 3 0, 3.75",
        "triangle, 0 0 0 0 2 0 0 3, 3",
        "corner on a wire, 0 0 1 0 2 0 0 3, 3",
        "opposite corners coincident, 0 0 1 0 0 0 0 1, 0"
    })
    void planarBoundariesGetTheirFlatAnswer(String kind, String outline, double expected) {
        double[] p = Arrays.stream(outline.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Quadrilateral flat = Quadrilateral.of(p[0], p[1], 0, p[2], p[3], 0, p[4], p[5], 0, p[6], p[7], 0);
        Quadrilateral boundary = RandomBoundaries.turned(flat, new Random(3));
        Solution solution = solve(boundary);
        assertThat(solution.converged()).as(kind).isTrue();
        assertThat(solution.area()).isCloseTo(expected, within(1e-13));
        assertThat(solution.surface()
                        .at(-0.4, 1)
                        .position()
                        .distanceTo(boundary.p4().towards(boundary.p3(), 0.3)))
                .isLessThan(1e-14);
        assertThat(AreaRule.TRIANGLE_SUM.apply(solution.surface(), 200)).isCloseTo(expected, within(0.02));
        Solution lifted = solve(flat.withCorner(2, flat.p3().plus(1e-7, Vec3.Z)));
        assertThat(lifted.area()).isCloseTo(expected, within(1e-6));
    }

    @Test
    void collinearCornersAreRefusedInOneSentence() {
        assertThatThrownBy(() -> solve(Quadrilateral.of(0, 0, 0, 0.1, 0.2, 0.3, 0.3, 0.6, 0.9, 0.2, 0.4, 0.6)))
                .isInstanceOf(BadInputException.class)
                .hasMessage("The four corners are collinear, so they span no surface.");
    }

    @Test
    void stopsWhenCancelled() {
        SolveListener cancelled = new Cancelled();
        assertThatThrownBy(() -> Soapfilm.solver(settings()).solve(Family.RULED2.boundary(2, 1), cancelled))
                .isInstanceOf(CancellationException.class);
    }
}
