package dev.soapfilm.app.viewport;

import dev.soapfilm.app.model.WireEdits;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.camera.Camera;
import dev.soapfilm.scene.part.Handle;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The keyboard in the viewport: work the tool in hand, edit the wire, and move the camera. */
final class KeyControl {
    private static final double DEGREES = 5;

    /** In radii of the camera. */
    private static final double STRIDE = 0.04;

    private final Viewport viewport;
    private final Workbench bench;

    private final Supplier<ToolControl> tool;

    /** A key that is held repeats, and Enter must act only once. */
    private boolean enterIsDown;

    KeyControl(Viewport viewport, Workbench bench, Supplier<ToolControl> tool) {
        this.tool = tool;
        this.viewport = viewport;
        this.bench = bench;
    }

    void install() {
        viewport.setOnKeyPressed(event -> {
            if (!event.isShortcutDown() && !event.isAltDown() && handle(event)) {
                event.consume();
            }
            viewport.moveHandles();
        });
        viewport.setOnKeyReleased(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                releaseEnter();
            }
        });
        viewport.focusedProperty().addListener((property, was, focused) -> releaseEnter());
    }

    private void pressEnter() {
        if (!enterIsDown && !bench.model.inGestureProperty().get()) {
            enterIsDown = true;
            tool.get().pressEnter();
        }
    }

    private void releaseEnter() {
        if (enterIsDown) {
            enterIsDown = false;
            tool.get().releaseEnter();
        }
    }

    private void pickCorner(int index) {
        if (index < bench.model.scene().boundary().handles().size()
                && bench.model.scene().boundary().handles().get(index).kind() == Handle.Kind.CORNER
                && bench.tools.inHand().grips(Handle.Kind.CORNER)) {
            bench.selectedHandle.set(toggled(bench.selectedHandle.get(), index));
        }
    }

    private boolean handle(KeyEvent event) {
        KeyCode key = event.getCode();
        switch (key) {
            case A, B, C, D, E, F -> pickCorner("ABCDEF".indexOf(key.getName()));
            case PERIOD -> tool.get().step(1);
            case COMMA -> tool.get().step(-1);
            case ENTER -> pressEnter();
            case ESCAPE -> tool.get().reset();
            case INSERT, I -> bench.edits.addCorner();
            case DELETE, BACK_SPACE -> bench.edits.delete();
            case S -> bench.edits.toggleSmooth();
            case T -> bench.edits.turn(event.isShiftDown() ? -WireEdits.TURN_DEGREES : WireEdits.TURN_DEGREES);
            case G -> bench.edits.resize(event.isShiftDown() ? 1 / WireEdits.GROWTH : WireEdits.GROWTH);
            case X, Y, Z -> bench.dragAxis.set(toggled(bench.dragAxis.get(), "XYZ".indexOf(key.getName())));
            case P ->
                bench.model.changeDisplay(display -> display.probe = display.probe == null ? new Uv(-0.5, -0.5) : null);
            case LEFT -> arrow(-1, 0, event.isShiftDown());
            case RIGHT -> arrow(1, 0, event.isShiftDown());
            case UP -> arrow(0, 1, event.isShiftDown());
            case DOWN -> arrow(0, -1, event.isShiftDown());
            case PLUS, EQUALS, ADD -> zoom(1 / 1.15);
            case MINUS, SUBTRACT -> zoom(1.15);
            case SPACE -> bench.playing.set(!bench.playing.get());
            default -> {
                return false;
            }
        }
        return true;
    }

    private static int toggled(int current, int chosen) {
        return current == chosen ? Workbench.NONE : chosen;
    }

    private void zoom(double factor) {
        bench.model.look(camera ->
                camera.zoomed(factor, bench.model.scene().boundary().wireframe().diameter()));
    }

    private void arrow(int right, int up, boolean shift) {
        Optional<Handle> picked = bench.edits.picked();
        if (picked.isPresent()) {
            bench.attempt(() -> bench.edits.move(
                    picked.get(), nudged(picked.get().position(), right, up, shift ? STRIDE / 10 : STRIDE)));
            viewport.keepInView(bench.selectedHandle.get());
        } else if (shift) {
            bench.model.look(camera -> camera.panned(-right * STRIDE, -up * STRIDE));
        } else {
            bench.model.look(camera -> camera.orbited(-right * DEGREES, -up * DEGREES));
        }
    }

    private Vec3 nudged(Vec3 start, int right, int up, double stride) {
        Camera camera = bench.model.scene().camera();
        int axis = bench.dragAxis.get();
        Vec3 direction = axis == Workbench.NONE
                ? camera.right().times(right).plus(up, camera.up())
                : Vec3.axis(axis).times(right + up);
        return CornerDrag.tidied(start.plus(stride * camera.radius(), direction), start, stride * camera.radius() / 5);
    }
}
