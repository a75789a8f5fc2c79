package dev.soapfilm.scene.part;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.text.Formula;
import dev.soapfilm.wire.Edge;
import dev.soapfilm.wire.Names;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.Network.Link;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The edits that change which corners and edges a part has. A polygon stays one as corners come and go on it. */
public final class CornerEdits {
    /** An arc that bulges by less than this share of its length snaps straight. */
    private static final double SNAP = 0.01;

    private final CornerPart part;
    private final List<Vec3> corners;
    private final List<Link> links;
    private final List<@Nullable Formula> formulas = new ArrayList<>();
    private final List<@Nullable Vec3> arcs = new ArrayList<>();

    private CornerEdits(CornerPart part) {
        this.part = part;
        corners = new ArrayList<>(part.corners());
        links = new ArrayList<>(part.links());
        IntStream.range(0, 3 * corners.size())
                .forEach(key -> formulas.add(part.formulas().get(key)));
        IntStream.range(0, links.size()).forEach(edge -> arcs.add(part.arcs().get(edge)));
    }

    /** The point of each edge by which it is grabbed. */
    public static List<Vec3> middles(CornerPart part) {
        List<Vec3> spline = part.smooth() ? Network.spline(part.corners()).points() : List.of();
        List<Vec3> middles = new ArrayList<>();
        for (Link link : part.links()) {
            Vec3 halfway =
                    part.corners().get(link.from()).towards(part.corners().get(link.to()), 0.5);
            middles.add(
                    part.smooth()
                            ? Collections.min(spline, Comparator.comparingDouble(halfway::distanceTo))
                            : part.arcs().getOrDefault(middles.size(), halfway));
        }
        return middles;
    }

    /** Pulls an edge's middle to a point: a spline gains a corner there, and any other edge becomes an arc. */
    public static CornerPart pulled(CornerPart part, int edge, Vec3 point) {
        if (part.smooth()) {
            return split(part, edge).withCorner(edge + 1, point);
        }
        Vec3 from = part.corners().get(part.links().get(edge).from());
        Vec3 chord = part.corners().get(part.links().get(edge).to()).minus(from);
        boolean straight = point.minus(from).cross(chord).length() <= SNAP * chord.dot(chord);
        return part.withArc(edge, straight ? null : point);
    }

    /** The index that {@link #split} gives its new corner: the next round a polygon, and otherwise the last. */
    public static int cornerOfSplit(CornerPart part, int edge) {
        return part.isPolygon() ? edge + 1 : part.corners().size();
    }

    /** Adds a corner in the middle of an edge, without changing the shape of a straight edge or an arc. */
    public static CornerPart split(CornerPart part, int edge) {
        return split(part, edge, 0.5);
    }

    /** Adds a corner at some share of the way along an edge. A spline always gains its corner in the middle. */
    public static CornerPart split(CornerPart part, int edge, double share) {
        CornerEdits edit = new CornerEdits(part);
        Edge arc = !part.smooth() && part.arcs().containsKey(edge)
                ? part.network(Names::corner).edges().get(edge)
                : null;
        int added = cornerOfSplit(part, edge);
        Link ends = part.links().get(edge);
        Vec3 onChord = part.corners().get(ends.from()).towards(part.corners().get(ends.to()), share);
        edit.corners.add(added, part.smooth() ? middles(part).get(edge) : arc == null ? onChord : arc.at(share));
        edit.formulas.addAll(3 * added, Collections.nCopies(3, null));
        edit.renumber(corner -> corner < added ? corner : corner + 1);
        Link whole = edit.links.get(edge);
        edit.links.set(edge, new Link(whole.from(), added));
        edit.links.add(edge + 1, new Link(added, whole.to()));
        edit.arcs.set(edge, arc == null ? null : arc.at(share / 2));
        edit.arcs.add(edge + 1, arc == null ? null : arc.at((1 + share) / 2));
        return edit.result();
    }

    /** Adds a last corner, which no edge reaches yet. */
    public static CornerPart withLoneCorner(CornerPart part, Vec3 point) {
        return merged(part, lone(point));
    }

    /** A part that is one corner. */
    public static CornerPart lone(Vec3 point) {
        return new CornerPart(List.of(point), Map.of(), List.of(), Map.of(), false, null);
    }

    /** Two parts as one, whose corners and edges are counted on from the first to the second. */
    public static CornerPart merged(CornerPart first, CornerPart second) {
        CornerEdits edit = new CornerEdits(angular(first));
        CornerEdits more = new CornerEdits(angular(second));
        more.renumber(corner -> corner + first.corners().size());
        edit.corners.addAll(more.corners);
        edit.formulas.addAll(more.formulas);
        edit.links.addAll(more.links);
        edit.arcs.addAll(more.arcs);
        return edit.result();
    }

    /** Joins two corners by a straight edge, or takes away the edge that they have. */
    public static CornerPart toggled(CornerPart part, int one, int other) {
        CornerEdits edit = new CornerEdits(angular(part));
        int edge = Math.max(edit.links.indexOf(new Link(one, other)), edit.links.indexOf(new Link(other, one)));
        if (edge >= 0) {
            edit.links.remove(edge);
            edit.arcs.remove(edge);
        } else {
            edit.links.add(new Link(one, other));
            edit.arcs.add(null);
        }
        CornerPart result = edit.result();
        return edit.isTetrahedron() ? NamedFrame.TETRAHEDRON.on(result) : result;
    }

    private boolean isTetrahedron() {
        List<Link> six = NamedFrame.TETRAHEDRON.part().links();
        return corners.size() == 4
                && links.size() == six.size()
                && arcs.stream().allMatch(Objects::isNull)
                && six.stream().allMatch(link -> joins(link.from(), link.to()));
    }

    private static CornerPart angular(CornerPart part) {
        if (part.smooth()) {
            throw new BadInputException(
                    "A smooth loop cannot gain or lose an edge. Press S to give it back its corners.");
        }
        return part;
    }

    /** Takes a corner and its edges away. If it had two, a straight edge takes their place. */
    public static CornerPart without(CornerPart part, int corner) {
        if (part.corners().size() <= 3 && part.isPolygon()) {
            throw new BadInputException("A loop needs three corners at least.");
        }
        CornerEdits edit = new CornerEdits(part);
        List<Integer> ends = new ArrayList<>();
        int place = 0;
        for (int edge = edit.links.size() - 1; edge >= 0; edge--) {
            Link link = edit.links.get(edge);
            if (link.from() == corner || link.to() == corner) {
                ends.add(link.to() == corner ? 0 : ends.size(), link.from() + link.to() - corner);
                edit.links.remove(edge);
                edit.arcs.remove(edge);
                place = edge;
            }
        }
        if (ends.size() == 2 && !ends.get(0).equals(ends.get(1)) && !edit.joins(ends.get(0), ends.get(1))) {
            // The edge that closes a polygon is its last.
            place = part.isPolygon() && corner == 0 ? edit.links.size() : place;
            edit.links.add(place, new Link(ends.get(0), ends.get(1)));
            edit.arcs.add(place, null);
        }
        edit.corners.remove(corner);
        edit.formulas.subList(3 * corner, 3 * corner + 3).clear();
        edit.renumber(other -> other < corner ? other : other - 1);
        return edit.result();
    }

    private boolean joins(int one, int other) {
        return links.contains(new Link(one, other)) || links.contains(new Link(other, one));
    }

    private void renumber(IntUnaryOperator number) {
        links.replaceAll(link -> new Link(number.applyAsInt(link.from()), number.applyAsInt(link.to())));
    }

    private CornerPart result() {
        return new CornerPart(corners, indexed(formulas), links, indexed(arcs), part.smooth(), null);
    }

    private static <T> Map<Integer, T> indexed(List<@Nullable T> values) {
        Map<Integer, T> map = new HashMap<>();
        for (int k = 0; k < values.size(); k++) {
            T value = values.get(k);
            if (value != null) {
                map.put(k, value);
            }
        }
        return map;
    }
}
