package dev.soapfilm.app;

import static dev.soapfilm.io.boundary.SampleFiles.square;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.io.boundary.SampleFiles;
import dev.soapfilm.scene.FilmScene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.Button;
import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Choosing among the loops of an opened file. */
class LoopPickingIT extends WindowFixture {
    @Test
    void oneHoleIsPickedInThePictureAndTheOpeningIsUndone() throws IOException {
        Path file = Files.write(
                home.resolve("plate.dxf"),
                SampleFiles.text(SampleFiles.dxf(square(0, 0, 6) + square(0.5, 0.5, 1) + square(2, 2, 2))));
        Driver.run(() -> driver.window.documents.open(file));
        Driver.await("the dialog", () -> Driver.lookup("loop-picture").isPresent());
        Driver.awaitFrame(Driver.find("loop-picture").getScene());
        driver.click("none");
        driver.click("loop-picture");
        DialogPane pane = (DialogPane) Driver.find("loop-picture").getScene().getRoot();
        Driver.run(() -> ((Button) pane.lookupButton(pane.getButtonTypes().get(1))).fire());
        Driver.await("the hole", () -> !driver.bench.model.scene().equals(FilmScene.DEFAULT));
        driver.settle();
        assertThat(Double.parseDouble(Driver.text("minimal-area"))).isEqualTo(4);
        driver.focus();
        driver.shortcut(KeyCode.Z);
        driver.settle();
        assertThat(driver.scene()).isEqualTo(FilmScene.DEFAULT);
    }
}
