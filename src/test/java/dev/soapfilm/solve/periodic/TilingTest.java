package dev.soapfilm.solve.periodic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.soapfilm.RandomBoundaries;
import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.Soapfilm;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.SampleMeshes;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.solid.Dimensions;
import dev.soapfilm.mesh.solid.Model;
import dev.soapfilm.solve.quad.QuadMesh;
import dev.soapfilm.wire.Wireframe;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TilingTest {
    private static final int RESOLUTION = 6;

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "ruled2-r1-d1, 2",
        "ruled2-r1-d1, 5",
        "schwarz-p, 3",
        "schwarz-p, 6",
        "schwarz-d-90-90-90-60, 5",
        "irregular, 3"
    })
    void copiesAreDistinctAndThickenIntoAClosedSmoothSolid(String name, int depth) {
        Quadrilateral boundary = ReferenceAreas.named(name).boundary();
        Tiling tiling = Tiling.grow(boundary, depth);
        assertThat(tiling.remark().isEmpty()).isEqualTo(!name.equals("irregular"));
        assertThat(tiling.copies())
                .map(copy -> rounded(copy.move(boundary.centre())))
                .doesNotHaveDuplicates();

        FilmMesh film = new QuadMesh(Soapfilm.solve(boundary).surface(), RESOLUTION, () -> {});
        TriangleMesh sheet = tiling.repeat(film.triangles(), film.wires());
        assertThat(sheet.vertices()).map(vertex -> rounded(vertex.position())).doesNotHaveDuplicates();
        for (Triangle triangle : sheet.triangles()) {
            for (int k = 0; k < 3; k++) {
                assertThat(sheet.vectorArea(triangle)
                                .unit()
                                .dot(sheet.vertices().get(triangle.corner(k)).normal()))
                        .isGreaterThan(0.8);
            }
        }
        TriangleMesh solid = Model.of(sheet, List.of(), new Dimensions(0.001, 0, 0), () -> {})
                .mesh();
        assertThat(solid.boundary()).isEmpty();
        double volume = solid.triangles().stream()
                .mapToDouble(t -> solid.vectorArea(t).dot(solid.position(t.a())) / 3)
                .sum();
        assertThat(volume)
                .isCloseTo(
                        0.001
                                * tiling.copies().size()
                                * ReferenceAreas.named(name).minimalArea(),
                        withinPercentage(2));
    }

    @Test
    void theRegularPatchHasFourNeighboursAndTwelveMoreBeyond() {
        assertThat(Tiling.grow(Family.RULED2.boundary(1, 1), 1).copies()).hasSize(5);
        assertThat(Tiling.grow(Family.RULED2.boundary(1, 1), 2).copies()).hasSize(17);
    }

    @Test
    void aRectangleTilesThePlane() {
        assertThat(Tiling.grow(Quadrilateral.of(0, 0, 0, 2, 0, 0, 2, 1, 0, 0, 1, 0), 3)
                        .copies())
                .hasSize(25);
    }

    @Test
    void otherBoundariesStopAtTheFirstRingWithAReason() {
        Tiling uneven = Tiling.grow(Family.RULED2.boundary(2, 1), 4);
        assertThat(uneven.copies()).hasSize(5);
        assertThat(uneven.remark()).contains("71.57°", "run through each other");
        // Four angles of 60° on a tetrahedron that is not regular.
        double x = Math.sqrt(0.35);
        double y = Math.sqrt(1.04);
        double z = Math.sqrt(0.65);
        Tiling sixty = Tiling.grow(Quadrilateral.of(0, 0, 0, x, 0, z, x, y, 0, 0, y, z), 4);
        assertThat(sixty.remark()).contains("crystal");
        assertThat(sixty.copies()).hasSize(5);
    }

    /** The half turns about these wires close up into a cubic crystal, but not one that keeps clear of itself. */
    @Test
    void aCrystalThatMeetsItselfStopsAtTheFirstRing() {
        Tiling cutting = Tiling.grow(Quadrilateral.of(0, 0, 0, 2, 0, 0, 0, 0, -2, 0, -1, -1), 4);
        assertThat(cutting.remark()).contains("cuts through itself");
        assertThat(cutting.copies()).hasSize(5);
        assertThat(Tiling.grow(Quadrilateral.of(0, 0, 0, 1, 0, 0, 0, 0, -1, 0, -1, 0), 4)
                        .remark())
                .contains("meets itself along the wires");
    }

    private static TriangleMesh bilinear(Quadrilateral boundary, Tiling tiling) {
        FilmMesh film = new QuadMesh(new BilinearPatch(boundary), 2, () -> {});
        return tiling.repeat(film.triangles(), film.wires());
    }

    @Test
    void theFirstRingIsTurnedOverAndSewnOn() {
        Quadrilateral boundary = Quadrilateral.of(0, 0, 0, 1, 0, 1, 1, 1, 0, 0, 1, 1);
        Tiling tiling = Tiling.grow(boundary, 1);
        TriangleMesh sheet = bilinear(boundary, tiling);
        assertThat(sheet.vertices()).hasSize(9 + 4 * 6);
        assertThat(sheet.boundary()).hasSize(4 * 6);
        // The half turn about the wire from (0, 0, 0) to (1, 0, 1) is (x, y, z) to (z, -y, x).
        assertThat(sheet.vertices())
                .filteredOn(vertex -> vertex.position().distanceTo(new Vec3(0.5, -0.5, 0.5)) < 1e-12)
                .singleElement()
                .matches(vertex -> vertex.flipped()
                        && vertex.sample() == 4
                        && vertex.normal().distanceTo(new Vec3(-1, 0, 0)) < 1e-12);
        assertThat(sheet.triangles())
                .allMatch(
                        t -> sheet.vectorArea(t).dot(sheet.vertices().get(t.a()).normal()) > 0);
        assertThat(tiling.corners()).hasSize(20);
        assertThat(tiling.wires())
                .hasSize(20)
                .map(wire -> List.of(rounded(wire.from()), rounded(wire.to())))
                .contains(List.of(rounded(new Vec3(1, -1, 0)), rounded(Vec3.ZERO)));
    }

    @Test
    void aSymmetricPatchIsSewnToEveryNeighbour() {
        Quadrilateral boundary = Quadrilateral.of(0, 0, 0, 1, -1, 0, 1, 1, -2, 0, 0, -2);
        TriangleMesh sheet = bilinear(boundary, Tiling.grow(boundary, 4));
        assertThat(SampleMeshes.boundary(sheet))
                .map(edge -> rounded(edge.from().plus(edge.to())))
                .doesNotHaveDuplicates();
        assertThat(sheet.vertices()).map(vertex -> rounded(vertex.position())).doesNotHaveDuplicates();
    }

    @Test
    void copiesThatMeetInAPointAreDrawnApart() {
        Quadrilateral boundary = Quadrilateral.of(0, 0, 0, 1, 1, 0, 2, 0, 0, 1, 0, 1);
        assertThat(bilinear(boundary, Tiling.grow(boundary, 3)).vertices())
                .map(vertex -> rounded(vertex.position()))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "ruled2-r1-d1, 1000",
        "ruled2-r1-d1, 10000",
        "schwarz-p, 1000",
        "schwarz-p, 100",
        "schwarz-d-90-90-90-60, 1000"
    })
    void roundedCornersGrowTheSameCrystal(String name, double steps) {
        Quadrilateral exact = RandomBoundaries.turned(ReferenceAreas.named(name).boundary(), new Random(5));
        Quadrilateral typed = RandomBoundaries.map(
                exact, p -> new Vec3(Math.rint(p.x() * steps), Math.rint(p.y() * steps), Math.rint(p.z() * steps))
                        .times(1 / steps));
        TriangleMesh expected = bilinear(exact, Tiling.grow(exact, 3));
        TriangleMesh grown = bilinear(typed, Tiling.grow(typed, 3));
        assertThat(grown.triangles()).hasSameSizeAs(expected.triangles());
        assertThat(grown.vertices()).hasSameSizeAs(expected.vertices());
        assertThat(IntStream.range(0, grown.vertices().size()))
                .allMatch(k -> grown.position(k).distanceTo(expected.position(k)) < 5 / steps);
    }

    @Test
    void cornersThatAreMovedOrCouldBeAreToldOf() {
        DoubleFunction<Tiling> atHeight = z -> Tiling.grow(Quadrilateral.of(1, 0, -z, 0, 1, z, -1, 0, -z, 0, -1, z), 2);
        assertThat(atHeight.apply(0.707).copies()).hasSize(17);
        assertThat(atHeight.apply(0.707).remark()).isEmpty();
        assertThat(atHeight.apply(0.71).remark())
                .matches("The corners were moved by up to 0.00\\d+ so that the copies close up.");
        String advice = atHeight.apply(0.73).remark();
        assertThat(advice).contains("first ring", "would be exact: ");
        double[] offered = Stream.of(advice.replaceAll(".*: ", "").split("[ ,]", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Quadrilateral exact = Quadrilateral.of(offered);
        assertThat(exact.p1().distanceTo(exact.p2()))
                .isCloseTo(exact.p1().distanceTo(exact.p3()), withinPercentage(1e-3));
        assertThat(exact.p1().distanceTo(new Vec3(1, 0, -0.73))).isLessThan(0.03);
        assertThat(atHeight.apply(0.9).remark()).doesNotContain("exact");
    }

    @Test
    void anAngleThatLooksEvenIsGivenWithMoreDigits() {
        assertThat(Tiling.grow(Quadrilateral.of(0, 0, 0, 1, 0, 0, 1, 3, 1, 1e-4, 1, 0), 2)
                        .remark())
                .contains("89.9943°");
    }

    @Test
    void anyWiresHaveATilingOfOne() {
        Tiling alone =
                Tiling.single(new Wireframe(List.of(), List.of(List.of(Vec3.X, Vec3.ZERO, Vec3.Y, Vec3.X)), List.of()));
        assertThat(alone.copies()).hasSize(1);
        assertThat(alone.corners()).containsExactly(Vec3.X, Vec3.ZERO, Vec3.Y);
        assertThat(alone.wires()).isEmpty();
        assertThat(alone.diameter()).isEqualTo(Math.sqrt(2));
        TriangleMesh mesh = SampleMeshes.threeFilms();
        assertThat(alone.repeat(mesh, List.of())).isSameAs(mesh);
    }

    private static List<Long> rounded(Vec3 point) {
        return List.of(Math.round(point.x() * 99991), Math.round(point.y() * 99991), Math.round(point.z() * 99991));
    }
}
