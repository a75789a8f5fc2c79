package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.solve.exact.ExactSolver;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TitledPane;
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
        double exact = new ExactSolver().solve(boundary).area();
        for (String text : List.of(Driver.text("minimal-area"), finePrint("film-area"))) {
            BigDecimal shown = new BigDecimal(text);
            assertThat(shown.precision()).isGreaterThanOrEqualTo(5);
            assertThat(shown.doubleValue())
                    .isCloseTo(exact, within(1.5 * shown.ulp().doubleValue()));
        }
    }

    /** Opens a section of the columns without the pointer, wherever it has been scrolled to. */
    void unfold(String section) {
        TitledPane pane = (TitledPane) Driver.find(section + "-section");
        Driver.run(() -> pane.setExpanded(true));
        Driver.awaitFrame(driver.window.stage.getScene());
    }

    /** A row of the results' fine print. */
    String finePrint(String id) {
        unfold("all-digits-error-and-time");
        return Driver.text(id);
    }

    /** Whether a control is there for the user to see. */
    static boolean isShown(String id) {
        return Driver.get(() -> Driver.lookup(id)
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .isPresent());
    }
}
