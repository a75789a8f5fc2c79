package dev.soapfilm.mesh.solid;

import static dev.soapfilm.mesh.solid.SolidChecks.assertSound;
import static dev.soapfilm.mesh.solid.SolidChecks.eulerNumber;
import static dev.soapfilm.mesh.solid.SolidChecks.volume;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.ConnectedComponents;
import dev.soapfilm.mesh.SampleMeshes;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTest {
    private static Model model(TriangleMesh sheet, double thickness, double rods, double fit) {
        return Model.of(sheet, SampleMeshes.boundary(sheet), new Dimensions(thickness, rods, fit), () -> {});
    }

    @Test
    void aRectangleBecomesABox() {
        Model box = model(SampleMeshes.rectangle(), 0.5, 0, 0);
        assertSound(box.mesh());
        assertThat(Bounds.of(box.mesh())).isEqualTo(new Bounds(new Vec3(1, 2, 2.75), new Vec3(3, 3, 3.25)));
        assertThat(volume(box.mesh())).isCloseTo(1, within(1e-14));
        assertThat(box.mesh().vertices())
                .allMatch(v -> v.normal().z() == Math.signum(v.position().z() - 3));
        assertThat(box.remark()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3})
    void fittingScalesTheFilmButNotItsThickness(double thickness) {
        Model box = model(SampleMeshes.rectangle(), thickness, 0, 80);
        assertThat(Bounds.of(box.mesh())).isEqualTo(new Bounds(Vec3.ZERO, new Vec3(80, 40, thickness)));
        assertThat(box.scale()).isEqualTo(40);
    }

    @Test
    void fittingCountsWhatTheThicknessAdds() {
        // A square of side 5 that slopes by 3 in 4, and is longest along x.
        TriangleMesh slope = SampleMeshes.of(new double[] {0, 0, 0, 4, 0, 3, 4, 1, 3, 0, 1, 0}, 0, 1, 2, 0, 2, 3);
        Model model = model(slope, 10, 0, 86);
        assertThat(model.scale()).isCloseTo(20, within(1e-10));
        assertThat(Bounds.of(model.mesh()).size().distanceTo(new Vec3(86, 20, 68)))
                .isLessThan(1e-10);
    }

    @Test
    void aTubeBecomesARing() {
        TriangleMesh ring = model(SampleMeshes.catenoid(24), 0.05, 0, 0).mesh();
        assertSound(ring);
        assertThat(eulerNumber(ring)).isZero();
        assertThat(volume(ring)).isCloseTo(0.05 * Math.PI * (2 + Math.sinh(2)), withinPercentage(2));
    }

    @Test
    void threeFilmsBecomeOneSolidAtTheRightDistance() {
        Model model = model(SampleMeshes.threeFilms(), 0.3, 0, 0);
        assertSound(model.mesh());
        assertThat(eulerNumber(model.mesh())).isEqualTo(2);
        assertThat(model.remark()).contains("rim is round");
        List<Double> errors = new ArrayList<>();
        for (Vertex vertex : model.mesh().vertices()) {
            Vec3 p = vertex.position();
            Vec3 away = Stream.of(2, 4, 6)
                    .map(k -> SampleMeshes.threeFilms().position(k))
                    .map(arm -> p.minus(arm.times(clamped(arm.dot(p))).plus(clamped(p.z()), Vec3.Z)))
                    .min(Comparator.comparingDouble(Vec3::length))
                    .orElseThrow();
            errors.add(Math.abs(away.length() - 0.15));
            assertThat(vertex.normal().distanceTo(away.unit())).isLessThan(1e-9);
        }
        // Cubes are 0.15 wide. Vertices on their edges are off by at most the clearance; rare inner ones by more.
        assertThat(errors)
                .allMatch(error -> error < 0.15 / 4)
                .filteredOn(error -> error > 0.021 * 0.15)
                .hasSizeLessThan(errors.size() / 100);
    }

    private static double clamped(double value) {
        return Math.max(0, Math.min(1, value));
    }

    @Test
    void rodsJoinTheFilmAndCountInTheFit() {
        Model model = model(SampleMeshes.rectangle(), 3, 8, 48);
        assertSound(model.mesh());
        assertThat(eulerNumber(model.mesh())).isEqualTo(2);
        assertThat(model.remark()).isEmpty();
        assertThat(model.scale()).isCloseTo(20, withinPercentage(0.5));
        Vec3 size = Bounds.of(model.mesh()).size();
        assertThat(size.x()).isCloseTo(48, within(1e-12));
        assertThat(size.distanceTo(new Vec3(48, 28, 8))).isLessThan(0.3);
        // Slice by slice: a 40 × 20 rectangle grown by the rod's half width w, less one shrunk by w above the film.
        double expected = IntStream.range(0, 400)
                .mapToDouble(k -> (k + 0.5) / 100)
                .map(z -> {
                    double w = Math.sqrt(16 - z * z);
                    return 0.02 * (800 + 120 * w + Math.PI * w * w - (z > 1.5 ? (40 - 2 * w) * (20 - 2 * w) : 0));
                })
                .sum();
        assertThat(volume(model.mesh())).isCloseTo(expected, withinPercentage(2));
        assertThat(model.mesh().vertices())
                .filteredOn(v -> v.position().distanceTo(new Vec3(12, 18, 5.5)) < 1.5)
                .isNotEmpty()
                .allMatch(v -> v.sample() == 3
                        && v.normal().z() > 0.999
                        && Math.abs(v.position().z() - 5.5) < 0.15);
    }

    @Test
    void separateFilmsStaySeparateAndASealedHollowIsFilled() {
        TriangleMesh two = ConnectedComponents.together(
                List.of(SampleMeshes.rectangle(), SampleMeshes.rectangle().moved(p -> p.plus(2, Vec3.Z))));
        assertThat(eulerNumber(model(two, 0.5, 0.6, 0).mesh())).isEqualTo(4);
        TriangleMesh shell = SampleMeshes.of(
                new double[] {0, 0, 0, 4, 0, 0, 0, 4, 0, 0, 0, 4, 0.3, 0.3, 0.3},
                0,
                2,
                1,
                0,
                1,
                3,
                0,
                3,
                2,
                1,
                2,
                3,
                0,
                1,
                4);
        assertThat(eulerNumber(model(shell, 0.7, 0, 0).mesh())).isEqualTo(2);
    }

    @Test
    void aRefusalNamesThicknessesThatWork() {
        // Two tilted sheets 0.000305 apart: layers touch above that, and a level set would be far too fine.
        TriangleMesh two = ConnectedComponents.together(List.of(
                SampleMeshes.rectangle(), SampleMeshes.rectangle().moved(p -> p.plus(new Vec3(0.1, 0.1, 3.05e-4)))));
        assertThatThrownBy(() -> model(two, 0.001, 0, 0))
                .isInstanceOf(BadInputException.class)
                .hasMessage(
                        "A sound solid of thickness 0.001 would need over 2000000 triangles here. "
                                + "Below that, the largest thickness that works is 0.0003. Any thickness from 0.0037 up works.");
        assertSound(model(two, 0.0003, 0, 0).mesh());
        assertThatThrownBy(() -> model(SampleMeshes.threeFilms(), 0.01, 0, 100))
                .hasMessageContaining("0.01 mm")
                .hasMessageNotContaining("largest");
    }

    @ParameterizedTest
    @CsvSource({
        "-1, 0, 0, thickness must be above 0",
        "1, NaN, 0, diameter must be above 0",
        "1, 0, Infinity, fit must be above 0",
        "0, 1, 0, a thickness too",
        "1, 6, 10, 5 mm at most",
        "1e-70, 0, 0, from 1e-66",
        "0, 0, 1e70, to 1e61"
    })
    void impossibleDimensionsAreRefused(double thickness, double rods, double fit, String message) {
        assertThatThrownBy(() -> new Dimensions(thickness, rods, fit))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void whatHasNoAreaOrNoPrecisionIsRefused() {
        assertThatThrownBy(() -> model(new TriangleMesh(List.of(), List.of()), 1, 0, 0))
                .hasMessageContaining("no area");
        assertThatThrownBy(() -> model(SampleMeshes.rectangle().moved(p -> p.plus(1e12, Vec3.X)), 0.3, 0.5, 0))
                .hasMessageContaining("too far");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void bothMethodsCanBeCancelled(double rods) {
        assertThatThrownBy(() -> Model.of(SampleMeshes.rectangle(), List.of(), new Dimensions(0.3, rods, 0), () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "100, 1, 10, 0.5",
        "100, 1, 200, 0.2",
        "100, 1, 2000, 0.125",
        "80, 0.03, 20, 0.025",
        "80, 0.06, 20, 0.04",
        "100, 0.05, 1000000, 0.02"
    })
    void cubesAreSmallerThanTheWallAndAsFineAsIsWorthWhile(
            double shadows, double thickness, int triangles, double spacing) {
        assertThat(new Spacing(shadows, thickness).forSheetOf(triangles)).isCloseTo(spacing, within(1e-12));
    }
}
