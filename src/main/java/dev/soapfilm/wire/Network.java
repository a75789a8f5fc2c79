package dev.soapfilm.wire;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.mesh.DisjointSets;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.numerics.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Any wire: corners, and straight or curved edges between them. A quadrilateral, a loop, several loops and a frame are
 * all cases of it. Immutable.
 */
public final class Network {
    public static final int MAX_EDGES = 2000;

    /** The most connected components. */
    public static final int MAX_LOOPS = 64;

    private static final int SEGMENTS_IN_A_LOOP = 192;
    private static final int LEAST_SEGMENTS_IN_A_CURVE = 24;

    private final List<Corner> corners;
    private final List<Edge> edges;
    private final boolean usualFrame;
    private final int[] degrees;
    private final DisjointSets components;
    private final Supplier<List<List<Vec3>>> polylines = new Lazy<>(this::sample);
    private final Supplier<Double> diameter = new Lazy<>(() -> Points.diameter(points()));

    /**
     * A point where edges end.
     *
     * @param name empty unless the user gave this point
     * @param seam whether it only marks where a smooth loop starts
     */
    public record Corner(Vec3 position, String name, boolean seam) {}

    /** The indices of the two corners that an edge joins. */
    public record Link(int from, int to) {}

    public Network(List<Corner> corners, List<Edge> edges) {
        this(corners, edges, false);
    }

    private Network(List<Corner> corners, List<Edge> edges, boolean usualFrame) {
        this.usualFrame = usualFrame;
        requireEdges(edges.size());
        this.corners = List.copyOf(corners);
        this.edges = List.copyOf(edges);
        degrees = new int[corners.size()];
        components = new DisjointSets(corners.size());
        for (Edge edge : edges) {
            degrees[edge.from()]++;
            degrees[edge.to()]++;
            components.join(edge.from(), edge.to());
        }
        long loops = edges.stream().map(this::component).distinct().count();
        if (loops > MAX_LOOPS) {
            throw new BadInputException(
                    "A wire can have at most " + MAX_LOOPS + " separate loops, but this has " + loops + ".");
        }
    }

    /** Refuses more edges than a network can have. */
    public static void requireEdges(int count) {
        if (count > MAX_EDGES) {
            throw new BadInputException("A wire can have at most " + MAX_EDGES + " edges, but this has " + count + ".");
        }
    }

    /** Corners named from A, joined by straight edges or, where an edge's index has a point, by the arc through it. */
    public static Network of(List<Vec3> points, List<Link> links, Map<Integer, Vec3> arcs) {
        return of(points, links, arcs, Names::corner);
    }

    public static Network of(List<Vec3> points, List<Link> links, Map<Integer, Vec3> arcs, IntFunction<String> names) {
        List<Edge> edges = new ArrayList<>();
        for (Link link : links) {
            String name = names.apply(link.from()) + names.apply(link.to());
            edges.add(new Edge(
                    link.from(),
                    link.to(),
                    Arc.of(name, points.get(link.from()), arcs.get(edges.size()), points.get(link.to()))));
        }
        return new Network(
                IntStream.range(0, points.size())
                        .mapToObj(k -> new Corner(points.get(k), names.apply(k), false))
                        .toList(),
                edges);
    }

    public static Network polygon(List<Vec3> points) {
        return of(points, cycle(points.size()), Map.of());
    }

    /** The links from each of so many corners to the next. */
    public static List<Link> cycle(int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> new Link(k, (k + 1) % count))
                .toList();
    }

    /** Curves that follow each other round a loop. */
    public static Network closed(List<Curve> curves, boolean smooth) {
        return new Network(
                curves.stream()
                        .map(curve -> new Corner(curve.at(0), "", smooth))
                        .toList(),
                IntStream.range(0, curves.size())
                        .mapToObj(k -> new Edge(k, (k + 1) % curves.size(), curves.get(k)))
                        .toList());
    }

    public static Network of(Wire wire) {
        if (wire instanceof Quadrilateral quadrilateral) {
            return polygon(quadrilateral.corners());
        } else if (wire instanceof Wire.Polygon polygon) {
            return of(polygon.corners(), cycle(polygon.corners().size()), polygon.arcs());
        } else if (wire instanceof Wire.Spline spline) {
            return spline(spline.corners());
        } else if (wire instanceof Wire.Curve curve) {
            return FormulaCurves.of(curve);
        } else if (wire instanceof Wire.Pair pair) {
            return union(List.of(of(pair.first()), of(pair.second())));
        }
        return SampledCurves.of(((Wire.Sampled) wire).points(), 0);
    }

    /** The smooth loop through some points. */
    public static Network spline(List<Vec3> points) {
        return SampledCurves.through(points);
    }

    /**
     * A frame's network. A prism has one end's edges, then the other's, then those between; a tetrahedron has its loop,
     * then the diagonals.
     */
    public static Network of(Frame frame) {
        return of(frame.corners(), links(frame.kind()), Map.of()).asUsualFrame();
    }

    public static List<Link> links(Frame.Kind kind) {
        if (kind != Frame.Kind.TETRAHEDRON) {
            return prism(kind.cornerCount() / 2);
        }
        List<Link> links = new ArrayList<>(cycle(4));
        links.addAll(List.of(new Link(0, 2), new Link(1, 3)));
        return links;
    }

    /** The links of a prism whose ends have so many corners each. */
    public static List<Link> prism(int sides) {
        List<Link> links = new ArrayList<>(cycle(sides));
        cycle(sides).forEach(link -> links.add(new Link(link.from() + sides, link.to() + sides)));
        IntStream.range(0, sides).forEach(k -> links.add(new Link(k, k + sides)));
        return links;
    }

    /** Separate wires as one. Corners and edges are counted on from each to the next. */
    public static Network union(List<Network> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        List<Corner> corners = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        for (Network part : parts) {
            int first = corners.size();
            corners.addAll(part.corners);
            part.edges.forEach(edge -> edges.add(new Edge(first + edge.from(), first + edge.to(), edge.curve())));
        }
        return new Network(corners, edges);
    }

    /** The same wire, known to be a tetrahedron, a prism or a cube, whose usual films are tried before any others. */
    public Network asUsualFrame() {
        return new Network(corners, edges, true);
    }

    public boolean isUsualFrame() {
        return usualFrame;
    }

    public List<Corner> corners() {
        return corners;
    }

    public List<Edge> edges() {
        return edges;
    }

    /** Which corners each edge joins. */
    public List<Link> links() {
        return edges.stream().map(edge -> new Link(edge.from(), edge.to())).toList();
    }

    /** How many ends of edges meet at a corner. */
    public int degree(int corner) {
        return degrees[corner];
    }

    /** By how much the area of any film on it is in doubt, because the wire itself is. */
    public double doubt() {
        return edges.stream().mapToDouble(edge -> edge.curve().doubt()).sum();
    }

    /** Whether three or more edges meet somewhere, as on a frame. */
    public boolean hasBranches() {
        return IntStream.of(degrees).anyMatch(degree -> degree > 2);
    }

    /** The lowest corner of the connected piece that an edge belongs to. */
    public synchronized int component(Edge edge) {
        return components.representative(edge.from());
    }

    /** The separate loops that it consists of, each from its first edge; empty if it has a branch or a loose end. */
    public List<Loop> loops() {
        return IntStream.of(degrees).allMatch(degree -> degree == 2) ? LoopTracer.trace(this) : List.of();
    }

    /** Its corners in order, if it is four straight edges in one loop. */
    public Optional<Quadrilateral> quadrilateral() {
        List<Loop> loops = edges.size() == 4 && edges.stream().allMatch(Edge::isStraight) ? loops() : List.of();
        if (loops.size() != 1) {
            return Optional.empty();
        }
        List<Vec3> points = loops.get(0).corners();
        return Optional.of(new Quadrilateral(points.get(0), points.get(1), points.get(2), points.get(3)));
    }

    /** Each edge as a chain of points, fine enough to draw. */
    public List<List<Vec3>> polylines() {
        return polylines.get();
    }

    /** The different points of the {@link #polylines}. */
    public List<Vec3> points() {
        return polylines().stream().flatMap(List::stream).distinct().toList();
    }

    /** The largest distance between two of the {@link #points}. */
    public double diameter() {
        return diameter.get();
    }

    private List<List<Vec3>> sample() {
        int[] sizes = new int[corners.size()];
        edges.forEach(edge -> sizes[component(edge)]++);
        return edges.stream()
                .map(edge -> {
                    int segments = Math.max(LEAST_SEGMENTS_IN_A_CURVE, SEGMENTS_IN_A_LOOP / sizes[component(edge)]);
                    return edge.isStraight()
                            ? List.of(edge.at(0), edge.at(1))
                            : Sampling.polyline(edge.curve(), segments, Sampling.VISIBLE);
                })
                .toList();
    }
}
