package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.Saddle;
import dev.soapfilm.geometry.Vec3;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Takes 3D away from JavaFX, and leaves the choice of renderer to the program. */
class FallbackViewportIT extends ViewportContract {
    @Override
    RendererKind renderer() {
        System.setProperty("prism.order", "sw");
        return RendererKind.AUTO;
    }

    @BeforeEach
    void hasFallenBack() {
        assertThat(driver.window.gpu).isFalse();
    }

    @Test
    void aCornerDraggedToTheEdgeStaysInReachInEveryView() {
        Point2D from = Driver.centre(Driver.find("handle-C"));
        Point2D edge = driver.onScreen(new Vec3(driver.layout().width() - 25, 250, 0));
        driver.press(from, MouseButton.PRIMARY);
        driver.glide(from, edge);
        Driver.await(
                "the guides", () -> !((Parent) Driver.lookup("depth-guides").orElseThrow())
                        .getChildrenUnmodifiable()
                        .isEmpty());
        driver.release(MouseButton.PRIMARY);
        Driver.run(() -> driver.bench.model.look(camera -> camera.orbited(1, 0)));
        driver.settle();
        for (String view : List.of("difference", "all-four")) {
            driver.click("view-" + view);
            driver.settle();
            driver.settle();
            assertThat(driver.layout().cells()).allMatch(cell -> cell.projection()
                    .showsClearly(driver.scene().boundary().points().p3(), 10));
        }
    }

    @Test
    void aDoubleClickMakesThatPointTheCentreOfTheOrbit() {
        Point2D point =
                driver.onScreen(driver.layout().cells().get(0).projection().toScreen(Saddle.FILM_POINT));
        driver.doubleClick(point);
        Driver.await(
                "the new centre",
                () -> driver.bench.model.scene().camera().target().distanceTo(Saddle.FILM_POINT) < 0.02);
        Driver.pause(400);
        assertThat(driver.scene().display().probe()).isNull();
    }
}
