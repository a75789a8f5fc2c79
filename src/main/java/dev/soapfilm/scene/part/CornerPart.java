package dev.soapfilm.scene.part;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Require;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.text.Formula;
import dev.soapfilm.wire.Names;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.Network.Link;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Corners, and the edges that join them: a polygon, a frame, or any other network.
 *
 * @param formulas for each coordinate that follows parameters, its formula; coordinate a of corner k has the key 3 k + a
 * @param arcs for each edge that is a circular arc, a point that it passes through
 * @param smooth whether a spline passes through the corners of a polygon; the arcs are then kept for later, and not used
 * @param frame the frame whose edges these are, if it has a name
 */
public record CornerPart(
        List<Vec3> corners,
        Map<Integer, Formula> formulas,
        List<Link> links,
        Map<Integer, Vec3> arcs,
        boolean smooth,
        @Nullable NamedFrame frame)
        implements Part {
    public CornerPart {
        corners = List.copyOf(corners);
        formulas = Collections.unmodifiableMap(new TreeMap<>(formulas));
        links = List.copyOf(links);
        arcs = Collections.unmodifiableMap(new TreeMap<>(arcs));
        Network.requireEdges(links.size());
        for (int k = 0; k < corners.size(); k++) {
            int corner = k;
            Require.point(corners.get(k), () -> "Corner " + Names.corner(corner));
        }
        arcs.forEach((edge, through) -> Require.point(through, () -> "The point of the arc on edge " + (edge + 1)));
        for (Link link : links) {
            String name = (link.from() + 1) + "-" + (link.to() + 1);
            if (Math.min(link.from(), link.to()) < 0 || Math.max(link.from(), link.to()) >= corners.size()) {
                throw new BadInputException(
                        "The edge " + name + " names a corner that is not among the " + corners.size() + ".");
            } else if (link.from() == link.to()) {
                throw new BadInputException("The edge " + name + " joins a corner to itself.");
            }
        }
        if (smooth && !links.equals(Network.cycle(corners.size()))) {
            throw new BadInputException("Only corners that are joined in order round one loop can be made smooth.");
        }
    }

    /** The polygon through some corners. */
    public static CornerPart of(List<Vec3> corners) {
        return new CornerPart(corners, Map.of(), polygon(corners.size()), Map.of(), false, null);
    }

    private static List<Link> polygon(int corners) {
        if (corners < 3) {
            throw new BadInputException("A loop needs 3 corners at least, but there are " + corners + ".");
        }
        return Network.cycle(corners);
    }

    /** The polygon through points with three formulas each. Those that name a parameter are zero until it has a value. */
    public static CornerPart ofFormulas(List<Formula> coordinates) {
        return ofFormulas(coordinates, polygon(coordinates.size() / 3));
    }

    public static CornerPart ofFormulas(List<Formula> coordinates, List<Link> links) {
        Map<Integer, Formula> formulas = new HashMap<>();
        List<Vec3> corners = new ArrayList<>(Collections.nCopies(coordinates.size() / 3, Vec3.ZERO));
        for (int k = 0; k < coordinates.size(); k++) {
            Formula formula = coordinates.get(k);
            if (formula.parameters().isEmpty()) {
                corners.set(k / 3, corners.get(k / 3).with(k % 3, formula.value(Map.of())));
            } else {
                formulas.put(k, formula);
            }
        }
        return new CornerPart(corners, formulas, links, Map.of(), false, null);
    }

    public static CornerPart parse(String formulas) {
        return ofFormulas(Formula.ofPoints(formulas));
    }

    /** Whether the edges join the corners in order round one loop. */
    public boolean isPolygon() {
        return links.equals(Network.cycle(corners.size()));
    }

    @Override
    public Network network(IntFunction<String> names) {
        Network network = smooth ? Network.spline(corners) : Network.of(corners, links, arcs, names);
        return frame != null && frame.kind().isPresent() && arcs.isEmpty() ? network.asUsualFrame() : network;
    }

    /** A coordinate that moves gives up its formula. */
    @Override
    public CornerPart placed(Placement placement) {
        Map<Integer, Vec3> moved = new HashMap<>(arcs);
        moved.replaceAll((edge, through) -> placement.apply(through));
        return withCorners(corners.stream().map(placement::apply).toList()).withArcs(moved);
    }

    @Override
    public Set<String> parameters() {
        Set<String> names = new LinkedHashSet<>();
        formulas.values().stream().distinct().forEach(formula -> names.addAll(formula.parameters()));
        return names;
    }

    @Override
    public CornerPart withValues(Map<String, Double> values) {
        List<Vec3> moved = new ArrayList<>(corners);
        formulas.forEach((key, formula) -> moved.set(key / 3, moved.get(key / 3).with(key % 3, formula.value(values))));
        return new CornerPart(moved, formulas, links, arcs, smooth, frame);
    }

    @Override
    public String describe() {
        String bent = arcs.isEmpty() ? "" : " and " + arcs.size() + (arcs.size() == 1 ? " arc" : " arcs");
        if (frame != null) {
            return "a whole " + frame.noun();
        }
        return smooth
                ? "a spline through " + corners.size() + " points"
                : isPolygon() ? corners.size() + " corners" + bent : "a frame of " + links.size() + " edges";
    }

    public CornerPart withSmooth(boolean isSmooth) {
        return new CornerPart(corners, formulas, links, arcs, isSmooth, frame);
    }

    /** Other edges, all straight, between the same corners. */
    public CornerPart withLinks(List<Link> changed, @Nullable NamedFrame name) {
        return new CornerPart(corners, formulas, changed, Map.of(), false, name);
    }

    public CornerPart withCorner(int index, Vec3 position) {
        List<Vec3> moved = new ArrayList<>(corners);
        moved.set(index, position);
        return withCorners(moved);
    }

    private CornerPart withCorners(List<Vec3> moved) {
        Map<Integer, Formula> kept = new HashMap<>(formulas);
        kept.keySet()
                .removeIf(key -> moved.get(key / 3).coordinate(key % 3)
                        != corners.get(key / 3).coordinate(key % 3));
        return new CornerPart(moved, kept, links, arcs, smooth, frame);
    }

    /** The edge as the arc through a point, or straight for null. */
    public CornerPart withArc(int edge, @Nullable Vec3 through) {
        Map<Integer, Vec3> bent = new HashMap<>(arcs);
        bent.compute(edge, (key, old) -> through);
        return withArcs(bent);
    }

    private CornerPart withArcs(Map<Integer, Vec3> changed) {
        return new CornerPart(corners, formulas, links, changed, smooth, frame);
    }

    /** Lets a coordinate follow a formula, or for null stay where it is. */
    public CornerPart withFormula(int corner, int axis, @Nullable Formula formula) {
        Map<Integer, Formula> changed = new HashMap<>(formulas);
        changed.compute(3 * corner + axis, (key, old) -> formula);
        return new CornerPart(corners, changed, links, arcs, smooth, frame);
    }
}
