package dev.soapfilm.scene.shape;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.wire.Wireframe;
import dev.soapfilm.wire.Wireframes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One loop, or two with a tube between them. */
public final class Loops implements Shape {
    private final List<LoopShape> loops;
    private final Wire wire;
    private final Wireframe wireframe;
    private final List<Vec3> centres;

    /**
     * Takes one loop or two.
     *
     * @throws BadInputException if a wire cannot be drawn, as when a curve is open
     */
    public Loops(List<LoopShape> loops) {
        if (loops.isEmpty() || loops.size() > 2) {
            throw new BadInputException("A film can span one loop or two, but there are " + loops.size() + ".");
        }
        this.loops = List.copyOf(loops);
        wire = loops.size() == 1
                ? loops.get(0).wire()
                : Wire.pair(loops.get(0).wire(), loops.get(1).wire());
        List<Wireframe> each = Wireframes.ofEachLoop(wire);
        wireframe = Wireframes.joined(each);
        centres = each.stream().map(one -> Bounds.of(one.points()).centre()).toList();
    }

    /** The middle of the box that holds a loop. */
    public Vec3 centre(int loop) {
        return centres.get(loop);
    }

    public List<LoopShape> loops() {
        return loops;
    }

    public Wire wire() {
        return wire;
    }

    @Override
    public Wireframe wireframe() {
        return wireframe;
    }

    public Loops with(int index, LoopShape loop) {
        List<LoopShape> changed = new ArrayList<>(loops);
        changed.set(index, loop);
        return new Loops(changed);
    }

    /** Between the centres of two loops. */
    public double distance() {
        return centre(0).distanceTo(centre(1));
    }

    /** Slides the second loop along the line of centres, or along z if those coincide. */
    public Loops atDistance(double distance) {
        Vec3 apart = centre(1).minus(centre(0));
        Vec3 along = apart.length() > 1e-9 * wireframe.diameter() ? apart.unit() : Vec3.Z;
        return with(
                1, loops.get(1).placed(Placement.moving(along.times(distance).minus(apart))));
    }

    @Override
    public List<Handle> handles() {
        List<Handle> handles = new ArrayList<>();
        for (int k = 0; k < loops.size(); k++) {
            if (loops.get(k) instanceof CornerLoop loop) {
                int count = loop.corners().size();
                for (int index = 0; index < count; index++) {
                    handles.add(new Handle(
                            Handle.Kind.CORNER,
                            k,
                            index,
                            cornerName(k, index),
                            loop.corners().get(index)));
                    handles.add(new Handle(
                            Handle.Kind.EDGE,
                            k,
                            index,
                            cornerName(k, index) + cornerName(k, (index + 1) % count),
                            loop.middle(index)));
                }
            }
            if (loops.size() > 1 || !(loops.get(k) instanceof CornerLoop)) {
                handles.add(new Handle(Handle.Kind.LOOP, k, 0, String.valueOf(k + 1), centre(k)));
            }
        }
        handles.sort(Comparator.comparing(Handle::kind));
        return handles;
    }

    private static String cornerName(int loop, int index) {
        return (char) ('A' + index) + (loop == 0 ? "" : "′");
    }

    @Override
    public Loops withHandleAt(Handle handle, Vec3 position) {
        LoopShape loop = loops.get(handle.loop());
        return with(
                handle.loop(),
                switch (handle.kind()) {
                    case CORNER -> ((CornerLoop) loop).withCorner(handle.index(), position);
                    case EDGE -> ((CornerLoop) loop).pulled(handle.index(), position);
                    case LOOP -> loop.placed(Placement.moving(position.minus(handle.position())));
                });
    }

    @Override
    public String describe() {
        return loops.stream().map(LoopShape::describe).collect(Collectors.joining(" to "));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Loops same && loops.equals(same.loops);
    }

    @Override
    public int hashCode() {
        return loops.hashCode();
    }

    @Override
    public String toString() {
        return loops.toString();
    }
}
