package dev.soapfilm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.Saddle;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.Role;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.Listeners;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.Solvers;
import dev.soapfilm.solver.Cancelled;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.SolveListener;
import dev.soapfilm.text.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every algorithm is reached by its name, reports its steps and stops when asked. */
class SolvingTest {
    @ParameterizedTest
    @EnumSource(names = "EXACT", mode = EnumSource.Mode.EXCLUDE)
    void eachSolvesTheSaddleAndTellsOfItsSteps(Algorithm method) {
        SolverChoice choice = SolverChoice.DEFAULT.withMethod(method).withN(8);
        List<Integer> steps = new ArrayList<>();
        FilmResult solution = Analysis.solve(
                Boundary.DEFAULT, choice, null, Listeners.of((index, residual) -> steps.add(index), () -> false));
        assertThat(solution.area()).isCloseTo(Saddle.MINIMAL_AREA, within(solution.errorEstimate()));
        assertThat(steps).isNotEmpty();
        assertThat(Solvers.traits(Boundary.DEFAULT.network(), choice).describe())
                .contains(method == Algorithm.AUTO ? "newton" : method.key());
        assertThatThrownBy(() -> Analysis.solve(Boundary.DEFAULT, choice, null, Listeners.silent(() -> true)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aWholeAnalysisStopsWhenAsked() {
        SolveListener cancelled = new Cancelled();
        assertThatThrownBy(() -> Analysis.solve(FilmScene.DEFAULT, cancelled))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aPreviewIsNeverFinerThanTheSolveThatItStandsFor() {
        SolverChoice paper = SolverChoice.DEFAULT.withMethod(Algorithm.PAPER);
        assertThat(Solvers.previewN(Boundary.DEFAULT.network(), paper)).isEqualTo(12);
        assertThat(Solvers.previewN(Boundary.DEFAULT.network(), paper.withN(5))).isEqualTo(5);
        assertThat(Solvers.previewN(Preset.PENTAGON.unframed().boundary().network(), SolverChoice.DEFAULT))
                .isEqualTo(8);
    }

    @Test
    void theFilmOnShowIsWhereTheNextSolveStarts() {
        for (Preset preset : List.of(Preset.REGULAR, Preset.PENTAGON, Preset.PRISM)) {
            SolverChoice choice = preset.unframed().solver().withN(8);
            Boundary boundary = preset.unframed().boundary();
            FilmResult first = Analysis.solve(boundary, choice, null, FilmListener.NONE);
            FilmResult again = Analysis.solve(boundary, choice, first, FilmListener.NONE);
            assertThat(again.iterates().get(0).residual())
                    .as(preset.key())
                    .isLessThan(first.iterates().get(0).residual());
        }
    }

    @Test
    void theProbeRoundsByTheFilmsOwnSize() {
        FilmScene scene = FilmScene.DEFAULT
                .withBoundary(Boundary.of(Family.RULED2, 1e12, 1e12))
                .withSolver(SolverChoice.DEFAULT.withN(4));
        Probe probe = Analysis.solve(scene)
                .probe(Role.COMPARISON, Display.DEFAULT.edit(display -> display.probe = new Uv(-0.5, -0.5)))
                .orElseThrow();
        assertThat(probe.meanCurvature().replace("−", ""))
                .isEqualTo(Digits.typeset(1e-12 * Saddle.meanCurvature(0.25, 0.25), 3)
                        .replace("−", ""));
        assertThat(probe.gaussianCurvature())
                .isEqualTo(Digits.typeset(1e-24 * Saddle.gaussianCurvature(0.25, 0.25), 3));
    }
}
