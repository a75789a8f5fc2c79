package dev.soapfilm.app.viewport;

import dev.soapfilm.app.model.Tool;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.part.Handle;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import org.jspecify.annotations.Nullable;

/** The rings by which corners, edges and loops are moved. They follow the scene and not the figure, so they never lag. */
final class Handles {
    private static final double RADIUS = 12;
    private static final double EDGE_RADIUS = 6;
    private static final double GRAB = 1.5;

    /** With more handles than this, rings would cover the film and slow each frame, so only those in use have one. */
    private static final int MOST_RINGS = 150;

    private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active");
    private static final PseudoClass LOOP = PseudoClass.getPseudoClass("loop");

    private final Workbench bench;
    private final Map<Grip, Circle> rings = new LinkedHashMap<>();
    private final Line guide = new Line();
    private final NodePainter depth = new NodePainter();
    private final Group group = new Group(depth.node(), guide);
    private List<Handle> handles = List.of();
    private @Nullable Grip pointedAt;
    private @Nullable Vec3 dragged;
    private int guideAxis = Workbench.NONE;

    /** One of the boundary's handles, by its place in their list, as it is seen in one panel. */
    record Grip(int handle, int cell) {}

    Handles(Workbench bench) {
        this.bench = bench;
        guide.setVisible(false);
        guide.setStrokeWidth(1.5);
        depth.node().setId("depth-guides");
        // A bent film has left its wires, so there is nothing on it to grab.
        bench.model.watch(
                scene -> Optional.of(scene.boundary())
                        .filter(boundary -> scene.display().bend() == 0),
                boundary -> handles = boundary.map(Boundary::handles).orElse(List.of()));
    }

    Node node() {
        return group;
    }

    Handle handle(Grip grip) {
        return handles.get(grip.handle());
    }

    /** The nearest handle within reach of a pixel. */
    Optional<Grip> gripAt(Spot spot) {
        IntToDoubleFunction distance =
                k -> spot.distanceTo(spot.projection().toScreen(handles.get(k).position()))
                        / (radius(handles.get(k)) * spot.layout().unit());
        return IntStream.range(0, handles.size())
                .filter(k -> distance.applyAsDouble(k) <= GRAB && isOffered(handles.get(k), spot.projection()))
                .boxed()
                .min(Comparator.comparingDouble(distance::applyAsDouble))
                .map(k -> new Grip(k, spot.panel()));
    }

    private boolean isOffered(Handle handle, Projection projection) {
        return bench.tools.inHand().grips(handle.kind()) && projection.shows(handle.position());
    }

    private static double radius(Handle handle) {
        return handle.kind() == Handle.Kind.EDGE ? EDGE_RADIUS : RADIUS;
    }

    private boolean isActive(Grip grip) {
        return grip.equals(pointedAt) || grip.handle() == bench.selectedHandle.get();
    }

    private boolean hasRing(Grip grip, Layout layout) {
        return grip.handle() < handles.size()
                && grip.cell() < layout.cells().size()
                && (handles.size() <= MOST_RINGS
                        || isActive(grip)
                        || handle(grip).kind() == Handle.Kind.PART);
    }

    /** Lights a handle that the pointer is over. */
    void point(@Nullable Grip grip) {
        pointedAt = grip;
        dragged = null;
    }

    /** Shows where a handle is being dragged to, and the axis along which it is held, if any. */
    void drag(Grip grip, Vec3 position, int axis) {
        pointedAt = grip;
        dragged = position;
        guideAxis = axis;
    }

    void place(Layout layout) {
        rings.entrySet()
                .removeIf(ring ->
                        !hasRing(ring.getKey(), layout) && group.getChildren().remove(ring.getValue()));
        for (int cell = 0; cell < layout.cells().size(); cell++) {
            for (int k = 0; k < handles.size(); k++) {
                Grip grip = new Grip(k, cell);
                if (hasRing(grip, layout)) {
                    place(grip, layout);
                }
            }
        }
        int selected = bench.selectedHandle.get();
        Vec3 moved = dragged != null
                ? dragged
                : selected >= 0 && selected < handles.size()
                        ? handles.get(selected).position()
                        : null;
        Projection projection = layout.cells()
                .get(
                        pointedAt == null || dragged == null
                                ? 0
                                : Math.min(pointedAt.cell(), layout.cells().size() - 1))
                .projection();
        depth.draw(painter ->
                Optional.ofNullable(moved).ifPresent(point -> DepthGuides.paint(painter, layout, projection, point)));
        guide.setVisible(dragged != null && guideAxis != Workbench.NONE);
        if (dragged != null && guideAxis != Workbench.NONE) {
            placeGuide(
                    projection.toScreen(dragged),
                    projection.toScreen(dragged.plus(0.01 * projection.camera().radius(), Vec3.axis(guideAxis))),
                    layout.width());
        }
    }

    private void place(Grip grip, Layout layout) {
        Handle handle = handle(grip);
        Circle ring = rings.computeIfAbsent(grip, key -> newRing());
        Projection projection = layout.cells().get(grip.cell()).projection();
        Vec3 at = projection.toScreen(handle.position());
        boolean quiet =
                bench.presenting.get() || (handle.kind() == Handle.Kind.EDGE && bench.tools.inHand() == Tool.MOVE);
        boolean active = isActive(grip);
        ring.setId("handle-" + handle.name() + (grip.cell() == 0 ? "" : "-" + grip.cell()));
        ring.setVisible(isOffered(handle, projection));
        // An audience sees no handle until the pointer finds it, and nor does the Move tool show an edge's middle.
        ring.setOpacity(active || !quiet ? 1 : 0);
        ring.setCenterX(at.x());
        ring.setCenterY(at.y());
        ring.setRadius(radius(handle) * layout.unit());
        ring.pseudoClassStateChanged(ACTIVE, active);
        ring.pseudoClassStateChanged(LOOP, handle.kind() == Handle.Kind.PART);
    }

    private Circle newRing() {
        Circle ring = new Circle();
        ring.setFill(null);
        ring.getStyleClass().add("handle");
        group.getChildren().add(ring);
        return ring;
    }

    private void placeGuide(Vec3 at, Vec3 further, double reach) {
        Vec3 arm = further.minus(at).with(2, 0).unit().times(reach);
        guide.setStartX(at.x() - arm.x());
        guide.setStartY(at.y() - arm.y());
        guide.setEndX(at.x() + arm.x());
        guide.setEndY(at.y() + arm.y());
        guide.setStroke(NodePainter.colour(Theme.axisColour(guideAxis)));
    }
}
