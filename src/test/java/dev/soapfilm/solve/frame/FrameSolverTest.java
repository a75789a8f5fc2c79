package dev.soapfilm.solve.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.Soapfilm;
import dev.soapfilm.film.Force;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.solve.CancelAfter;
import dev.soapfilm.solve.triangles.MeshMethod;
import dev.soapfilm.solve.triangles.NetMesh;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.solver.FrameFilm;
import dev.soapfilm.wire.Wireframe;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrameSolverTest {
    private static final double TETRAHEDRAL = Math.toDegrees(Math.acos(-1.0 / 3));
    private static final FrameSolver COARSE = new FrameSolver(MeshMethod.PINKALL_POLTHIER, 16);

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("dev.soapfilm.solve.frame.ReferenceFrames#rows")
    void meetsTheReferenceAreasAndPlateausLaws(ReferenceFrames.Row row) {
        FrameFilm film = Soapfilm.dip(row.frame());
        assertThat(film.converged()).isTrue();
        assertThat(film.remark()).isEmpty();
        assertThat(film.area()).isCloseTo(row.area(), within(1e-6 * row.area()));
        assertThat(film.area()).isCloseTo(row.area(), within(film.errorEstimate() + row.accuracy()));
        assertThat(film.errorEstimate()).isLessThan(2e-5 * row.area());
        FrameFilm.Angles films = film.filmAngles();
        FrameFilm.Angles lines = film.lineAngles();
        assertThat(List.of(films.least(), films.greatest())).allMatch(angle -> Math.abs(angle - 120) < 0.5);
        assertThat(List.of(lines.least(), lines.greatest())).allMatch(angle -> Math.abs(angle - TETRAHEDRAL) < 0.5);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("dev.soapfilm.solve.frame.ReferenceFrames#rows")
    void coarseEstimatesAreHonest(ReferenceFrames.Row row) {
        for (MeshMethod method : MeshMethod.values()) {
            for (int n : new int[] {4, 6, 8, 14}) {
                FrameFilm film = new FrameSolver(method, n).solve(row.frame());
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
        FrameSolution film = FrameSolver.DEFAULT.solve(ReferenceFrames.stretched(kind, 1, height));
        assertThat(film.converged()).isFalse();
        assertThat(film.remark()).contains(remark);
        assertThat(film.surface().mesh(8, () -> {}).triangles().vertices())
                .allMatch(v -> v.position().isFinite() && v.normal().isFinite());
    }

    @Test
    void thePrismsCentralLineHasItsKnownLength() {
        FrameFilm film = COARSE.solve(ReferenceFrames.stretched(Frame.Kind.PRISM, 1, 0.42));
        List<Vec3> line = film.lines().get(6);
        assertThat(film.converged()).isTrue();
        assertThat(film.lines()).hasSize(7);
        assertThat(line.get(0).distanceTo(line.get(line.size() - 1))).isCloseTo(0.42 - 1 / Math.sqrt(6), within(1e-4));
    }

    @Test
    void eachFilmOfTheRegularTetrahedronPullsItsWireTowardsTheCentre() {
        List<Force> pulls =
                COARSE.solve(Frame.regular(Frame.Kind.TETRAHEDRON)).surface().forces();
        assertThat(pulls).hasSize(6);
        for (Force pull : pulls) {
            Vec3 expected = new Vec3(0.5, 0.5, 0.5).minus(pull.at()).unit().times(Math.sqrt(2));
            assertThat(pull.vector().distanceTo(expected)).isLessThan(1e-9);
        }
    }

    @Test
    void filmsAreApartForDrawingAndWeldedForFiles() {
        FrameSolution film = FrameSolver.PREVIEW.solve(Frame.regular(Frame.Kind.CUBE));
        NetMesh apart = film.surface().mesh(18, () -> {});
        NetMesh welded = film.surface().mesh(18, true, () -> {});
        List<Triangle> triangles = apart.triangles().triangles();
        for (int k = 0; k < triangles.size(); k++) {
            Triangle t = triangles.get(k);
            assertThat(apart.filmAtVertex(t.a())).isEqualTo(apart.film(k));
            assertThat(apart.triangles()
                            .vectorArea(t)
                            .unit()
                            .dot(apart.point(t.a()).geometry().normal()))
                    .isGreaterThan(0.98);
            MeshPoint point = new MeshPoint(t, 0.2, 0.3);
            assertThat(apart.position(apart.triangles(), apart.uv(point)).distanceTo(point.position(apart.triangles())))
                    .isLessThan(1e-12);
        }
        assertThat(welded.wires()).hasSize(12);
        assertThat(welded.triangles().boundary()).hasSize(12 * 4);
        assertThat(apart.triangles().boundary()).hasSize((12 + 3 * 12) * 4);
        assertThat(film.films(18)).hasSize(13);
        assertThat(film.films(18).stream().mapToInt(one -> one.indices().size()).sum())
                .isEqualTo(3 * triangles.size());
        assertThat(FrameShapes.wireframe(film.frame()).corners())
                .extracting(Wireframe.Corner::name)
                .containsExactly("A", "B", "C", "D", "E", "F", "G", "H");
    }

    @Test
    void aWarmStartSavesStepsAndFindsTheSameFilms() {
        Frame cube = ReferenceFrames.stretched(Frame.Kind.CUBE, 1, 0.8);
        Frame moved = cube.withCorner(0, new Vec3(0.02, 0, 0));
        FrameSolution cold = FrameSolver.PREVIEW.solve(moved);
        FrameSolution warm = FrameSolver.PREVIEW.solve(moved, FrameSolver.PREVIEW.solve(cube), FilmListener.NONE);
        assertThat(warm.solution().iterations()).isLessThan(cold.solution().iterations());
        assertThat(warm.area()).isCloseTo(cold.area(), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-50, 1e50})
    void sizeDoesNotMatter(double size) {
        Frame prism = Frame.regular(Frame.Kind.PRISM);
        FrameFilm film = COARSE.solve(new Frame(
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
        assertThatThrownBy(() -> cube.withCorner(2, new Vec3(0, Double.NaN, 0))).hasMessageContaining("corner C");
        assertThatThrownBy(() -> COARSE.solve(cube.withCorner(1, Vec3.ZERO))).hasMessageContaining("Corners A and B");
        Frame line = new Frame(
                Frame.Kind.TETRAHEDRON,
                IntStream.range(0, 4).mapToObj(Vec3.X::times).toList());
        assertThatThrownBy(() -> COARSE.solve(line)).hasMessageContaining("one line");
        assertThatThrownBy(() -> new FrameSolver(MeshMethod.DZIUK, 129)).hasMessageContaining("4 to 128");
    }

    @Test
    void canBeCancelled() {
        assertThatThrownBy(() -> COARSE.solve(Frame.regular(Frame.Kind.CUBE), null, new CancelAfter(3)))
                .isInstanceOf(CancellationException.class);
    }
}
