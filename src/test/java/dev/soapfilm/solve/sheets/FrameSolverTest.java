package dev.soapfilm.solve.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.soapfilm.Soapfilm;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Force;
import dev.soapfilm.film.PlateauAngle;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.solve.CancelAfter;
import dev.soapfilm.solve.mesh.StepRule;
import dev.soapfilm.solver.Film;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.FrameFilm;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrameSolverTest {
    private static final double TETRAHEDRAL = Math.toDegrees(Math.acos(-1.0 / 3));

    private static FilmResult solve(Frame frame, int n) {
        return new MeshSolver(StepRule.PINKALL_POLTHIER, n).solve(Network.of(frame), null, FilmListener.NONE);
    }

    private static FrameFilm dip(Frame frame) {
        return Soapfilm.dip(frame, 16, FilmListener.NONE);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("dev.soapfilm.solve.sheets.ReferenceFrames#rows")
    void meetsTheReferenceAreasAndPlateausLaws(ReferenceFrames.Row row) {
        FrameFilm film = Soapfilm.dip(row.frame());
        assertThat(film.converged()).isTrue();
        assertThat(film.remark()).isEmpty();
        assertThat(film.area()).isCloseTo(row.area(), within(1e-6 * row.area()));
        assertThat(film.area()).isCloseTo(row.area(), within(film.errorEstimate() + row.accuracy()));
        assertThat(film.errorEstimate()).isLessThan(2e-5 * row.area());
        FrameFilm.Angles films = film.filmAngles();
        FrameFilm.Angles lines = film.lineAngles();
        assertThat(List.of(films.least(), films.greatest())).allMatch(angle -> Math.abs(angle - 120) < 0.21);
        assertThat(List.of(lines.least(), lines.greatest())).allMatch(angle -> Math.abs(angle - TETRAHEDRAL) < 0.21);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("dev.soapfilm.solve.sheets.ReferenceFrames#rows")
    void coarseEstimatesAreHonest(ReferenceFrames.Row row) {
        for (StepRule method : List.of(StepRule.PINKALL_POLTHIER, StepRule.DZIUK)) {
            for (int n : new int[] {4, 14}) {
                FilmResult film = new MeshSolver(method, n).solve(Network.of(row.frame()), null, FilmListener.NONE);
                assertThat(film.area())
                        .as("%s %d", method, n)
                        .isCloseTo(row.area(), within(film.errorEstimate() + row.accuracy()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "PRISM, 0.4, The central line shrinks to nothing",
        "TETRAHEDRON, 0, shrinks to nothing",
        "TETRAHEDRON, 0.4, shrinks to nothing",
        "CUBE, 1.3, A side of the central film shrinks to nothing"
    })
    void saysWhatShrinksToNothing(Frame.Kind kind, double height, String remark) {
        FilmResult film = solve(ReferenceFrames.stretched(kind, 1, height), 32);
        assertThat(film.converged()).isFalse();
        assertThat(film.remark()).contains(remark);
        assertThat(film.film().mesh(8, () -> {}).triangles().vertices())
                .allMatch(v -> v.position().isFinite() && v.normal().isFinite());
    }

    @Test
    void thePrismsCentralLineHasItsKnownLength() {
        FrameFilm film = dip(ReferenceFrames.stretched(Frame.Kind.PRISM, 1, 0.42));
        List<Vec3> line = film.lines().get(6);
        assertThat(film.converged()).isTrue();
        assertThat(film.lines()).hasSize(7);
        assertThat(line.get(0).distanceTo(line.get(line.size() - 1))).isCloseTo(0.42 - 1 / Math.sqrt(6), within(1e-4));
    }

    @Test
    void eachFilmOfTheRegularTetrahedronPullsItsWireTowardsTheCentre() {
        List<Force> pulls =
                solve(Frame.regular(Frame.Kind.TETRAHEDRON), 16).film().forces();
        assertThat(pulls).hasSize(6);
        for (Force pull : pulls) {
            Vec3 expected = new Vec3(0.5, 0.5, 0.5).minus(pull.at()).unit().times(Math.sqrt(2));
            assertThat(pull.vector().distanceTo(expected)).isLessThan(1e-9);
        }
    }

    @Test
    void filmsAreApartForDrawingAndWeldedForFiles() {
        Frame cube = Frame.regular(Frame.Kind.CUBE);
        FilmSurface film = solve(cube, 8).film();
        FilmMesh apart = film.mesh(22, () -> {});
        FilmMesh welded = film.weldedMesh(22, () -> {});
        IntUnaryOperator sheetAt = apart.junctions().orElseThrow().sheetAt();
        for (Triangle t : apart.triangles().triangles()) {
            assertThat(sheetAt.applyAsInt(t.a())).isEqualTo(sheetAt.applyAsInt(t.b()));
            assertThat(apart.triangles()
                            .vectorArea(t)
                            .unit()
                            .dot(apart.point(t.a()).geometry().normal()))
                    .isGreaterThan(0.98);
        }
        int segments = welded.wires().get(0).size() - 1;
        assertThat(welded.wires()).hasSize(12);
        assertThat(welded.triangles().boundary()).hasSize(12 * segments);
        assertThat(apart.triangles().boundary()).hasSize((12 + 3 * 12) * segments);

        List<Film.Triangles> films = Soapfilm.dip(cube, 8, FilmListener.NONE).films(22);
        assertThat(films).hasSize(13);
        assertThat(films.get(12).points()).allMatch(point -> Math.abs(point.z() - 0.5) < 1e-6);
    }

    /** The regular cube's central film is the thirteenth, so it has the first cell of the last row. */
    @Test
    void theUAndVOfAReleasedSceneNameAPointInSpace() {
        Network cube = Network.of(Frame.regular(Frame.Kind.CUBE));
        assertThat(StartingMeshes.pointOnFrame(cube, new Uv(-0.75, 0.75))
                        .orElseThrow()
                        .distanceTo(new Vec3(0.5, 0.5, 0.5)))
                .isLessThan(1e-4);
        assertThat(StartingMeshes.pointOnFrame(cube, new Uv(-0.75, -1))
                        .orElseThrow()
                        .distanceTo(new Vec3(0.5, 0, 0)))
                .isLessThan(1e-9);
    }

    @Test
    void aBoxKeepsItsCentralFilmUntilItIsThreePercentTooTall() {
        assertThat(dip(ReferenceFrames.stretched(Frame.Kind.CUBE, 1, 1.028)).converged())
                .isTrue();
        assertThat(dip(ReferenceFrames.stretched(Frame.Kind.CUBE, 1, 1.05)).converged())
                .isFalse();
    }

    /** Meshes of 164,000 triangles reach 1.0346214, and their areas are still falling. */
    @Test
    @Tag("slow")
    void theEstimateOfAFlatBoxCoversWhatFinerMeshesReach() {
        FilmResult box = solve(ReferenceFrames.stretched(Frame.Kind.CUBE, 1, 0.01), 32);
        assertThat(box.area() - box.errorEstimate()).isLessThan(1.0346214 - 8e-7);
        assertThat(box.area()).isLessThan(1.0346214);
        assertThat(box.film().angles().stream().filter(angle -> !angle.betweenLines()))
                .isNotEmpty()
                .allMatch(angle -> Math.abs(angle.degrees() - 120) < 1);
        assertThat(box.film().angles().stream().filter(PlateauAngle::betweenLines))
                .hasSize(4 * 6)
                .allMatch(angle -> Math.abs(angle.degrees() - TETRAHEDRAL) < 0.5);
    }

    @Test
    void theMorphStartsFromRuledFilmsAndTheListenerHearsEveryStep() {
        List<Integer> heard = new ArrayList<>();
        FilmResult cube = new MeshSolver(StepRule.DZIUK, 8)
                .solve(Network.of(Frame.regular(Frame.Kind.CUBE)), null, (index, residual) -> heard.add(index));
        assertThat(heard)
                .isEqualTo(
                        cube.iterates().stream().map(FilmResult.Iterate::index).toList());
        double gain = cube.film().morph(0).area().value() - cube.film().area().value();
        assertThat(gain).isBetween(1e-3, 1e-2);
        // Area is stationary on the film, so half the way gains three quarters.
        assertThat(cube.film().morph(0.5).area().value() - cube.film().area().value())
                .isCloseTo(gain / 4, withinPercentage(10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-50, 1e50})
    void sizeDoesNotMatter(double size) {
        Frame prism = Frame.regular(Frame.Kind.PRISM);
        FrameFilm film = dip(new Frame(
                prism.kind(), prism.corners().stream().map(p -> p.times(size)).toList()));
        assertThat(film.area() / (size * size)).isCloseTo(Math.sqrt(3) + Math.sqrt(0.5), within(1e-9));
    }

    @Test
    void refusesWhatIsNoFrame() {
        Frame cube = Frame.regular(Frame.Kind.CUBE);
        assertThat(cube).isEqualTo(new Frame(Frame.Kind.CUBE, new ArrayList<>(cube.corners())));
        assertThatThrownBy(() -> new Frame(Frame.Kind.PRISM, cube.corners()))
                .isInstanceOf(BadInputException.class)
                .hasMessage("A prism has 6 corners, not 8.");
        assertThatThrownBy(() -> cube.withCorner(2, new Vec3(0, Double.NaN, 0))).hasMessageContaining("Corner C");
        assertThatThrownBy(() -> dip(cube.withCorner(1, Vec3.ZERO))).hasMessageContaining("Corners A and B");
        Frame line = new Frame(
                Frame.Kind.TETRAHEDRON,
                IntStream.range(0, 4).mapToObj(Vec3.X::times).toList());
        assertThatThrownBy(() -> dip(line)).hasMessageContaining("one line");
        assertThatThrownBy(() -> new MeshSolver(StepRule.DZIUK, 129)).hasMessageContaining("4 to 128");
    }

    @Test
    void canBeCancelled() {
        assertThatThrownBy(() -> Soapfilm.dip(Frame.regular(Frame.Kind.CUBE), 16, new CancelAfter(3)))
                .isInstanceOf(CancellationException.class);
    }
}
