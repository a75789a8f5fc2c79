package dev.soapfilm.app.model;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.part.CornerEdits;
import dev.soapfilm.scene.part.CornerPart;
import dev.soapfilm.scene.part.Handle;
import dev.soapfilm.scene.part.Part;
import dev.soapfilm.scene.part.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The edits of a wire that keys, menus and panels share. Each acts on the picked handle, and is one step of Undo. */
public final class WireEdits {
    public static final double TURN_DEGREES = 15;
    public static final double GROWTH = 1.1;

    private final Workbench bench;

    WireEdits(Workbench bench) {
        this.bench = bench;
    }

    private Boundary boundary() {
        return bench.model.scene().boundary();
    }

    public Optional<Handle> picked() {
        List<Handle> handles = boundary().handles();
        int index = bench.selectedHandle.get();
        return index >= 0 && index < handles.size() ? Optional.of(handles.get(index)) : Optional.empty();
    }

    /** The part of the picked handle, or else the last. */
    public int pickedPart() {
        return picked().map(Handle::part).orElse(boundary().parts().size() - 1);
    }

    /** Goes on through the corners, the edges and the loops. */
    public void pickNext(int steps) {
        int index = bench.selectedHandle.get();
        bench.selectedHandle.set(Math.floorMod(
                index == Workbench.NONE && steps < 0 ? -1 : index + steps,
                Math.max(1, boundary().handles().size())));
    }

    public void move(Handle handle, Vec3 position) {
        int corners = boundary().wireframe().corners().size();
        bench.model.nudge(boundary -> boundary.withHandleAt(handle, position));
        if (boundary().wireframe().corners().size() > corners) {
            pickCorner(handle.part(), handle.index() + 1);
        }
    }

    /** On the picked edge, or on the one after the picked corner, or else on the first. */
    public void addCorner() {
        int edge = picked().map(Handle::index).orElse(0);
        int part = pickedPart();
        Boundary before = boundary();
        if (editCorners(corners -> CornerEdits.split(corners, edge))) {
            pickCorner(
                    part, CornerEdits.cornerOfSplit((CornerPart) before.parts().get(part), edge));
        }
    }

    /** Deletes a corner, straightens an edge, or takes away one of two loops. */
    public void delete() {
        Optional<Handle> handle = picked();
        if (handle.isEmpty()) {
            bench.notice.set(new Workbench.Notice("Pick a corner, an edge or a loop first.", true));
        } else if (handle.get().kind() == Handle.Kind.EDGE) {
            editCorners(corners -> corners.withArc(handle.get().index(), null));
        } else if (handle.get().kind() == Handle.Kind.PART
                ? removeLoop()
                : editCorners(
                        corners -> CornerEdits.without(corners, handle.get().index()))) {
            bench.selectedHandle.set(Workbench.NONE);
        }
    }

    public void toggleSmooth() {
        editCorners(corners -> corners.withSmooth(!corners.smooth()));
    }

    /** A copy of the loop, set off along its normal by a share of its size at which a tube will hold. */
    public void addLoop() {
        List<Vec3> points = boundary().network(pickedPart()).points();
        Vec3 area = IntStream.range(0, points.size())
                .mapToObj(k -> points.get(k)
                        .minus(points.get(0))
                        .cross(points.get((k + 1) % points.size()).minus(points.get(0))))
                .reduce(Vec3.ZERO, Vec3::plus);
        List<Part> parts = new ArrayList<>(boundary().parts());
        parts.add(parts.get(pickedPart()).placed(Placement.moving(area.unit().times(0.25 * Math.sqrt(area.length())))));
        bench.attempt(() -> reframed(boundary().withParts(parts)));
    }

    public boolean removeLoop() {
        return bench.attempt(() -> {
            if (boundary().parts().size() < 2) {
                throw new BadInputException("There is only one loop.");
            }
            List<Part> parts = new ArrayList<>(boundary().parts());
            parts.remove(pickedPart());
            reframed(boundary().withParts(parts));
        });
    }

    /** About the axis that drags are held to, or else about the line of sight. */
    public void turn(double degrees) {
        int axis = bench.dragAxis.get();
        Vec3 about = axis == Workbench.NONE ? bench.model.scene().camera().back() : Vec3.axis(axis);
        edit(loop -> loop.placed(Placement.turning(pickedCentre(), about, degrees)));
    }

    public void resize(double factor) {
        edit(loop -> loop.placed(Placement.resizing(pickedCentre(), factor)));
    }

    private Vec3 pickedCentre() {
        return boundary().centre(pickedPart());
    }

    private void pickCorner(int loop, int index) {
        List<Handle> handles = boundary().handles();
        IntStream.range(0, handles.size())
                .filter(k -> handles.get(k).part() == loop && handles.get(k).index() == index)
                .findFirst()
                .ifPresent(bench.selectedHandle::set);
    }

    private boolean editCorners(UnaryOperator<CornerPart> change) {
        return edit(loop -> {
            if (loop instanceof CornerPart corners) {
                return change.apply(corners);
            }
            throw new BadInputException("This loop is a curve, and has no corners to edit.");
        });
    }

    private boolean edit(UnaryOperator<Part> change) {
        int index = pickedPart();
        return index >= 0
                && bench.attempt(() -> bench.model.nudge(boundary ->
                        boundary.withPart(index, change.apply(boundary.parts().get(index)))));
    }

    private void reframed(Boundary changed) {
        bench.model.change(scene -> scene.withBoundary(changed), Framing.FACE);
    }
}
