package dev.soapfilm.io.scene;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.Tetrahedron;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.scene.part.CornerPart;
import dev.soapfilm.scene.part.FormulaPart;
import dev.soapfilm.scene.part.NamedFrame;
import dev.soapfilm.scene.part.Placement;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.FilmChoice;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.periodic.Crystal;
import dev.soapfilm.text.CurveFormula;
import dev.soapfilm.text.LengthUnit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The fixture holds one scene of version 2 for each kind of boundary. */
class SceneVersionTwoTest {
    private static final List<Vec3> TRIANGLE = List.of(Vec3.ZERO, new Vec3(2, 0, 0), new Vec3(1, 2, 0));

    private static List<FilmScene> scenes() throws IOException {
        try (InputStream fixture = SceneVersionTwoTest.class.getResourceAsStream("scenes-version-2.json")) {
            return JsonParser.parseString(new String(fixture.readAllBytes(), StandardCharsets.UTF_8))
                    .getAsJsonArray()
                    .asList()
                    .stream()
                    .map(scene -> SceneReader.read(scene.toString()))
                    .toList();
        }
    }

    @Test
    void everyKindOfBoundaryOpens() throws IOException {
        assertThat(scenes())
                .map(FilmScene::boundary)
                .containsExactly(
                        Boundary.of(
                                        CornerPart.of(TRIANGLE).withArc(1, new Vec3(1.75, 1, 0.25)),
                                        new FormulaPart(
                                                CurveFormula.parse("cos(t), sin(t), 0"),
                                                new Placement(Vec3.X, Vec3.Y, Vec3.Z, new Vec3(1, 1, 0.5))))
                                .withUnit(LengthUnit.CM),
                        Boundary.of(CornerPart.of(TRIANGLE).withSmooth(true)),
                        Tetrahedron.withAllEdges(Boundary.of(Family.RULED2, 1.3, 1), true),
                        Boundary.of(NamedFrame.PRISM.on(CornerPart.of(List.of(
                                Vec3.ZERO, Vec3.X, Vec3.Y, new Vec3(0, 0, 2), new Vec3(1, 0, 2), new Vec3(0, 1, 2))))),
                        Boundary.of(Crystal.SCHWARZ_P, 3));
    }

    @Test
    void theSolverTheDisplayAndTheCameraOpen() throws IOException {
        FilmScene scene = scenes().get(0);
        assertThat(scene.solver()).isEqualTo(new SolverChoice(Algorithm.DZIUK, 20, 0.5, FilmChoice.USUAL));
        assertThat(scene.display())
                .extracting(Display::look, Display::shadedMaps, Display::bend, Display::layers)
                .containsExactly(Look.SOAP, false, 30.0, Set.of(Layer.FLOOR));
        assertThat(scene.camera()).isEqualTo(new Camera(12.5, 20, new Vec3(1, 0.5, 0.25), 1.75, true));
    }

    @Test
    void eachIsSavedWhole() throws IOException {
        assertThat(scenes()).allSatisfy(scene -> assertThat(SceneReader.read(SceneWriter.write(scene)))
                .isEqualTo(scene));
    }
}
