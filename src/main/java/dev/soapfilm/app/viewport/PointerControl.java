package dev.soapfilm.app.viewport;

import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.film.Pin;
import dev.soapfilm.film.field.GapMeasure;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.part.Handle;
import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** The mouse in the viewport: drag a corner, orbit, pan, zoom, read values and pin the probe. */
final class PointerControl {
    private static final double DEGREES_PER_PIXEL = 0.4;

    /** A click waits this long to pin the probe, in case it is the first half of a double click. */
    private static final long DOUBLE_CLICK_MILLIS = 280;

    private final Viewport viewport;
    private final Workbench bench;
    private final Handles handles;
    private final LatestTask probing;
    private final LatestTask pinning;
    private @Nullable CornerDrag drag;
    private double lastX;
    private double lastY;

    PointerControl(Viewport viewport, Workbench bench, Handles handles) {
        this.viewport = viewport;
        this.bench = bench;
        this.handles = handles;
        probing = bench.task("probe");
        pinning = bench.task("pin");
    }

    void install() {
        viewport.setOnMousePressed(this::press);
        viewport.setOnMouseDragged(this::move);
        viewport.setOnMouseReleased(this::release);
        viewport.setOnMouseMoved(this::hover);
        viewport.setOnMouseExited(event -> clearHover());
        viewport.setOnScroll(event -> zoom(Math.pow(1.003, -event.getDeltaY()), event.getX(), event.getY()));
        viewport.setOnZoom(event -> zoom(1 / event.getZoomFactor(), event.getX(), event.getY()));
    }

    private void press(MouseEvent event) {
        viewport.requestFocus();
        if (drag != null) {
            return;
        }
        lastX = event.getX();
        lastY = event.getY();
        bench.selectedHandle.set(Workbench.NONE);
        clearHover();
        viewport.shownLayout()
                .filter(layout -> event.getButton() == MouseButton.PRIMARY)
                .ifPresent(layout -> handles.gripAt(lastX, lastY).ifPresent(grip -> {
                    drag = new CornerDrag(
                            grip,
                            bench.model.scene().boundary(),
                            layout.cells().get(grip.cell()).projection(),
                            lastX,
                            lastY);
                }));
        bench.model.beginGesture();
    }

    private void move(MouseEvent event) {
        CornerDrag held = drag;
        if (held != null) {
            int axis = event.isShiftDown() ? held.nearestAxis(event.getX(), event.getY()) : bench.dragAxis.get();
            Vec3 target = held.target(event.getX(), event.getY(), axis);
            handles.drag(held.grip, target, axis);
            bench.draggingCorner.set(true);

            bench.attempt(() -> bench.model.change(scene -> scene.moved(held.moved(target))));
        } else if (event.isPrimaryButtonDown() && !event.isShiftDown()) {
            bench.model.look(camera -> camera.orbited(
                    (lastX - event.getX()) * DEGREES_PER_PIXEL, (event.getY() - lastY) * DEGREES_PER_PIXEL));
        } else {
            viewport.shownLayout().ifPresent(layout -> {
                double radii = 1 / layout.cells().get(0).projection().pixelsPerRadius();
                bench.model.look(
                        camera -> camera.panned((lastX - event.getX()) * radii, (event.getY() - lastY) * radii));
            });
        }
        lastX = event.getX();
        lastY = event.getY();
    }

    private void release(MouseEvent event) {
        if (event.isPrimaryButtonDown()) {
            return;
        }
        // When the window is busy, GTK may drop the last moves of a quick drag.
        if (bench.draggingCorner.get() && (event.getX() != lastX || event.getY() != lastY)) {
            move(event);
        }
        boolean click = drag == null && event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY;
        CornerDrag held = drag;
        boolean dragged = bench.draggingCorner.get();
        drag = null;
        bench.draggingCorner.set(false);
        light(null);
        bench.model.endGesture();
        if (held != null && dragged) {
            viewport.keepInView(held.grip.handle());
        } else if (held != null) {
            bench.selectedHandle.set(held.grip.handle());
            if (event.getClickCount() > 1 && handles.handle(held.grip).kind() == Handle.Kind.EDGE) {
                bench.edits.addCorner();
            }
        } else if (click) {
            Optional<Layout.Cell> cell = cellAt(event);
            double x = event.getX();
            double y = event.getY();
            boolean twice = event.getClickCount() > 1;
            pinning.submit(ticket -> {
                if (twice) {
                    cell.flatMap(under -> under.pointAt(x, y))
                            .ifPresent(point -> ticket.deliver(() -> bench.model.centreOn(point)));
                    return;
                }
                ticket.linger(DOUBLE_CLICK_MILLIS);
                Optional<Pin> pin =
                        cell.flatMap(under -> under.pick(x, y)).map(pick -> Pin.on(pick.film(), pick.point()));
                ticket.deliver(() -> bench.model.changeDisplay(display -> display.probe = pin.orElse(null)));
            });
        }
    }

    private void hover(MouseEvent event) {
        Optional<Handles.Grip> grip = handles.gripAt(event.getX(), event.getY());
        light(grip.orElse(null));
        viewport.setCursor(grip.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        GapMeasure measure = bench.model.scene().display().gap();
        Optional<Layout.Cell> cell = cellAt(event);
        double x = event.getX();
        double y = event.getY();
        probing.submit(ticket -> {
            String text = cell.flatMap(under -> under.pick(x, y))
                    .map(pick -> pick.probe(measure.field()).line())
                    .orElse("");
            ticket.deliver(() -> bench.hover.set(text));
        });
    }

    private void clearHover() {
        probing.cancel();
        bench.hover.set("");
    }

    private void light(Handles.@Nullable Grip grip) {
        handles.point(grip);
        viewport.shownLayout().ifPresent(handles::place);
    }

    /** Keeps the point under the pointer where it is. */
    private void zoom(double factor, double x, double y) {
        viewport.shownLayout()
                .flatMap(layout -> layout.cellAt(x, y))
                .filter(cell -> drag == null && Double.isFinite(factor))
                .ifPresent(cell -> {
                    Projection projection = cell.projection();
                    double right = (x - projection.room().centreX()) / projection.pixelsPerRadius();
                    double up = (projection.room().centreY() - y) / projection.pixelsPerRadius();
                    double size = bench.model.scene().boundary().wireframe().diameter();
                    bench.model.look(camera ->
                            camera.panned(right, up).zoomed(factor, size).panned(-right, -up));
                });
    }

    private Optional<Layout.Cell> cellAt(MouseEvent event) {
        return viewport.shownLayout().flatMap(layout -> layout.cellAt(event.getX(), event.getY()));
    }
}
