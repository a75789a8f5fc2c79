package dev.soapfilm.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.Drawn;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Ray;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ViewpointTest {

    @Test
    void theOpeningSceneHasItsChosenCamera() {
        assertThat(FilmScene.DEFAULT.facing()).isEqualTo(FilmScene.DEFAULT);
    }

    /** Counted by casting rays at a finer mesh of the solved film, which the choice itself does not use. */
    @ParameterizedTest
    @Tag("slow")
    @EnumSource(
            value = Preset.class,
            names = {"REGULAR", "FIG1", "FIG2", "SCHWARZ", "LIFTED_CORNER", "DART", "BOW_TIE"})
    void aShapeShowsBothSidesAndAHeatMapNearlyAllOfTheFilm(Preset preset) {
        for (View view : List.of(View.MINIMAL, View.DIFFERENCE)) {
            FilmScene scene = preset.unframed()
                    .withDisplay(display -> display.view = view)
                    .facing();
            TriangleMesh mesh = Drawn.data(scene, 14).panels().get(0).surface().single();
            Vec3 eye = scene.camera().eye();
            double[] seen = new double[3];
            for (Triangle t : mesh.triangles()) {
                Vec3 middle = new MeshPoint(t, 1 / 3.0, 1 / 3.0).position(mesh);
                boolean visible = MeshPoint.hit(
                                mesh, new Ray(eye, middle.minus(eye).unit()))
                        .filter(hit -> hit.triangle().equals(t))
                        .isPresent();
                seen[!visible ? 2 : mesh.vectorArea(t).dot(eye.minus(middle)) > 0 ? 0 : 1] +=
                        mesh.vectorArea(t).length();
            }
            double whole = DoubleStream.of(seen).sum();
            if (view == View.MINIMAL) {
                assertThat(DoubleStream.of(seen).min().orElseThrow() / whole)
                        .as("front, back and the part behind the curved outline")
                        .isGreaterThan(0.02);
            } else {
                assertThat(seen[2] / whole).isLessThan(0.1);
            }
        }
    }
}
