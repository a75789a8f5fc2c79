package dev.soapfilm.film.conjugate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.Soapfilm;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.ConnectedComponents;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.SampleMeshes;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.solve.exact.ExactSolver;
import dev.soapfilm.solve.quad.QuadMesh;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.SolverSettings;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssociateFamilyTest {
    private static final int CELLS = 16;

    private static FilmMesh bent(Surface surface, int resolution, double degrees) {
        return AssociateFamily.of(new QuadMesh(surface, resolution, () -> {}), () -> {})
                .at(degrees);
    }

    /** Each cell's area is half the cross product of its diagonals. That errs in even powers of the step, which Romberg's rule removes. */
    private static double area(FilmMesh film, int resolution) {
        double[] areas = new double[5];
        for (int level = 0; level < areas.length; level++) {
            int step = 1 << level;
            int row = step * (resolution + 1);
            for (int i = 0; i < resolution; i += step) {
                for (int j = 0; j < resolution; j += step) {
                    int k = i * (resolution + 1) + j;
                    TriangleMesh mesh = film.triangles();
                    areas[level] += mesh.position(k + row + step)
                                    .minus(mesh.position(k))
                                    .cross(mesh.position(k + step).minus(mesh.position(k + row)))
                                    .length()
                            / 2;
                }
            }
        }
        for (int order = 1; order < areas.length; order++) {
            for (int level = 0; level + order < areas.length; level++) {
                areas[level] += (areas[level] - areas[level + 1]) / (Math.pow(4, order) - 1);
            }
        }
        return areas[0];
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"ruled2-r1-d1, NEWTON", "ruled2-r1-d1, EXACT", "schwarz-p, NEWTON"})
    void theAreaStaysTheSame(String name, Method method) {
        Surface surface = Soapfilm.solver(SolverSettings.DEFAULT.withMethod(method))
                .solve(ReferenceAreas.named(name).boundary())
                .surface();
        AssociateFamily family = AssociateFamily.of(new QuadMesh(surface, 96, () -> {}), () -> {});
        for (double degrees : new double[] {0, 20, 38, 90, 135, -60}) {
            assertThat(area(family.at(degrees), 96))
                    .as("at %s°", degrees)
                    .isCloseTo(ReferenceAreas.named(name).minimalArea(), within(1e-9));
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"ruled2-r1-d1", "schwarz-p", "irregular"})
    void eachWireBecomesAPlaneCurveWhoseEndsDifferByItsPull(String name) {
        Quadrilateral boundary = ReferenceAreas.named(name).boundary();
        Surface surface = new ExactSolver().solve(boundary).surface();
        FilmMesh conjugate = bent(surface, 12, 90);
        for (int wire = 0; wire < 4; wire++) {
            List<Vec3> curve = conjugate.wires().get(wire).stream()
                    .map(conjugate.triangles()::position)
                    .toList();
            Vec3 along = boundary.corner(wire + 1).minus(boundary.corner(wire)).unit();
            assertThat(curve.stream()
                            .mapToDouble(
                                    point -> Math.abs(point.minus(curve.get(0)).dot(along)))
                            .max()
                            .orElseThrow())
                    .isLessThan(1e-8);
            assertThat(curve.get(12).minus(curve.get(0)).distanceTo(surface.pull(wire)))
                    .isLessThan(1e-8);
        }
    }

    /** The catenoid r = cosh z, whose vertices' samples are those of {@link SampleMeshes#catenoid}. */
    private record Catenoid(TriangleMesh triangles, List<List<Integer>> wires, double diameter) implements FilmMesh {
        static Catenoid withSecondRingFrom(int start) {
            return new Catenoid(SampleMeshes.catenoid(CELLS), List.of(ring(0, 0), ring(CELLS, start)), 4);
        }

        private static List<Integer> ring(int row, int start) {
            return IntStream.rangeClosed(0, CELLS)
                    .mapToObj(k -> (k + start) % CELLS * (CELLS + 1) + row)
                    .toList();
        }

        @Override
        public FilmPoint point(int vertex) {
            return point(new MeshPoint(new Triangle(vertex, vertex, vertex), 0, 0));
        }

        @Override
        public FilmPoint point(MeshPoint place) {
            Vec3 near = place.position(triangles);
            Vec3 out = near.with(2, 0).unit();
            double radius = Math.cosh(near.z());
            Vec3 normal = out.plus(-Math.sinh(near.z()), Vec3.Z).unit();
            // The meridian bends outwards, towards the normal.
            return new Point(
                    new SurfacePoint(
                            out.times(radius).with(2, near.z()),
                            0,
                            normal,
                            0,
                            -Math.pow(radius, -4),
                            out.times(Math.sinh(near.z())).plus(Vec3.Z).unit()),
                    out,
                    near.z(),
                    2 * near.z(),
                    3 * near.z());
        }

        @Override
        public List<String> coordinateNames() {
            return List.of("z");
        }

        @Override
        public double coordinate(int index, int vertex) {
            return triangles.position(vertex).z();
        }
    }

    private record Point(SurfacePoint geometry, Vec3 offset, double distance, double height, double error)
            implements FilmPoint {}

    /** Made once, since each test only reads it. */
    private static final Catenoid TUBE = Catenoid.withSecondRingFrom(0);

    private static final AssociateFamily CUT = AssociateFamily.of(TUBE, () -> {});

    @Test
    void theCatenoidIsCutAlongAMeridianAndBecomesTheHelicoid() {
        FilmMesh helicoid = CUT.at(90);
        assertThat(helicoid.triangles().vertices()).hasSize((CELLS + 1) * (CELLS + 1));
        assertThat(helicoid.wires()).hasSize(2);
        // The middle of the waist, opposite the cut.
        Vec3 centre = helicoid.triangles().position(CELLS / 2 * (CELLS + 2));
        for (List<Integer> wire : helicoid.wires()) {
            for (int k = 0; k <= CELLS; k++) {
                double angle = 2 * Math.PI * k / CELLS;
                double reach = Math.sinh(helicoid.coordinate(0, wire.get(k)));
                Vec3 expected = new Vec3(reach * Math.sin(angle), -reach * Math.cos(angle), angle - Math.PI);
                assertThat(helicoid.triangles().position(wire.get(k)).distanceTo(centre.plus(expected)))
                        .isLessThan(1e-8);
            }
        }
    }

    @Test
    void aRingThatIsCutInItsMiddleBecomesTwoWires() {
        assertThat(AssociateFamily.of(Catenoid.withSecondRingFrom(4), () -> {})
                        .at(0)
                        .wires())
                .map(List::size)
                .containsExactly(17, 13, 5);
    }

    @Test
    void fieldsRideAlongAndTheCurvatureTurnsByHalfTheAngle() {
        FilmMesh film = CUT.at(60);
        assertThat(film.diameter()).isEqualTo(4);
        assertThat(film.coordinateNames()).containsExactly("z");
        for (int k : new int[] {20, 100, 200}) {
            FilmPoint point = film.point(k);
            FilmPoint was = TUBE.point(k);
            assertThat(point)
                    .extracting(FilmPoint::offset, FilmPoint::distance, FilmPoint::height, FilmPoint::error)
                    .containsExactly(was.offset(), was.distance(), was.height(), was.error());
            assertThat(point.geometry().position().distanceTo(film.triangles().position(k)))
                    .isLessThan(1e-15);
            assertThat(point.geometry())
                    .extracting(SurfacePoint::normal, SurfacePoint::gaussianCurvature)
                    .containsExactly(was.geometry().normal(), was.geometry().gaussianCurvature());
            assertThat(CUT.at(0).triangles().position(k)).isEqualTo(TUBE.triangles.position(k));
        }
        // Weingarten's equation, by a difference across a short step in the middle of a triangle.
        Triangle triangle = film.triangles().triangles().get(77);
        SurfacePoint from = film.point(new MeshPoint(triangle, 0.3, 0.3)).geometry();
        SurfacePoint to = film.point(new MeshPoint(triangle, 0.301, 0.302)).geometry();
        Vec3 step = to.position().minus(from.position());
        Vec3 reflected = from.principalDirection()
                .times(2 * step.dot(from.principalDirection()))
                .minus(step);
        assertThat(to.normal()
                        .minus(from.normal())
                        .plus(from.maxCurvature(), reflected)
                        .length())
                .isLessThan(1e-3 * step.length());
        assertThat(film.point(new MeshPoint(triangle, 0, 1))
                        .geometry()
                        .position()
                        .distanceTo(film.triangles().position(triangle.c())))
                .isLessThan(1e-8);
    }

    @Test
    void framesAndSeparateFilmsAreRefused() {
        for (TriangleMesh mesh : List.of(
                SampleMeshes.threeFilms(),
                ConnectedComponents.together(List.of(SampleMeshes.rectangle(), SampleMeshes.rectangle())))) {
            assertThatThrownBy(() -> AssociateFamily.of(new Catenoid(mesh, List.of(), 1), () -> {}))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("one loop");
        }
        assertThatThrownBy(() -> CUT.at(Double.NaN)).isInstanceOf(BadInputException.class);
    }
}
