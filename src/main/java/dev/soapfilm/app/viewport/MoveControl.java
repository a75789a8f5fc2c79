package dev.soapfilm.app.viewport;

import dev.soapfilm.app.model.Tool;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.geometry.Vec3;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The Move and Arc tools, which drag the handles that they take. */
final class MoveControl implements ToolControl {
    private final Viewport viewport;
    private final Workbench bench;
    private final Handles handles;
    private @Nullable CornerDrag drag;

    MoveControl(Viewport viewport, Workbench bench, Handles handles) {
        this.viewport = viewport;
        this.bench = bench;
        this.handles = handles;
    }

    @Override
    public boolean hover(Spot spot) {
        Optional<Handles.Grip> grip = handles.gripAt(spot).or(() -> edgeAt(spot).map(EdgePoint::grip));
        handles.point(grip.orElse(null));
        return grip.isPresent();
    }

    @Override
    public boolean press(Spot spot) {
        Optional<Handles.Grip> grip = handles.gripAt(spot);
        if (grip.isPresent()) {
            hold(grip.get(), handles.handle(grip.get()).position(), spot);
        } else {
            edgeAt(spot).ifPresent(edge -> hold(edge.grip(), edge.position(), spot));
        }
        return drag != null;
    }

    /** Only Arc takes an edge anywhere along it, or a frame would leave little room to turn the view by. */
    private Optional<EdgePoint> edgeAt(Spot spot) {
        return bench.tools.inHand() == Tool.ARC
                ? EdgePoint.under(spot, bench.model.scene().boundary())
                : Optional.empty();
    }

    /** Begins to drag a handle from a point. */
    void hold(Handles.Grip grip, Vec3 start, Spot spot) {
        drag = new CornerDrag(grip, start, bench.model.scene().boundary(), spot);
    }

    @Override
    public void drag(Spot spot) {
        CornerDrag held = drag;
        if (held != null) {
            int axis = spot.shift() ? held.nearestAxis(spot.x(), spot.y()) : bench.dragAxis.get();
            Vec3 target = held.target(spot.x(), spot.y(), axis);
            handles.drag(held.grip, target, axis);
            bench.draggingCorner.set(true);
            bench.attempt(() -> bench.model.change(scene -> scene.moved(held.moved(target))));
        }
    }

    @Override
    public void release(Spot spot) {
        CornerDrag held = drag;
        boolean dragged = bench.draggingCorner.get();
        drag = null;
        bench.draggingCorner.set(false);
        if (held != null && dragged) {
            viewport.keepInView(held.grip.handle());
        }
        // An arc stays picked, so that Delete can straighten it.
        if (held != null && (!dragged || bench.tools.inHand() == Tool.ARC)) {
            bench.selectedHandle.set(held.grip.handle());
        }
    }

    @Override
    public void click(Spot spot) {
        EdgePoint.under(spot, bench.model.scene().boundary())
                .ifPresent(edge -> bench.selectedHandle.set(edge.grip().handle()));
    }

    @Override
    public void step(int steps) {
        bench.edits.pickNext(steps);
    }
}
