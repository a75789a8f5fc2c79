package dev.soapfilm.solve.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.ReferenceWires;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LevelMeshTest {
    private static final Specimen STEEP =
            Specimen.disc(t -> new Vec3(Math.cos(t), Math.sin(t), 0.5 * Math.sin(5 * Math.cos(t))), 6);

    /** This film is graded, so its triangles come from even splits and from bisections. */
    @Test
    void carriedDataAndBarycentricCoordinatesNameTheSamePlaces() {
        LevelMesh mesh = STEEP.refine(14, StepRule.NEWTON).finest();
        assertThat(IntStream.range(0, mesh.triangleCount())
                        .boxed()
                        .collect(Collectors.groupingBy(mesh::baseTriangle, Collectors.counting()))
                        .values()
                        .stream()
                        .distinct())
                .hasSizeGreaterThan(1);
        double[] onBase = new SplittableRandom(1).doubles(7).toArray();
        double[] carried = mesh.carry(onBase, 1);
        double[] weights = mesh.cornersInBase();
        for (int corner = 0; corner < 3 * mesh.triangleCount(); corner += 7) {
            int origin = mesh.baseTriangle(corner / 3);
            int vertex = mesh.triangle(corner / 3).corner(corner % 3);
            double expected = 0;
            for (int k = 0; k < 3; k++) {
                expected += weights[3 * corner + k]
                        * onBase[STEEP.base().triangles().get(origin).corner(k)];
            }
            assertThat(carried[vertex]).isCloseTo(expected, within(1e-12));
            Vec3 located = mesh.position(origin, weights[3 * corner + 1], weights[3 * corner + 2]);
            assertThat(located.distanceTo(mesh.position(vertex))).isLessThan(1e-12);
        }
        mesh.anchors().forEach((vertex, anchor) -> assertThat(
                        STEEP.network().edges().get(0).at(anchor.t()).distanceTo(mesh.position(vertex)))
                .isLessThan(1e-12));
    }

    @Test
    void aLevelServesAsABase() {
        Specimen blown = Specimen.bubbleInTetrahedron(ReferenceWires.points("0,0,0 1,0,1 1,1,0 0,1,1"), 0.04);
        BaseMesh finer = blown.refine(8, StepRule.NEWTON).finest().toBaseMesh();
        RefinementTest.assertArea(new Specimen(blown.network(), finer).refine(), 2.3845409, 2e-6);
    }
}
