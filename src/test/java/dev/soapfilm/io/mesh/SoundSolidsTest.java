package dev.soapfilm.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.RandomBoundaries;
import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.mesh.ConnectedComponents;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.solid.Dimensions;
import dev.soapfilm.mesh.solid.SolidChecks;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solve.periodic.Tiling;
import dev.soapfilm.solver.SolverSettings;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Solids of real films, judged by a crossing check that shares nothing with the product's. */
@Tag("slow")
class SoundSolidsTest {
    private static TriangleMesh solid(Quadrilateral boundary, int depth, int resolution, Dimensions dimensions) {
        FilmScene scene =
                FilmScene.DEFAULT.withBoundary(Boundary.of(boundary)).withSolver(SolverSettings.DEFAULT.withN(12));
        return MeshExport.of(
                        Analysis.solve(scene),
                        scene.display(),
                        new MeshSettings(false, resolution, dimensions, null),
                        Tiling.grow(boundary, depth),
                        () -> {})
                .mesh;
    }

    @ParameterizedTest
    @CsvSource({
        "0 0 0 100 -50 0 40 0 5 100 50 0, 0, 24, 3",
        "0 0 0 1 1 0 1 0 0.1 0 1 0.1, 0, 32, 0.15",
        "0 0 0 1 1 0 1 0 0 0 1 0, 0, 16, 0.05",
        "0 0 0 1 -1 0 1 0 -1 1 0 0, 1, 8, 0.04",
        "0 0 0 1 -1 0 1 1 -2 0 0 -2, 4, 4, 0.4"
    })
    void necksDartsAndTouchingCopiesGiveOneSoundSolid(String corners, int depth, int resolution, double thickness) {
        Quadrilateral boundary = Quadrilateral.of(Stream.of(corners.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray());
        TriangleMesh solid = solid(boundary, depth, resolution, new Dimensions(thickness, 0, 0));
        SolidChecks.assertSound(solid);
        assertThat(ConnectedComponents.of(solid)).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(RandomBoundaries.class)
    void randomBoundariesGiveOneSoundSolid(RandomBoundaries kind) {
        Random random = new Random(12);
        for (int trial = 0; trial < Integer.getInteger("solids", 4); trial++) {
            Quadrilateral boundary = kind.next(random);
            if (new BilinearPatch(boundary).area().value() < 1e-8 * Math.pow(boundary.diameter(), 2)) {
                // Such a strip is welded into a line, and refused for having no area.
                continue;
            }
            double thickness = 7 + 12 * random.nextDouble();
            TriangleMesh solid = solid(
                    boundary, trial % 4 / 3, 8, new Dimensions(thickness, trial % 3 == 2 ? 2 * thickness : 0, 100));
            SolidChecks.assertSound(solid);
            assertThat(ConnectedComponents.of(solid)).as("%s", boundary).hasSize(1);
        }
    }
}
