package dev.soapfilm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.soapfilm.film.ChartedMesh;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Force;
import dev.soapfilm.film.Uv;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.NearestPoint;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Role;
import dev.soapfilm.scene.part.CornerPart;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.quad.QuadSurface;
import dev.soapfilm.solver.FilmListener;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The places and distances that are read off a film. */
class MeasuresTest {
    private static final QuadSurface PARALLELOGRAM = new QuadSurface(
            new BilinearPatch(new Quadrilateral(Vec3.ZERO, new Vec3(4, 0, 0), new Vec3(5, 2, 0), new Vec3(1, 2, 0))),
            List.of());

    @Test
    void theLargestGapOnAPentagonIsThatOfADenseSearch() {
        Boundary pentagon = Boundary.of(CornerPart.of(List.of(
                Vec3.ZERO,
                new Vec3(1, 0, 0.5),
                new Vec3(1.4, 1, -0.1),
                new Vec3(0.5, 1.7, 0.6),
                new Vec3(-0.4, 0.9, 0.3))));
        FilmSurface film = Analysis.solve(pentagon, SolverChoice.DEFAULT.withN(12), null, FilmListener.NONE)
                .film();
        FilmMesh dense = film.mesh(240, () -> {});
        double largest = IntStream.range(0, dense.triangles().vertices().size())
                .mapToDouble(vertex -> Math.abs(dense.point(vertex).distance()))
                .max()
                .orElseThrow();
        assertThat(film.largestGap(GapMeasure.DISTANCE)).isCloseTo(largest, withinPercentage(0.01));
    }

    @Test
    void theNearestPointOfAFlatFilmIsStraightBelow() {
        TriangleMesh mesh = PARALLELOGRAM.mesh(8, () -> {}).triangles();
        NearestPoint nearest = new NearestPoint(mesh);
        for (Vec3 point : List.of(new Vec3(1.3, 0.4, 0.01), new Vec3(4.1, 1.77, -0.02), new Vec3(2.2, 1.1, 30))) {
            assertThat(nearest.to(point).position(mesh).distanceTo(point.with(2, 0)))
                    .isLessThan(1e-12);
        }
    }

    @Test
    void aPullIsDrawnFromTheMiddleOfItsWire() {
        assertThat(PARALLELOGRAM.forces())
                .extracting(Force::at)
                .containsExactly(new Vec3(2, 0, 0), new Vec3(4.5, 1, 0), new Vec3(3, 2, 0), new Vec3(0.5, 1, 0));
    }

    @Test
    void aProbeIsPinnedWhereTheMeshWasClicked() {
        ChartedMesh mesh = PARALLELOGRAM.mesh(8, () -> {});
        MeshPoint clicked = new MeshPoint(mesh.triangles().triangles().get(37), 0.2, 0.3);
        Vec3 pinned = mesh.position(mesh.triangles(), mesh.uv(clicked));
        assertThat(pinned.distanceTo(clicked.position(mesh.triangles()))).isLessThan(1e-12);
    }

    @Test
    void aMeshThatKnowsItsErrorKeepsItsOtherValues() {
        Analysis analysis = Analysis.solve(FilmScene.DEFAULT.withSolver(SolverChoice.DEFAULT.withN(8)));
        FilmMesh film = analysis.mesh(Role.FILM, Display.DEFAULT, 8, () -> {});
        FilmPoint own = film.point(22);
        FilmPoint measured = new MeasuredMesh(film, vertex -> film.point(vertex).geometry()).point(22);
        assertThat(own.distance()).isNotZero();
        assertThat(measured.error()).isZero();
        assertThat(List.of(measured.geometry(), measured.offset(), measured.distance(), measured.height()))
                .isEqualTo(List.of(own.geometry(), own.offset(), own.distance(), own.height()));
    }

    @Test
    void halfAMorphHasHalfTheHeightAboveTheSaddle() {
        Analysis analysis = Analysis.solve(FilmScene.DEFAULT.withSolver(SolverChoice.DEFAULT.withN(8)));
        Uv spot = new Uv(-0.5, 0.5);
        double whole = analysis.surface(Role.FILM, Display.DEFAULT)
                .charted()
                .orElseThrow()
                .point(spot)
                .height();
        Display half = Display.DEFAULT.edit(display -> display.morph = 0.5);
        assertThat(Math.abs(whole)).isGreaterThan(0.005);
        assertThat(analysis.surface(Role.FILM, half)
                        .charted()
                        .orElseThrow()
                        .point(spot)
                        .height())
                .isCloseTo(whole / 2, withinPercentage(1e-8));
    }
}
