package dev.soapfilm.app.model;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.part.CornerEdits;
import dev.soapfilm.scene.part.CornerPart;
import dev.soapfilm.scene.part.Handle;
import dev.soapfilm.scene.part.Part;
import dev.soapfilm.scene.part.Placement;
import dev.soapfilm.wire.Network;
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

    /** Goes on through those of the corners, the edges and the loops that the tool in hand takes. */
    public void pickNext(int steps) {
        List<Handle> handles = boundary().handles();
        List<Integer> taken = IntStream.range(0, handles.size())
                .filter(k -> bench.tools.inHand().grips(handles.get(k).kind()))
                .boxed()
                .toList();
        if (!taken.isEmpty()) {
            bench.selectedHandle.set(taken.get(next(taken.indexOf(bench.selectedHandle.get()), steps, taken.size())));
        }
    }

    /** The place that lies some steps on in a ring of things, where a step back from none leads to the last. */
    public static int next(int index, int steps, int count) {
        return Math.floorMod(index == Workbench.NONE && steps < 0 ? -1 : index + steps, count);
    }

    public void move(Handle handle, Vec3 position) {
        int corners = boundary().wireframe().corners().size();
        bench.model.nudge(boundary -> boundary.withHandleAt(handle, position));
        if (boundary().wireframe().corners().size() > corners) {
            pickCorner(handle.part(), handle.index() + 1);
        }
    }

    /** In the middle of the picked edge, or of the one after the picked corner, or else of the first. */
    public void addCorner() {
        split(pickedPart(), picked().map(Handle::index).orElse(0), 0.5);
    }

    /** Puts a corner some share of the way along an edge, and picks it. */
    public boolean split(int part, int edge, double share) {
        Boundary before = boundary();
        boolean done = editCorners(part, corners -> {
            if (edge >= corners.links().size()) {
                throw new BadInputException("Pick an edge first.");
            }
            return CornerEdits.split(corners, edge, share);
        });
        if (done) {
            pickCorner(
                    part, CornerEdits.cornerOfSplit((CornerPart) before.parts().get(part), edge));
        }
        return done;
    }

    /** Puts a corner in empty space, and picks it. It belongs to the last part if that has corners, and is otherwise a part itself. */
    public void addCorner(Vec3 point) {
        List<Part> parts = new ArrayList<>(boundary().parts());
        int part = parts.size() - 1;
        bench.attempt(() -> {
            if (part >= 0 && parts.get(part) instanceof CornerPart corners && !corners.smooth()) {
                parts.set(part, CornerEdits.withLoneCorner(corners, point));
            } else {
                parts.add(CornerEdits.lone(point));
            }
            bench.model.nudge(boundary -> boundary.withParts(parts));
            pickCorner(parts.size() - 1, parts.get(parts.size() - 1).corners().size() - 1);
        });
    }

    /** Joins two corners, which makes one part of two, or takes away the edge that they have. */
    public void join(Handle one, Handle other) {
        if (one.part() > other.part()) {
            join(other, one);
            return;
        }
        bench.selectedHandle.set(Workbench.NONE);
        bench.attempt(() -> {
            List<Part> parts = new ArrayList<>(boundary().parts());
            CornerPart first = (CornerPart) parts.get(one.part());
            boolean apart = one.part() != other.part();
            CornerPart whole = apart ? CornerEdits.merged(first, (CornerPart) parts.remove(other.part())) : first;
            parts.set(
                    one.part(),
                    CornerEdits.toggled(
                            whole,
                            one.index(),
                            other.index() + (apart ? first.corners().size() : 0)));
            bench.model.nudge(boundary -> boundary.withParts(parts));
        });
    }

    /** Takes away what is picked. An arc becomes straight first. */
    public void delete() {
        Handle handle = picked().orElse(null);
        if (handle == null) {
            bench.notice.set(new Workbench.Notice("Pick a corner, an edge or a loop first.", true));
        } else if (handle.kind() == Handle.Kind.EDGE) {
            CornerPart part = (CornerPart) boundary().parts().get(handle.part());
            Network.Link link = part.links().get(handle.index());
            if (part.arcs().containsKey(handle.index())) {
                editCorners(handle.part(), corners -> corners.withArc(handle.index(), null));
            } else if (editCorners(handle.part(), corners -> CornerEdits.toggled(corners, link.from(), link.to()))) {
                bench.selectedHandle.set(Workbench.NONE);
            }
        } else if (isWholePart(handle)
                ? removeLoop()
                : editCorners(handle.part(), corners -> CornerEdits.without(corners, handle.index()))) {
            bench.selectedHandle.set(Workbench.NONE);
        }
    }

    private boolean isWholePart(Handle handle) {
        return handle.kind() == Handle.Kind.PART
                || boundary().parts().get(handle.part()).corners().size() == 1;
    }

    public void toggleSmooth() {
        editCorners(pickedPart(), corners -> corners.withSmooth(!corners.smooth()));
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
                throw new BadInputException("This is all that is left of the wire.");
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
        edit(pickedPart(), loop -> loop.placed(Placement.turning(pickedCentre(), about, degrees)));
    }

    public void resize(double factor) {
        edit(pickedPart(), loop -> loop.placed(Placement.resizing(pickedCentre(), factor)));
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

    private boolean editCorners(int part, UnaryOperator<CornerPart> change) {
        return edit(part, loop -> {
            if (loop instanceof CornerPart corners) {
                return change.apply(corners);
            }
            throw new BadInputException("This loop is a curve, and has no corners to edit.");
        });
    }

    private boolean edit(int index, UnaryOperator<Part> change) {
        return index >= 0
                && bench.attempt(() -> bench.model.nudge(boundary ->
                        boundary.withPart(index, change.apply(boundary.parts().get(index)))));
    }

    private void reframed(Boundary changed) {
        bench.model.change(scene -> scene.withBoundary(changed), Framing.FACE);
    }
}
