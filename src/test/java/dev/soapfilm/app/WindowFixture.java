package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solve.exact.ExactSolver;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh window with the default scene. */
abstract class WindowFixture {
    @TempDir
    Path home;

    Driver driver;

    RendererKind renderer() {
        return RendererKind.SOFTWARE;
    }

    @BeforeEach
    void open() {
        driver = new Driver(renderer(), FilmScene.DEFAULT, home);
    }

    @AfterEach
    void close() {
        if (driver != null) {
            driver.close();
        }
    }

    /** The window's area must be that of the exact method, which shares nothing with the default one, to its last digit. */
    void assertShowsTheAreaOf(Quadrilateral boundary) {
        BigDecimal shown = new BigDecimal(Driver.text("minimal-area"));
        assertThat(shown.precision()).isGreaterThanOrEqualTo(5);
        assertThat(shown.doubleValue())
                .isCloseTo(
                        new ExactSolver().solve(boundary).area(),
                        within(1.5 * shown.ulp().doubleValue()));
    }
}
