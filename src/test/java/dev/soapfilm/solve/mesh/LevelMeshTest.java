package dev.soapfilm.solve.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.solve.ReferenceWires;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LevelMeshTest {
    private static final Specimen STEEP =
            Specimen.disc(t -> new Vec3(Math.cos(t), Math.sin(t), 0.5 * Math.sin(5 * Math.cos(t))), 6);

    /** This film is graded, so its triangles come from even splits and from bisections. */
    @Test
    void neighboursAgreeOnWhereAVertexLiesInTheBase() {
        LevelMesh mesh = STEEP.refine(14, StepRule.NEWTON).finest();
        assertThat(IntStream.range(0, mesh.triangleCount())
                        .boxed()
                        .collect(Collectors.groupingBy(mesh::baseTriangle, Collectors.counting()))
                        .values()
                        .stream()
                        .distinct())
                .hasSizeGreaterThan(1);
        // A vertex has the same weights on the base's vertices, whichever of its triangles is asked.
        double[] onBase = new SplittableRandom(1).doubles(7).toArray();
        double[] weights = mesh.cornersInBase();
        int[] corners = Triangle.corners(mesh.triangles());
        Map<Integer, Double> atVertex = new HashMap<>();
        for (int vertex = 0; vertex < onBase.length; vertex++) {
            atVertex.put(vertex, onBase[vertex]);
        }
        for (int corner = 0; corner < corners.length; corner++) {
            Triangle origin = STEEP.base().triangles().get(mesh.baseTriangle(corner / 3));
            double value = 0;
            for (int k = 0; k < 3; k++) {
                value += weights[3 * corner + k] * onBase[origin.corner(k)];
            }
            atVertex.putIfAbsent(corners[corner], value);
            assertThat(atVertex.get(corners[corner])).isCloseTo(value, within(1e-12));
        }
        mesh.toBaseMesh().anchors().forEach((vertex, anchor) -> assertThat(
                        anchor.on(STEEP.network().edges()).distanceTo(mesh.position(vertex)))
                .isLessThan(1e-12));
    }

    @Test
    void aLevelServesAsABase() {
        Specimen blown = Specimen.bubbleInTetrahedron(ReferenceWires.points("0,0,0 1,0,1 1,1,0 0,1,1"), 0.04);
        BaseMesh finer = blown.refine(8, StepRule.NEWTON).finest().toBaseMesh();
        RefinementTest.assertArea(new Specimen(blown.network(), finer).refine(), 2.3845409, 2e-6);
    }
}
