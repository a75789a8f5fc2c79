package dev.soapfilm.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.Drawn;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Ray;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.scene.camera.Camera;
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

    @ParameterizedTest
    @Tag("slow")
    @EnumSource(
            value = Preset.class,
            names = {"REGULAR", "FIG1", "FIG2", "SCHWARZ", "LIFTED_CORNER", "DART", "BOW_TIE", "CUBE_HEXAGON"})
    void aShapeShowsBothSidesAndAnOutlineOfItsOwn(Preset preset) {
        Shares seen = shares(facing(preset, View.MINIMAL));
        assertThat(List.of(seen.front(), seen.back(), seen.hidden())).allMatch(share -> share > 0.02);
    }

    /** A film of which nothing is hidden has only its wires for an outline, and looks flat. */
    @ParameterizedTest
    @Tag("slow")
    @EnumSource(
            value = Preset.class,
            names = {
                "REGULAR",
                "FIG1",
                "FIG2",
                "SCHWARZ",
                "LIFTED_CORNER",
                "DART",
                "BOW_TIE",
                "PENTAGON",
                "SCHERK",
                "SADDLE_RING",
                "CUBE_HEXAGON",
                "SAIL"
            })
    void aHeatMapShowsNearlyAllOfTheFilmAndYetAnOutlineOfItsOwn(Preset preset) {
        FilmScene scene = facing(preset, View.DIFFERENCE);
        assertThat(shares(scene).hidden()).isBetween(0.02, 0.1);
        assertThat(scene.camera().elevation()).as("low enough to show heights").isLessThan(45);
    }

    @ParameterizedTest
    @EnumSource(
            value = Preset.class,
            names = {"REGULAR", "FIG2", "LIFTED_CORNER", "DART", "PENTAGON", "CUBE_HEXAGON"})
    void noCornerOfAShapeSeemsToLieOnAnotherWire(Preset preset) {
        FilmScene scene = facing(preset, View.MINIMAL);
        Vec3 eye = scene.camera().eye();
        List<Vec3> directions = scene.boundary().wireframe().corners().stream()
                .map(corner -> corner.position().minus(eye).unit())
                .toList();
        int count = directions.size();
        for (int corner = 0; corner < count; corner++) {
            for (int wire = corner + 1; wire < corner + count - 1; wire++) {
                Segment seen = new Segment(directions.get(wire % count), directions.get((wire + 1) % count));
                assertThat(seen.distanceTo(directions.get(corner)) * Camera.EYE_DISTANCE)
                        .as("corner %d from wire %d, in half heights of the picture", corner, wire % count)
                        .isGreaterThan(0.07);
            }
        }
    }

    private static FilmScene facing(Preset preset, View view) {
        return preset.unframed().withDisplay(display -> display.view = view).facing();
    }

    private record Shares(double front, double back, double hidden) {}

    /** Counted by casting rays at a finer mesh of the solved film, which the choice itself does not use. */
    private static Shares shares(FilmScene scene) {
        TriangleMesh mesh = Drawn.data(scene, 14).panels().get(0).surface().single();
        Vec3 eye = scene.camera().eye();
        double[] seen = new double[3];
        for (Triangle t : mesh.triangles()) {
            Vec3 middle = new MeshPoint(t, 1 / 3.0, 1 / 3.0).position(mesh);
            boolean visible = MeshPoint.hit(mesh, new Ray(eye, middle.minus(eye).unit()))
                    .filter(hit -> hit.triangle().equals(t))
                    .isPresent();
            seen[!visible ? 2 : mesh.vectorArea(t).dot(eye.minus(middle)) > 0 ? 0 : 1] +=
                    mesh.vectorArea(t).length();
        }
        double whole = DoubleStream.of(seen).sum();
        return new Shares(seen[0] / whole, seen[1] / whole, seen[2] / whole);
    }
}
