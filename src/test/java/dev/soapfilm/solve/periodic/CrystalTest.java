package dev.soapfilm.solve.periodic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.io.mesh.MeshSettings;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.ConnectedComponents;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.PointGrid;
import dev.soapfilm.mesh.SampleMeshes;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.mesh.solid.Block;
import dev.soapfilm.mesh.solid.Dimensions;
import dev.soapfilm.mesh.solid.Model;
import dev.soapfilm.mesh.solid.SolidChecks;
import dev.soapfilm.mesh.solid.Soundness;
import dev.soapfilm.wire.Wireframe;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CrystalTest {
    private static double area(TriangleMesh mesh) {
        return mesh.triangles().stream()
                .mapToDouble(t -> mesh.vectorArea(t).length())
                .sum();
    }

    private static List<Vec3> onFace(TriangleMesh mesh, int axis, double face) {
        return mesh.vertices().stream()
                .map(Vertex::position)
                .filter(p -> Math.abs(p.coordinate(axis) - face) < 1e-12)
                .map(p -> p.with(axis, 0))
                .toList();
    }

    /** A surface that only touches an edge of the cube has no triangle there, so sheets are compared away from the edges. */
    private static void assertFacesMatch(TriangleMesh mesh, double side, boolean withEdges) {
        for (int axis = 0; axis < 3; axis++) {
            List<Vec3> low = onFace(mesh, axis, 0);
            List<Vec3> high = onFace(mesh, axis, side);
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            Predicate<Vec3> onEdge =
                    p -> !withEdges && (p.coordinate(next) % side == 0 || p.coordinate(last) % side == 0);
            PointGrid both = new PointGrid(Vec3.ZERO, 1e-8 * side);
            Stream.concat(low.stream(), high.stream()).forEach(both::add);
            assertThat(Stream.concat(low.stream(), high.stream()))
                    .isNotEmpty()
                    .allMatch(onEdge.or(p -> both.near(p).size() == 2));
        }
    }

    /** By Gauss and Bonnet, a cell's total curvature is 2π times its Euler number. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"SCHWARZ_P, 2.34510, -4", "SCHWARZ_D, 3.83778, -16", "GYROID, 3.09144, -8"})
    void theUsualMeshHasTheKnownAreaAndCurvature(Crystal crystal, double area, int euler) {
        FilmMesh film = crystal.mesh(1, Crystal.USUAL_RESOLUTION, () -> {});
        TriangleMesh mesh = film.triangles();
        assertThat(area(mesh)).isCloseTo(area, withinPercentage(0.2));
        double total = mesh.triangles().stream()
                .mapToDouble(t -> mesh.vectorArea(t).length()
                        * film.point(new MeshPoint(t, 1.0 / 3, 1.0 / 3))
                                .geometry()
                                .gaussianCurvature())
                .sum();
        assertThat(total).isCloseTo(2 * Math.PI * euler, withinPercentage(1));
        assertThat(SolidChecks.crossings(mesh)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"SCHWARZ_P, 2.34510, 90, 8", "SCHWARZ_D, 3.83778, 0, 4", "GYROID, 3.09144, 38.014774, 5"})
    void theConstantsAreThePublishedOnes(Crystal crystal, double area, double bend, int resolution) {
        assertThat(crystal.cellArea()).isCloseTo(area, within(5e-6));
        assertThat(crystal.bend()).isCloseTo(bend, within(1e-6));
        assertThat(crystal.resolutionFor(3, 40_000)).isEqualTo(resolution);
    }

    @ParameterizedTest
    @CsvSource({
        "SCHWARZ_P, 2, 3",
        "SCHWARZ_P, 3, 2",
        "SCHWARZ_D, 2, 2",
        "SCHWARZ_D, 1, 3",
        "GYROID, 2, 3",
        "GYROID, 1, 4"
    })
    void aCubeIsOneOrientedSheetWhoseRimIsOnMatchingFaces(Crystal crystal, int cells, int resolution) {
        TriangleMesh mesh = crystal.mesh(cells, resolution, () -> {}).triangles();
        assertThat(Bounds.of(mesh)).isEqualTo(new Bounds(Vec3.ZERO, new Vec3(cells, cells, cells)));
        assertThat(ConnectedComponents.of(mesh)).hasSize(1);
        assertThat(area(mesh))
                .isCloseTo(
                        Math.pow(cells, 3) * crystal.cellArea(), withinPercentage(30.0 / resolution / resolution + 1));
        Adjacency sides = mesh.adjacency();
        assertThat(IntStream.range(0, sides.halfEdges())
                        .allMatch(side -> sides.isOnBoundary(side)
                                || (sides.sibling(sides.sibling(side)) == side
                                        && sides.from(sides.sibling(side)) == sides.to(side))))
                .isTrue();
        assertThat(SampleMeshes.boundary(mesh)).allMatch(edge -> IntStream.range(0, 3)
                .anyMatch(axis -> edge.from().coordinate(axis) % cells == 0
                        && edge.from().coordinate(axis) == edge.to().coordinate(axis)));
        assertThat(mesh.triangles())
                .allMatch(t ->
                        mesh.vectorArea(t).unit().dot(mesh.vertices().get(t.a()).normal()) > 0.5);
        assertFacesMatch(mesh, cells, false);
    }

    /** Along each edge the normal turns as the principal curvatures and directions say, on turned-over copies too. */
    @ParameterizedTest
    @EnumSource(Crystal.class)
    void curvatureAgreesWithTheNormals(Crystal crystal) {
        FilmMesh film = crystal.mesh(1, 4, () -> {});
        double misfit = 0;
        double turning = 0;
        for (Triangle t : film.triangles().triangles()) {
            SurfacePoint a = film.point(t.a()).geometry();
            SurfacePoint b = film.point(t.b()).geometry();
            Vec3 step = b.position().minus(a.position());
            Vec3 turn = b.normal().minus(a.normal());
            turning += turn.length();
            for (SurfacePoint end : List.of(a, b)) {
                Vec3 second = end.normal().cross(end.principalDirection());
                turn = turn.plus(
                        end.maxCurvature() / 2,
                        end.principalDirection()
                                .times(step.dot(end.principalDirection()))
                                .plus(-step.dot(second), second));
            }
            misfit += turn.length();
        }
        assertThat(misfit).isLessThan(0.1 * turning);
    }

    /** Steiner's formula gives the volume between two parallel surfaces: A t + (t³ / 12) ∫K. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"SCHWARZ_P, -4, 2, 0.15", "SCHWARZ_D, -16, 1, 0.08", "GYROID, -8, 1, 0.07"})
    void aSolidIsOneSoundPieceWithMatchingFlatFacesAndItsShare(Crystal crystal, int euler, int cells, double wall) {
        TriangleMesh cell = crystal.mesh(1, 4, () -> {}).triangles();
        Model model = Block.of(cell, cells, new Dimensions(wall * 60 / cells, 0, 60), () -> {});
        assertThat(model.scale()).isCloseTo(60.0 / cells, within(1e-12));
        assertThat(Bounds.of(model.mesh()).high().distanceTo(new Vec3(60, 60, 60)))
                .isLessThan(1e-12);
        assertThat(Soundness.holds(model.mesh(), () -> {})).isTrue();
        assertFacesMatch(model.mesh(), 60, true);
        double share = area(cell) * wall + Math.PI * euler * Math.pow(wall, 3) / 6;
        assertThat(SolidChecks.volume(model.mesh()) / 216_000).isCloseTo(share, withinPercentage(1));
        assertThat(Double.parseDouble(model.remark().replaceAll("The solid fills (.*)% of its cube.", "$1")))
                .isCloseTo(100 * share, withinPercentage(1));
    }

    @Test
    void aPlaneMakesSlabsOfWhichOneIsKept() {
        TriangleMesh plane =
                SampleMeshes.of(new double[] {0, 0, 0.5, 1, 0, 0.5, 1, 1, 0.5, 0, 1, 0.5}, 0, 1, 2, 0, 2, 3);
        Model slab = Block.of(plane, 2, new Dimensions(0.4, 0, 0), () -> {});
        SolidChecks.assertSound(slab.mesh());
        assertThat(SolidChecks.volume(slab.mesh())).isCloseTo(1.6, within(1e-6));
        assertThat(slab.remark()).isEqualTo("The solid fills 20% of its cube.");
        assertThat(slab.mesh().vertices())
                .filteredOn(v -> v.position().x() == 0
                        && v.position().y() > 0.1
                        && v.position().y() < 1.9)
                .isNotEmpty()
                .allMatch(v -> v.normal().x() == -1);
        assertThatThrownBy(() -> Block.of(plane, 2, new Dimensions(1.1, 0, 0), () -> {}))
                .hasMessageContaining("largest that works is 1.");
        assertThatThrownBy(() -> Block.of(plane, 2, new Dimensions(0.01, 0, 20), () -> {}))
                .hasMessageContaining("Any thickness from 0.052 mm up works.");
    }

    @Tag("slow")
    @Test
    void aCoarseGyroidPassesTheIndependentCheck() {
        SolidChecks.assertSound(
                Block.of(Crystal.GYROID.mesh(1, 2, () -> {}).triangles(), 1, new Dimensions(0.15, 0, 0), () -> {})
                        .mesh());
    }

    @Test
    void theCubeIsDrawnByItsTwelveEdges() {
        Wireframe cube = Crystal.wireframe(3);
        assertThat(cube.guides())
                .hasSize(12)
                .doesNotHaveDuplicates()
                .allMatch(edge -> edge.from().distanceTo(edge.to()) == 3);
        assertThat(Tiling.single(cube).corners()).hasSize(8).contains(Vec3.ZERO, new Vec3(3, 3, 3));
        assertThat(new MeshSettings(false, 2, 0.1).describeSize(Tiling.single(cube)))
                .isEqualTo("3 × 3 × 3");
    }
}
