package dev.soapfilm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.Drawn;
import dev.soapfilm.film.Pin;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.Role;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.periodic.Crystal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What is shown of whole frames and of crystals, against their closed forms. */
class FrameAnalysisTest {
    /** Six triangles from the edges, of length √2, to the centre. */
    private static final double AREA = 3 / Math.sqrt(2);

    private static final FilmScene TETRAHEDRON =
            Preset.TETRAHEDRON.unframed().withSolver(SolverChoice.DEFAULT.withN(8));

    @Test
    void theTetrahedronsReadingsArePlateausLaws() {
        Outcome outcome = Outcome.of(TETRAHEDRON, Analysis.solve(TETRAHEDRON).solution(), 0, 0);
        Readings readings = new Readings(outcome, Display.DEFAULT);
        assertThat(readings.of(Quantity.FILM_ANGLE)).isEqualTo("120.0°");
        assertThat(readings.of(Quantity.LINE_ANGLE)).isEqualTo("109.5°");
        assertThat(readings.of(Quantity.LARGEST_GAP)).isEqualTo(Readings.NONE);
        assertThat(Double.parseDouble(readings.of(Quantity.MINIMAL_AREA))).isCloseTo(AREA, within(1e-6));
        assertThat(Outcome.of(TETRAHEDRON, outcome.analysis().solution(), 8, 0).angles())
                .isEmpty();
    }

    @Test
    void itIsDrawnWithSixFilmsAndFourLines() {
        ViewData.PanelData panel = Drawn.data(
                        TETRAHEDRON.withDisplay(display -> {
                            display.show(Layer.FORCES, true);
                            display.probe = new Uv(0.1, 0.1);
                        }),
                        4)
                .panels()
                .get(0);
        DrawnFilm film = panel.surface();
        assertThat(panel.title()).startsWith("Soap films on ");
        assertThat(film.tripleLines()).hasSize(4).allSatisfy(line -> assertThat(
                        line.get(0).distanceTo(line.get(line.size() - 1)))
                .isCloseTo(Math.sqrt(3) / 2, within(1e-5)));
        assertThat(IntStream.range(0, film.whole().vertices().size())
                        .map(film.film().junctions().orElseThrow().sheetAt())
                        .distinct())
                .hasSize(6);
        assertThat(film.forces())
                .hasSize(6)
                .allSatisfy(pull -> assertThat(pull.vector().length()).isCloseTo(Math.sqrt(2), within(1e-4)));
        assertThat(film.probe().point().gaussianCurvature()).isCloseTo(0, within(1e-4));
    }

    @Test
    void itsMeshFileHasFilmsThatShareTheirLines() {
        Analysis analysis = Analysis.solve(TETRAHEDRON);
        List<Vertex> welded =
                analysis.weldedMesh(Role.FILM, 4, () -> {}).triangles().vertices();
        List<Vertex> apart = analysis.mesh(Role.FILM, Display.DEFAULT, 4, () -> {})
                .triangles()
                .vertices();
        Vec3 centre = new Vec3(0.5, 0.5, 0.5);
        assertThat(welded)
                .filteredOn(vertex -> vertex.position().distanceTo(centre) < 1e-5)
                .hasSize(1);
        assertThat(apart)
                .filteredOn(vertex -> vertex.position().distanceTo(centre) < 1e-5)
                .hasSize(6);
        assertThat(analysis.surface(Role.FILM, Display.DEFAULT.edit(display -> display.morph = 0.5))
                        .area()
                        .value())
                .isCloseTo(AREA, within(1e-5));
    }

    @Test
    void aCubeOfCellsHasTheirAreaAndIsOutlinedOnItsFaces() {
        FilmScene scene = FilmScene.DEFAULT.withBoundary(Boundary.of(Crystal.SCHWARZ_P, 2));
        Analysis analysis = Analysis.solve(scene);
        assertThat(analysis.solution().area()).isCloseTo(8 * 2.34510, within(1e-4));
        assertThat(analysis.solution().errorEstimate()).isBetween(1e-15, 1e-12);
        ViewData.PanelData panel =
                ViewData.of(analysis, scene.display(), 8, () -> {}).panels().get(0);
        Bounds cube = Bounds.of(scene.boundary().wireframe().points());
        assertThat(panel.title()).contains("Schwarz P");
        assertThat(panel.surface().lines(Layer.RULINGS)).isNotEmpty().allSatisfy(line -> {
            Vec3 off = line.from().minus(cube.centre());
            assertThat(Math.max(Math.abs(off.x()), Math.max(Math.abs(off.y()), Math.abs(off.z()))))
                    .isCloseTo(1, within(1e-9));
        });
        assertThat(analysis.solution().film().charted()).isEmpty();
        Vec3 onFilm = panel.surface().single().position(100);
        assertThat(analysis.probed(Role.FILM, Display.DEFAULT, new Pin.Near(onFilm))
                        .geometry()
                        .position()
                        .distanceTo(onFilm))
                .isLessThan(1e-2);
    }
}
