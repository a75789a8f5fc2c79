package dev.soapfilm.app.viewport;

import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.app.model.Tool;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.film.field.Field;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.event.EventHandler;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** The mouse in the viewport: it works the tool in hand, and otherwise orbits, pans, zooms and reads values. */
final class PointerControl {
    private static final double DEGREES_PER_PIXEL = 0.4;

    private final Viewport viewport;
    private final Workbench bench;
    private final Handles handles;
    private final Supplier<ToolControl> tool;
    private final LatestTask probing;
    private final LatestTask centring;

    /** The tool that has taken the drag, if one has. */
    private @Nullable ToolControl holder;

    private double lastX;
    private double lastY;

    PointerControl(Viewport viewport, Workbench bench, Handles handles, Supplier<ToolControl> tool) {
        this.viewport = viewport;
        this.bench = bench;
        this.handles = handles;
        this.tool = tool;
        probing = bench.task("probe");
        centring = bench.task("centre");
    }

    void install() {
        viewport.setOnMousePressed(atSpot(this::press));
        viewport.setOnMouseDragged(atSpot(this::move));
        viewport.setOnMouseReleased(atSpot(this::release));
        viewport.setOnMouseMoved(atSpot((event, spot) -> hover(spot)));
        viewport.setOnMouseExited(atSpot((event, spot) -> clearHover()));
        viewport.setOnScroll(event -> zoom(Math.pow(1.003, -event.getDeltaY()), event.getX(), event.getY()));
        viewport.setOnZoom(event -> zoom(1 / event.getZoomFactor(), event.getX(), event.getY()));
    }

    private EventHandler<MouseEvent> atSpot(BiConsumer<MouseEvent, Spot> handler) {
        return event -> viewport.shownLayout().ifPresent(layout -> {
            handler.accept(event, Spot.of(layout, event));
            viewport.moveHandles();
        });
    }

    private void press(MouseEvent event, Spot spot) {
        viewport.requestFocus();
        if (holder != null) {
            return;
        }
        lastX = spot.x();
        lastY = spot.y();
        bench.selectedHandle.set(Workbench.NONE);
        bench.model.beginGesture();
        ToolControl control = tool.get();
        if (event.getButton() == MouseButton.PRIMARY && control.press(spot)) {
            holder = control;
        }
    }

    private void move(MouseEvent event, Spot spot) {
        clearHover();
        if (holder != null) {
            holder.drag(spot);
        } else if (event.isPrimaryButtonDown() && !event.isShiftDown()) {
            bench.model.look(camera ->
                    camera.orbited((lastX - spot.x()) * DEGREES_PER_PIXEL, (spot.y() - lastY) * DEGREES_PER_PIXEL));
        } else {
            double radii = 1 / spot.projection().pixelsPerRadius();
            bench.model.look(camera -> camera.panned((lastX - spot.x()) * radii, (spot.y() - lastY) * radii));
        }
        lastX = spot.x();
        lastY = spot.y();
    }

    private void release(MouseEvent event, Spot spot) {
        if (event.isPrimaryButtonDown()) {
            return;
        }
        // When the window is busy, GTK may drop the last moves of a quick drag.
        if (bench.draggingCorner.get() && (spot.x() != lastX || spot.y() != lastY)) {
            move(event, spot);
        }
        ToolControl held = holder;
        holder = null;
        handles.point(null);
        bench.model.endGesture();
        if (held != null) {
            held.release(spot);
        } else if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
            click(spot, event.getClickCount() > 1);
        }
    }

    /** The second click of two is never the tool's, so that a double click does not pop two sheets. */
    private void click(Spot spot, boolean second) {
        if (!second) {
            tool.get().click(spot);
        } else if (Set.of(Tool.MOVE, Tool.PROBE).contains(bench.tools.inHand())) {
            centring.submit(ticket -> spot.cell()
                    .pointAt(spot.x(), spot.y())
                    .ifPresent(point -> ticket.deliver(() -> bench.model.centreOn(point))));
        }
    }

    private void hover(Spot spot) {
        viewport.setCursor(tool.get().hover(spot) ? Cursor.HAND : Cursor.DEFAULT);
        Field gap =
                bench.solver.outcome().analysis().gapField(bench.model.scene().display());
        probing.submit(ticket -> {
            String text = spot.cell()
                    .pick(spot.x(), spot.y())
                    .map(pick -> pick.probe(gap).line())
                    .orElse("");
            ticket.deliver(() -> bench.hover.set(text));
        });
    }

    private void clearHover() {
        probing.cancel();
        bench.hover.set("");
        tool.get().unhover();
        if (holder == null) {
            handles.point(null);
        }
    }

    /** Keeps the point under the pointer where it is. */
    private void zoom(double factor, double x, double y) {
        viewport.shownLayout()
                .flatMap(layout -> layout.cellAt(x, y))
                .filter(cell -> holder == null && Double.isFinite(factor))
                .ifPresent(cell -> {
                    Projection projection = cell.projection();
                    double right = (x - projection.room().centreX()) / projection.pixelsPerRadius();
                    double up = (projection.room().centreY() - y) / projection.pixelsPerRadius();
                    double size = bench.model.scene().boundary().wireframe().diameter();
                    bench.model.look(camera ->
                            camera.panned(right, up).zoomed(factor, size).panned(-right, -up));
                });
    }
}
