package dev.soapfilm.solve.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Junctions;
import dev.soapfilm.film.Topology;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeshFilmsTest {
    private static double area(TriangleMesh mesh) {
        return mesh.triangles().stream()
                .mapToDouble(t -> mesh.vectorArea(t).length())
                .sum();
    }

    private static void assertFacesItsNormals(TriangleMesh mesh, double cosine) {
        assertThat(mesh.triangles()).allMatch(t -> IntStream.range(0, 3)
                .allMatch(k -> mesh.vectorArea(t)
                                .unit()
                                .dot(mesh.vertices().get(t.corner(k)).normal())
                        > cosine));
    }

    @ParameterizedTest
    @ValueSource(ints = {24, 64})
    void aOneSidedSheetIsCutWhereItsNormalsAreOpposite(int resolution) {
        FilmSurface film = Bases.moebius().refined(24).film();
        FilmMesh mesh = film.mesh(resolution, () -> {});
        assertThat(film.topology()).isEqualTo(new Topology(1, 0, 0, false));
        assertThat(mesh.triangles().triangles().size()).isCloseTo(2 * resolution * resolution, withinPercentage(20));
        assertThat(area(mesh.triangles())).isCloseTo(Bases.MOEBIUS_AREA, within(5.0 / resolution / resolution));
        assertFacesItsNormals(mesh.triangles(), 0.99);

        List<Vertex> apart = mesh.triangles().vertices();
        TriangleMesh welded = film.weldedMesh(resolution, () -> {}).triangles();
        assertThat(apart.size()).isGreaterThan(welded.vertices().size());
        for (Vertex twin : apart) {
            apart.stream()
                    .limit(twin.sample())
                    .filter(other -> other.position().distanceTo(twin.position()) < 1e-12)
                    .forEach(other -> assertThat(
                                    other.normal().plus(twin.normal()).length())
                            .isLessThan(1e-9));
        }
        List<Integer> wire = mesh.wires().get(0);
        assertThat(welded.boundary()).hasSize(wire.size() - 1);
        assertThat(wire.get(wire.size() - 1)).isEqualTo(wire.get(0));
        assertThat(apart)
                .allMatch(v -> Math.abs(mesh.point(v.sample()).geometry().meanCurvature()) < 0.01);
    }

    @Test
    void eachWallOfADoubleBubbleHasItsOwnConstantMeanCurvature() {
        FilmResult result = Bases.doubleBubble().refined(32);
        FilmMesh mesh = result.film().mesh(50, () -> {});
        Junctions junctions = mesh.junctions().orElseThrow();
        assertThat(result.remark()).isEmpty();
        assertThat(result.film().topology()).isEqualTo(new Topology(3, 1, 0, true));
        assertFacesItsNormals(mesh.triangles(), 0.99);
        for (Vertex vertex : mesh.triangles().vertices()) {
            int sheet = junctions.sheetAt().applyAsInt(vertex.sample());
            SurfacePoint point = mesh.point(vertex.sample()).geometry();
            assertThat(junctions.isBubbleWall().test(sheet)).isTrue();
            assertThat(point.meanCurvature()).isCloseTo(sheet == 0 ? 0 : -1, within(0.005));
            assertThat(point.gaussianCurvature()).isCloseTo(sheet == 0 ? 0 : 1, within(0.02));
        }
        assertThat(result.film().angles()).isNotEmpty().allSatisfy(angle -> {
            assertThat(angle.degrees()).isCloseTo(120, within(0.3));
            assertThat(angle.at().with(2, 0).length()).isCloseTo(Math.sqrt(0.75), within(0.01));
        });
        // The flat wall leaves the line towards the axis.
        assertThat(result.film().angles())
                .anyMatch(angle -> angle.first().dot(angle.at().unit()) < -0.999);
        FilmSurface step = result.iterates().get(result.iterations() - 1).surface();
        assertThat(step.bubbles()).hasSize(2).allMatch(bubble -> Math.abs(bubble.pressure() - 2) < 0.01);
    }

    @Test
    void aCoarseMeshIsShownRounded() {
        FilmMesh mesh = Bases.doubleBubble().preview().film().mesh(64, () -> {});
        assertFacesItsNormals(mesh.triangles(), 0.9);
        List<Integer> line = mesh.junctions().orElseThrow().tripleLines().get(0);
        // The middle of a side of the octagon would be 0.066 inside the circle.
        assertThat(line).allMatch(k -> Math.abs(mesh.triangles().position(k).length() - Math.sqrt(0.75)) < 0.03);
    }

    @Test
    void aPointOfAnyTriangleIsFoundFromAnyOfItsCorners() {
        FilmMesh mesh = Bases.doubleBubble().refined(16).film().mesh(30, () -> {});
        for (Triangle triangle : mesh.triangles().triangles()) {
            MeshPoint point = new MeshPoint(triangle.from(triangle.a()), 0.1, 0.6);
            MeshPoint swapped = new MeshPoint(point.triangle(), point.third(), point.second());
            assertThat(mesh.point(point).geometry().position().distanceTo(point.position(mesh.triangles())))
                    .isLessThan(swapped.position(mesh.triangles()).distanceTo(point.position(mesh.triangles())) / 3);
        }
    }

    @Test
    void bareWiresAreAmongTheWires() {
        Bases popped = Bases.poppedTetrahedron();
        FilmResult result = popped.refined(16);
        FilmMesh mesh = result.film().mesh(12, () -> {});
        assertThat(result.area()).isCloseTo(1.2792616, within(1e-5));
        assertThat(mesh.wires()).hasSize(6);
        for (int edge = 0; edge < 6; edge++) {
            List<Integer> wire = mesh.wires().get(edge);
            for (int k = 0; k < wire.size(); k++) {
                Vec3 expected = popped.network().edges().get(edge).at(k / (wire.size() - 1.0));
                assertThat(mesh.triangles().position(wire.get(k)).distanceTo(expected))
                        .isLessThan(1e-12);
            }
        }
        assertThat(mesh.grid(mesh.triangles())).hasSize((3 * 4 * 16 * 16 + 4 * 16) / 2);
    }

    @Test
    void aWireWithNoFilmIsNoError() {
        Bases bare = new Bases(Bases.moebius().network(), BaseMesh.EMPTY);
        for (FilmResult result : List.of(bare.refined(32), bare.preview())) {
            FilmMesh mesh = result.film().mesh(64, () -> {});
            assertThat(result.converged()).isTrue();
            assertThat(result.area()).isZero();
            assertThat(result.film().angles()).isEmpty();
            assertThat(result.film().forces()).allMatch(force -> force.vector().length() == 0);
            assertThat(mesh.triangles().triangles()).isEmpty();
            assertThat(mesh.grid(mesh.triangles())).isEmpty();
            assertThat(mesh.wires().get(0).stream().map(mesh.triangles()::position))
                    .containsExactlyElementsOf(bare.network().polylines().get(0));
        }
    }
}
