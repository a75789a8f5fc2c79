package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.Saddle;
import dev.soapfilm.geometry.Vec3;
import java.util.List;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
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
                    .showsClearly(
                            driver.scene().boundary().parts().get(0).corners().get(2), 10));
        }
    }

    @Test
    void aCornerEndsWhereItIsLetGoThoughTheLastMovesWereLost() {
        Point2D from = Driver.centre(Driver.find("handle-B"));
        Point2D to = from.add(60, 80);
        mouse(MouseEvent.MOUSE_PRESSED, from);
        mouse(MouseEvent.MOUSE_DRAGGED, from.add(6, 8));
        mouse(MouseEvent.MOUSE_RELEASED, to);
        driver.settle();
        assertThat(Driver.centre(Driver.find("handle-B")).distance(to)).isLessThan(1.5);

        Driver.run(driver.bench.model::undo);
        driver.settle();
        assertThat(Driver.centre(Driver.find("handle-B")).distance(from)).isLessThan(1.5);
    }

    /** A robot cannot leave a move out. */
    private void mouse(EventType<MouseEvent> type, Point2D onScreen) {
        Driver.run(() -> {
            Node viewport = driver.window.viewport;
            Point2D at = viewport.localToScene(viewport.screenToLocal(onScreen));
            boolean down = !type.equals(MouseEvent.MOUSE_RELEASED);
            viewport.fireEvent(new MouseEvent(
                    type,
                    at.getX(),
                    at.getY(),
                    onScreen.getX(),
                    onScreen.getY(),
                    MouseButton.PRIMARY,
                    1,
                    false,
                    false,
                    false,
                    false,
                    down,
                    false,
                    false,
                    false,
                    false,
                    false,
                    null));
        });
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
