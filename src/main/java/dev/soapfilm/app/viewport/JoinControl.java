package dev.soapfilm.app.viewport;

import dev.soapfilm.app.model.Tool;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Painter;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.part.Handle;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The Join tool: two corners, clicked in turn or dragged between, gain an edge or lose the one that they have. */
final class JoinControl implements ToolControl {
    private final Workbench bench;
    private final Handles handles;
    private @Nullable Handle first;
    private @Nullable Spot pointer;

    JoinControl(Workbench bench, Handles handles) {
        this.bench = bench;
        this.handles = handles;
        bench.model.watch(FilmScene::boundary, boundary -> reset());
    }

    @Override
    public boolean hover(Spot spot) {
        pointer = spot;
        Optional<Handles.Grip> grip = handles.gripAt(spot);
        handles.point(grip.orElse(null));
        return grip.isPresent();
    }

    @Override
    public void unhover() {
        pointer = null;
    }

    @Override
    public boolean press(Spot spot) {
        Optional<Handle> corner = cornerAt(spot);
        corner.ifPresent(this::take);
        return corner.isPresent();
    }

    @Override
    public void drag(Spot spot) {
        hover(spot);
    }

    @Override
    public void release(Spot spot) {
        cornerAt(spot).filter(corner -> first != null && !corner.equals(first)).ifPresent(this::take);
    }

    @Override
    public void click(Spot spot) {
        reset();
    }

    @Override
    public void step(int steps) {
        bench.edits.pickNext(steps);
    }

    @Override
    public void pressEnter() {
        bench.edits
                .picked()
                .ifPresentOrElse(this::take, () -> bench.notice.set(new Workbench.Notice(Tool.JOIN.keys(), false)));
    }

    @Override
    public void reset() {
        first = null;
    }

    private Optional<Handle> cornerAt(Spot spot) {
        return handles.gripAt(spot).map(handles::handle);
    }

    private void take(Handle corner) {
        Handle start = first;
        first = start == null ? corner : null;
        if (start != null && !start.equals(corner)) {
            // A new edge is no drag, so the wire gets its usual film and not one that is followed from a preview.
            bench.model.endGesture();
            bench.edits.join(start, corner);
        }
    }

    @Override
    public void paint(Painter painter, Layout layout) {
        Handle start = first;
        if (start == null) {
            return;
        }
        Spot spot = pointer;
        Projection projection = layout.cells()
                .get(spot == null ? 0 : Math.min(spot.panel(), layout.cells().size() - 1))
                .projection();
        Vec3 from = projection.toScreen(start.position());
        Vec3 to = bench.edits
                .picked()
                .filter(corner -> !corner.equals(start))
                .or(() -> Optional.ofNullable(spot).flatMap(this::cornerAt))
                .map(corner -> projection.toScreen(corner.position()))
                .orElse(spot == null ? from : new Vec3(spot.x(), spot.y(), 0));
        painter.line(Theme.HIGHLIGHT, 3 * layout.unit(), from.x(), from.y(), to.x(), to.y());
        painter.disc(from.x(), from.y(), 7 * layout.unit(), Theme.HIGHLIGHT);
    }
}
