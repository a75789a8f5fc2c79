package dev.soapfilm.periodic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.Soapfilm;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Solid;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.quad.QuadMesh;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TilingTest {
    private static final int RESOLUTION = 6;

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

        FilmMesh film = new QuadMesh(Soapfilm.solve(boundary).surface(), null, RESOLUTION, () -> {});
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
        TriangleMesh solid = Solid.thicken(sheet, 0.001);
        assertThat(solid.rim()).isEmpty();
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

    private static List<Long> rounded(Vec3 point) {
        return List.of(Math.round(point.x() * 99991), Math.round(point.y() * 99991), Math.round(point.z() * 99991));
    }
}
