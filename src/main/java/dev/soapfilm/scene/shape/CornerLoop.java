package dev.soapfilm.scene.shape;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.Wireframes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A loop through corners. Edge k runs from corner k to the next, counting from 0.
 *
 * @param arcs for each edge that is a circular arc, a point that it passes through
 * @param smooth whether a spline passes through the corners; the arcs are then kept for later, and not used
 */
public record CornerLoop(List<Vec3> corners, Map<Integer, Vec3> arcs, boolean smooth) implements LoopShape {
    /** An edge that is bent by less than this share of its length snaps straight. */
    private static final double SNAP = 0.01;

    public CornerLoop {
        Wire.Polygon checked = new Wire.Polygon(corners, arcs);
        corners = checked.corners();
        arcs = checked.arcs();
    }

    public static CornerLoop of(List<Vec3> corners) {
        return new CornerLoop(corners, Map.of(), false);
    }

    public boolean isQuadrilateral() {
        return corners.size() == 4 && arcs.isEmpty() && !smooth;
    }

    @Override
    public Wire wire() {
        return smooth ? Wire.spline(corners) : new Wire.Polygon(corners, arcs);
    }

    @Override
    public LoopShape placed(Placement placement) {
        return new CornerLoop(
                corners.stream().map(placement::apply).toList(),
                arcs.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, arc -> placement.apply(arc.getValue()))),
                smooth);
    }

    @Override
    public String describe() {
        String bent = arcs.isEmpty() ? "" : " and " + arcs.size() + (arcs.size() == 1 ? " arc" : " arcs");
        return smooth ? "a spline through " + corners.size() + " points" : corners.size() + " corners" + bent;
    }

    public CornerLoop withSmooth(boolean isSmooth) {
        return new CornerLoop(corners, arcs, isSmooth);
    }

    public CornerLoop withCorner(int index, Vec3 position) {
        List<Vec3> moved = new ArrayList<>(corners);
        moved.set(index, position);
        return new CornerLoop(moved, arcs, smooth);
    }

    /** The edge as the arc through a point, or straight for null. */
    public CornerLoop withArc(int edge, @Nullable Vec3 through) {
        Map<Integer, Vec3> bent = new HashMap<>(arcs);
        bent.compute(edge, (key, old) -> through);
        return new CornerLoop(corners, bent, smooth);
    }

    /** Pulls an edge's middle to a point: a spline gains a corner there, and any other edge bends. */
    CornerLoop pulled(int edge, Vec3 point) {
        if (smooth) {
            return withCornerAdded(edge).withCorner(edge + 1, point);
        }
        Vec3 chord = end(edge).minus(corners.get(edge));
        boolean straight = point.minus(corners.get(edge)).cross(chord).length() <= SNAP * chord.dot(chord);
        return withArc(edge, straight ? null : point);
    }

    /** The point of an edge by which it is grabbed. */
    Vec3 middle(int edge) {
        Vec3 halfway = corners.get(edge).towards(end(edge), 0.5);
        return smooth
                ? Collections.min(Wireframes.of(wire()).points(), Comparator.comparingDouble(halfway::distanceTo))
                : arcs.getOrDefault(edge, halfway);
    }

    /** Adds a corner in the middle of an edge, without changing a polygon's or an arc's shape. */
    public CornerLoop withCornerAdded(int edge) {
        if (corners.size() == Wire.MAX_CORNERS) {
            throw new BadInputException("A loop can have at most " + Wire.MAX_CORNERS + " corners.");
        }
        Map<Integer, Vec3> shifted = new HashMap<>();
        arcs.forEach((key, through) -> shifted.put(key > edge ? key + 1 : key, through));
        shifted.remove(edge);
        List<Vec3> more = new ArrayList<>(corners);
        if (!smooth && arcs.containsKey(edge)) {
            Loop loop = Network.of(wire()).loops().get(0);
            more.add(edge + 1, loop.at(edge, 0.5));
            shifted.putAll(Map.of(edge, loop.at(edge, 0.25), edge + 1, loop.at(edge, 0.75)));
        } else {
            more.add(edge + 1, middle(edge));
        }
        return new CornerLoop(more, shifted, smooth);
    }

    /** A straight edge takes the place of the corner's two. */
    public CornerLoop withoutCorner(int index) {
        if (corners.size() == 3) {
            throw new BadInputException("A loop needs three corners at least.");
        }
        Map<Integer, Vec3> shifted = new HashMap<>();
        arcs.forEach((key, through) -> {
            if (key != index && (key + 1) % corners.size() != index) {
                shifted.put(key > index ? key - 1 : key, through);
            }
        });
        List<Vec3> fewer = new ArrayList<>(corners);
        fewer.remove(index);
        return new CornerLoop(fewer, shifted, smooth);
    }

    private Vec3 end(int edge) {
        return corners.get((edge + 1) % corners.size());
    }
}
