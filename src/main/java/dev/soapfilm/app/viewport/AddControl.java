package dev.soapfilm.app.viewport;

import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Painter;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.scene.part.Handle;
import dev.soapfilm.text.Digits;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The Add tool: a corner on an edge or in empty space. Corners can be dragged with it, the new one at once. */
final class AddControl implements ToolControl {
    /** How far from the picked corner, or from the picture's middle, a key puts a corner, in radii of the camera. */
    private static final double OFFSET = 0.4;

    private final Workbench bench;
    private final Handles handles;
    private final MoveControl moving;
    private @Nullable Spot ghost;

    AddControl(Workbench bench, Handles handles, MoveControl moving) {
        this.bench = bench;
        this.handles = handles;
        this.moving = moving;
    }

    @Override
    public boolean hover(Spot spot) {
        Optional<Handles.Grip> corner = cornerAt(spot);
        handles.point(corner.or(() -> edgeAt(spot).map(EdgePoint::grip)).orElse(null));
        ghost = corner.isPresent() ? null : spot;
        return true;
    }

    @Override
    public void unhover() {
        ghost = null;
    }

    @Override
    public boolean press(Spot spot) {
        if (cornerAt(spot).isPresent()) {
            return moving.press(spot);
        }
        EdgePoint edge = edgeAt(spot).orElse(null);
        if (edge == null) {
            return false;
        }
        Handle handle = handles.handle(edge.grip());
        if (bench.edits.split(handle.part(), handle.index(), Digits.rounded(edge.share(), 3))) {
            Handles.Grip added = new Handles.Grip(bench.selectedHandle.get(), spot.panel());
            moving.hold(added, handles.handle(added).position(), spot);
        }
        return true;
    }

    private Optional<Handles.Grip> cornerAt(Spot spot) {
        return handles.gripAt(spot).filter(grip -> handles.handle(grip).kind() == Handle.Kind.CORNER);
    }

    /** An edge's ring stands for its very middle. */
    private Optional<EdgePoint> edgeAt(Spot spot) {
        return handles.gripAt(spot)
                .map(grip -> new EdgePoint(grip, 0.5, handles.handle(grip).position()))
                .or(() -> EdgePoint.under(spot, bench.model.scene().boundary()));
    }

    @Override
    public void drag(Spot spot) {
        moving.drag(spot);
    }

    @Override
    public void release(Spot spot) {
        moving.release(spot);
    }

    @Override
    public void click(Spot spot) {
        Vec3 point = spot.projection().onPlaneThrough(spot.projection().camera().target(), spot.x(), spot.y());
        bench.edits.addCorner(CornerDrag.tidied(point, Vec3.ZERO, spot.pixel()));
    }

    @Override
    public void step(int steps) {
        moving.step(steps);
    }

    @Override
    public void pressEnter() {
        Optional<Handle> picked = bench.edits.picked();
        if (picked.filter(handle -> handle.kind() == Handle.Kind.EDGE).isPresent()) {
            bench.edits.addCorner();
        } else {
            Camera camera = bench.model.scene().camera();
            Vec3 point =
                    picked.map(Handle::position).orElse(camera.target()).plus(OFFSET * camera.radius(), camera.up());
            bench.edits.addCorner(CornerDrag.tidied(point, Vec3.ZERO, camera.radius() / 100));
        }
    }

    @Override
    public void paint(Painter painter, Layout layout) {
        Spot spot = ghost;
        if (spot != null) {
            Vec3 at = edgeAt(spot)
                    .map(edge -> spot.projection().toScreen(edge.position()))
                    .orElse(new Vec3(spot.x(), spot.y(), 0));
            painter.disc(at.x(), at.y(), 6 * layout.unit(), Theme.HIGHLIGHT);
        }
    }
}
