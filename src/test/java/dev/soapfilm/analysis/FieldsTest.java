package dev.soapfilm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.Drawn;
import dev.soapfilm.RandomBoundaries;
import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.Soapfilm;
import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.Uv;
import dev.soapfilm.film.field.Fields;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.csv.PlotCsv;
import dev.soapfilm.numerics.Grid;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Role;
import dev.soapfilm.solve.exact.ExactSolver;
import dev.soapfilm.solve.quad.BlendedSurface;
import dev.soapfilm.solve.quad.QuadMesh;
import dev.soapfilm.solve.quad.QuadSurface;
import dev.soapfilm.text.Digits;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldsTest {
    @ParameterizedTest
    @CsvSource({"1, 1, 0.014955", "2, 1, 0.007344", "1, 2, 0.041511"})
    void largestHeightDifferenceMatchesTheReference(double r, double d, double expected) {
        assertThat(new QuadSurface(Soapfilm.solve(Family.RULED2.boundary(r, d)).surface(), List.of())
                        .largestGap(GapMeasure.HEIGHT))
                .isCloseTo(expected, within(2e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ruled2-r1-d1", "dart-0.2", "random-29", "nearly-flat-convex"})
    @Tag("slow")
    void distanceIsNeverBeatenByASearchOfThePatch(String name) {
        Quadrilateral boundary = ReferenceAreas.named(name).boundary();
        FilmMesh film = new QuadMesh(Soapfilm.solve(boundary).surface(), 8, () -> {});
        SurfacePoint[] patch = new BilinearPatch(boundary).sample(Grid.evenNodes(400), Grid.evenNodes(400));
        for (int k = 0; k < 81; k++) {
            Vec3 point = film.triangles().position(k);
            double searched = Stream.of(patch)
                    .mapToDouble(other -> other.position().distanceTo(point))
                    .min()
                    .orElseThrow();
            assertThat(Math.abs(Fields.DISTANCE.at(film.point(k))))
                    .isBetween(searched - 0.004, searched * (1 + 1e-6) + 1e-12);
        }
    }

    @Test
    void onAPlanarBoundaryTheSurfacesAreNoDistanceApart() {
        Random random = new Random(8);
        for (int i = 0; i < 60; i++) {
            Quadrilateral flat = RandomBoundaries.turned(
                    RandomBoundaries.map(RandomBoundaries.CUBE.next(random), p -> p.with(2, 0)), random);
            assertThat(new QuadSurface(Soapfilm.solve(flat).surface(), List.of()).largestGap(GapMeasure.DISTANCE))
                    .as("%s", flat)
                    .isLessThan(1e-12);
        }
    }

    @Test
    void aSingularCornerDoesNotSwampTheRange() {
        Analysis analysis = Analysis.solve(FilmScene.DEFAULT.withBoundary(
                Boundary.of(ReferenceAreas.named("obtuse-corner").boundary())));
        Surface film = ((QuadSurface) analysis.solution().film()).surface();
        ColourScale scale = analysis.scale(Fields.GAUSSIAN_CURVATURE, Role.FILM, Display.DEFAULT);
        assertThat(scale.clipped()).isTrue();
        assertThat(scale.low()).isGreaterThan(film.at(1, -1).gaussianCurvature() / 20);
    }

    @Test
    void aMorphHasTheTrueCurvatureAndAreaAtBothEnds() {
        ReferenceAreas.Row row = ReferenceAreas.named("schwarz-p");
        Surface film = new ExactSolver().solve(row.boundary()).surface();
        assertThat(new BlendedSurface(film, 0).area().value()).isCloseTo(row.bilinearArea(), within(1e-12));
        assertThat(new BlendedSurface(film, 1).area().value()).isCloseTo(row.minimalArea(), within(1e-10));
        assertThat(new BlendedSurface(film, 1).at(0.3, 0.6).meanCurvature()).isCloseTo(0, within(1e-12));
        assertThat(new BlendedSurface(film, 1).at(0.3, 0.6).gaussianCurvature())
                .isCloseTo(film.at(0.3, 0.6).gaussianCurvature(), within(1e-11));
    }

    @Test
    void exaggerationMultipliesTheGapAndIsLabelled() {
        Analysis analysis = Analysis.solve(FilmScene.DEFAULT);
        Figure figure = Drawn.figure(FilmScene.DEFAULT.withDisplay(display -> display.exaggeration = 5), 32);
        DrawnFilm surface = figure.panels().get(0).surface();
        Vec3 drawn = surface.single().position(8 * 33 + 8);
        Vec3 real = analysis.solution()
                .film()
                .charted()
                .orElseThrow()
                .point(new Uv(-0.5, -0.5))
                .geometry()
                .position();
        assertThat(drawn.distanceTo(real))
                .isCloseTo(
                        4
                                * Math.abs(surface.film()
                                        .charted()
                                        .orElseThrow()
                                        .point(8 * 33 + 8)
                                        .distance()),
                        within(1e-12));
        assertThat(figure.notes()).containsExactly("Gap exaggerated × 5");
        assertThat(Drawn.figure(FilmScene.DEFAULT, 32).notes()).isEmpty();
    }

    @Test
    void plotsAreWrittenAsTables() {
        Plot plot = new Plot(
                "Title",
                new Plot.Axis("N", true),
                new Plot.Axis("error", true),
                List.of(
                        new Plot.Curve("newton", 0, true, List.of(new Plot.Point(4, 0.5))),
                        new Plot.Curve("", 0, true, List.of(new Plot.Point(1, 2)))));
        assertThat(PlotCsv.of(List.of(plot))).isEqualTo("curve,N,error\nnewton,4.0,0.5\n");
        assertThat(PlotCsv.of(List.of(plot, plot))).isEqualTo("curve,N,value\nnewton,4.0,0.5\nnewton,4.0,0.5\n");
    }

    @ParameterizedTest
    @CsvSource({
        "1.23456789, 2e-5, 1.2346",
        "1234.5678, 0.3, 1235",
        "1.2345678e-9, 1e-13, 1.235e-9",
        "0, 1e-15, 0",
        "1.5, 5e-4, 1.500"
    })
    void digitsStopWhereTheErrorStarts(double value, double error, String expected) {
        assertThat(Digits.trusted(value, error)).isEqualTo(expected);
    }
}
