package dev.soapfilm.io.home;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.colour.Theme;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solver.SolverSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class HomeTest {
    /** No locale can spell half of a surrogate pair. */
    private static final String UNSPELLABLE = "/j\ud800rg";

    @ParameterizedTest
    @CsvSource({
        "Linux, XDG_CONFIG_HOME, /config, /config/soapfilm",
        "Linux, XDG_CONFIG_HOME, config, /user/.config/soapfilm",
        "Linux, HOME, /home, /home/.config/soapfilm",
        "Linux, HOME, '', /user/.config/soapfilm",
        "Linux, SOAPFILM_HOME, here, here",
        "Mac OS X, XDG_CONFIG_HOME, /config, /user/Library/Application Support/Soapfilm",
        "Windows 11, APPDATA, /roaming, /roaming/Soapfilm"
    })
    void isThePlatformsUsualPlace(String system, String variable, String value, Path expected) {
        assertThat(Home.folder(system, "/user", Map.of(variable, value))).isEqualTo(expected);
    }

    @Test
    void aNameThatTheLocaleCannotSpellIsPassedOver() {
        assertThat(Home.folder("Linux", UNSPELLABLE, Map.of("HOME", UNSPELLABLE)))
                .isEqualTo(Path.of(System.getProperty("java.io.tmpdir"), ".config", "soapfilm"));
    }

    @Test
    void keepsTheSceneAndThePreferences(@TempDir Path parent) {
        Path folder = parent.resolve("new/folder");
        assertThat(Home.lastScene(folder).scene()).isEqualTo(FilmScene.DEFAULT);
        assertThat(Home.preferences(folder)).isEqualTo(Preferences.FIRST_START);
        FilmScene scene = FilmScene.DEFAULT.withSolver(SolverSettings.DEFAULT.withN(12));
        Preferences preferences = new Preferences(Theme.DARK, true, 800, 600, true, List.of("a.json"));
        Home.save(folder, scene, preferences);
        assertThat(Home.lastScene(folder).scene()).isEqualTo(scene);
        assertThat(Home.preferences(folder)).isEqualTo(preferences);
    }

    @Test
    void damagedPreferencesAreKeptAndNamed(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("preferences.json"), "{\"theme\": ");
        assertThat(Home.lastScene(folder).notice())
                .contains("preferences start afresh", "preferences-2.json", "cut short");
        assertThat(folder.resolve("preferences-2.json")).hasContent("{\"theme\": ");
        assertThat(Home.preferences(folder)).isEqualTo(Preferences.FIRST_START);
        assertThat(Home.lastScene(folder).notice()).isEmpty();
    }
}
