package dev.soapfilm.solve.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.Soapfilm;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solver.FilmListener;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaperTest {
    private final ReferenceAreas.Row regular = ReferenceAreas.named("ruled2-r1-d1");

    @ParameterizedTest
    @CsvSource({"20, 1.281886740", "30, 1.281277037", "40, 1.281063642"})
    void triangleSumsMatchThePrintedFigures(int n, double printed) {
        assertThat(AreaRule.TRIANGLE_SUM.apply(new BilinearPatch(regular.boundary()), n))
                .isCloseTo(printed, within(1e-9));
    }

    @Test
    void slopeSumIsTheSumOfTheClosedFormElement() {
        double sum = 0;
        for (int i = 1; i <= 30; i++) {
            for (int j = 1; j <= 30; j++) {
                sum += Math.sqrt(1 + Math.pow(1 - i / 15.0, 2) + Math.pow(1 - j / 15.0, 2)) / 900;
            }
        }
        assertThat(AreaRule.SLOPE_SUM.apply(new BilinearPatch(regular.boundary()), 30))
                .isCloseTo(sum, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(ints = {31, 40})
    void quadraticInterpolationIsExactOnTheSaddleAndCloseOnTheFilm(int n) {
        assertThat(AreaRule.QUADRATIC_INTERPOLATION.apply(new BilinearPatch(regular.boundary()), n))
                .isCloseTo(regular.bilinearArea(), within(1e-12));
        assertThat(AreaRule.QUADRATIC_INTERPOLATION.apply(
                        Soapfilm.solve(regular.boundary()).surface(), n))
                .isCloseTo(regular.minimalArea(), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "1, 2", "3, 1", "1, 3", "3, 2", "2, 3", "10, 1", "1, 10"})
    void closedFormsMatchTheReference(int r, int d) {
        for (Family family : Family.values()) {
            ReferenceAreas.Row row = ReferenceAreas.named(family.key() + "-r" + r + "-d" + d);
            RuledSurface ruled = RuledSurface.of(family, r, d);
            assertThat(family.boundary(r, d)).isEqualTo(row.boundary());
            assertThat(ruled.area()).isCloseTo(row.bilinearArea(), within(1e-13 * row.bilinearArea()));
            assertThat(ruled.meanCurvature(0.3, -0.7))
                    .isCloseTo(new BilinearPatch(row.boundary()).at(0.3, -0.7).meanCurvature(), within(1e-13));
        }
    }

    @Test
    void tableMarksTheKnownMisprints() {
        List<TableRow> rows = TableRow.computeAll(SolverChoice.DEFAULT, FilmListener.NONE);
        assertThat(rows)
                .filteredOn(row -> row.minimal().differs())
                .map(row -> row.r() + "," + row.d())
                .containsExactly("1,2", "1,3", "3,2", "2,3");
        assertThat(rows)
                .filteredOn(row -> row.ruled1().differs())
                .map(row -> row.r() + "," + row.d())
                .containsExactly("2,1", "3,1");
        assertThat(rows).noneMatch(row -> row.ruled2().differs());
    }
}
