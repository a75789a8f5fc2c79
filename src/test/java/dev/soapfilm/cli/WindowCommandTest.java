package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.app.RendererKind;
import dev.soapfilm.app.Startup;
import dev.soapfilm.io.home.Home;
import dev.soapfilm.io.home.Preferences;
import dev.soapfilm.io.scene.SceneFile;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.Tetrahedron;
import dev.soapfilm.scene.View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the window would open with. */
class WindowCommandTest {
    private static final FilmScene TURNED =
            Preset.DART.scene().withCamera(Preset.DART.scene().camera().from(12, 34));

    @TempDir
    Path home;

    private Startup startup(String... args) {
        WindowCommand command = new WindowCommand();
        new Parser(command).read(List.of(args));
        return command.startup(home, Cli.silentStreams());
    }

    @ParameterizedTest
    @ValueSource(strings = {"-N=8", "--preset=dart"})
    void anUnreadableLastSceneIsKeptAndNamed(String option) throws IOException {
        String newer = "{\"format\": \"soapfilm-scene\", \"version\": 99}";
        Files.writeString(home.resolve("last-scene.json"), newer);
        Files.writeString(home.resolve("last-scene-2.json"), "earlier");
        Startup startup = startup(option);
        assertThat(startup.notice()).contains("kept as last-scene-3.json", "newer Soapfilm");
        Home.save(home, startup.scene(), Preferences.FIRST_START);
        assertThat(home.resolve("last-scene-3.json")).hasContent(newer);
        assertThat(home.resolve("last-scene-2.json")).hasContent("earlier");
        assertThat(startup(option).notice()).isEmpty();
    }

    @Test
    void aLastSceneThatGivesWayIsPassedOnForUndo() {
        Home.save(home, TURNED, Preferences.FIRST_START);
        assertThat(startup().displaced()).isNull();
        assertThat(startup("--preset=dart").displaced()).isEqualTo(TURNED);
    }

    @Test
    void theFirstStartShowsTheOpeningScene() {
        assertThat(startup()).isEqualTo(new Startup(FilmScene.DEFAULT, null, null, RendererKind.AUTO, home, "", false));
        assertThat(startup("--look", "soap").scene().camera()).isEqualTo(FilmScene.DEFAULT.camera());
        assertThat(startup("--view", "difference").scene().camera()).isNotEqualTo(FilmScene.DEFAULT.camera());
    }

    @Test
    void theLastSceneReturnsUnlessABoundaryIsNamed() {
        SceneFile.save(home.resolve("last-scene.json"), TURNED);

        assertThat(startup().scene()).isEqualTo(TURNED);
        assertThat(startup("--view", "difference").scene())
                .isEqualTo(TURNED.withDisplay(display -> display.view = View.DIFFERENCE));
        assertThat(startup("--preset", "sail").scene()).isEqualTo(Preset.SAIL.scene());
        assertThat(startup("--frame", "tetrahedron").scene().boundary())
                .isEqualTo(Tetrahedron.withAllEdges(FilmScene.DEFAULT.boundary(), true));
    }

    @Test
    void aSavedSceneKeepsItsCameraAndItsFile() {
        Path file = home.resolve("dart.json");
        SceneFile.save(file, TURNED);

        assertThat(startup(file.toString(), "--renderer", "gpu"))
                .isEqualTo(new Startup(TURNED, file, null, RendererKind.GPU, home, "", false));
    }
}
