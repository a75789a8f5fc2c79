package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.Tools;
import dev.soapfilm.scene.FilmScene;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The other window tests run on a bare screen, where a window always gets the size that it asks for. */
@EnabledOnOs(OS.LINUX)
class WindowManagerIT {
    @Test
    void theWindowOpensAtItsFullSizeWithItsIcon(@TempDir Path home) throws Exception {
        Tools.require(System.getenv("DISPLAY") != null, "a display");
        Tools.run(home, "", "openbox", "--version");
        Path ready = home.resolve("ready");
        Process manager = new ProcessBuilder("openbox", "--startup", "touch " + ready).start();
        try {
            // On a desktop that has a window manager already, ours ends at once.
            while (manager.isAlive() && !Files.exists(ready)) {
                Driver.pause(20);
            }
            try (Driver driver = new Driver(RendererKind.SOFTWARE, FilmScene.DEFAULT, home)) {
                assertThat(Driver.get(() -> driver.window.stage.getScene().getWidth()))
                        .isGreaterThan(1200);
                assertThat(iconSize(home, Driver.get(driver.window.stage::getTitle)))
                        .contains("128 x 128");
            }
        } finally {
            manager.destroy();
            manager.waitFor();
        }
    }

    /** The property starts with the width and the height. Openbox's stand-in for a missing icon is 48 x 48. */
    private static String iconSize(Path folder, String title) throws Exception {
        String display = System.getenv("DISPLAY");
        return Tools.run(folder, "", "xprop", "-display", display, "-name", title, "32c", " $0 x $1", "_NET_WM_ICON")
                .output();
    }
}
