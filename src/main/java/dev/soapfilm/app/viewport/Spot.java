package dev.soapfilm.app.viewport;

import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.geometry.Vec3;
import javafx.scene.input.MouseEvent;

/** Where the pointer is in the picture on show: over which panel, at which pixel, and whether Shift is held. */
record Spot(Layout layout, int panel, double x, double y, boolean shift) {
    static Spot of(Layout layout, MouseEvent event) {
        int panel = layout.cellAt(event.getX(), event.getY())
                .map(layout.cells()::indexOf)
                .orElse(0);
        return new Spot(layout, panel, event.getX(), event.getY(), event.isShiftDown());
    }

    Layout.Cell cell() {
        return layout.cells().get(panel);
    }

    Projection projection() {
        return cell().projection();
    }

    /** In pixels, from a point of the screen of any depth. */
    double distanceTo(Vec3 onScreen) {
        return Math.hypot(onScreen.x() - x, onScreen.y() - y);
    }

    /** The length of a pixel at the camera's target. */
    double pixel() {
        return projection().camera().radius() / projection().pixelsPerRadius();
    }
}
