package dev.soapfilm.solve.sheets;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.BaseMesh.Stop;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.Junctions;
import dev.soapfilm.film.Uv;
import dev.soapfilm.film.WireStretch;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.wire.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A {@link SheetSurface} sampled to triangles. The points of bare wire come last, as vertices that no triangle uses. */
class SheetMesh implements FilmMesh {
    final SheetSurface surface;
    final Triangulation sampling;

    /** The vertex at each corner of the sampling, and the first corner of each vertex that has one. */
    private final int[] vertexAt, cornerOf;

    /** For each vertex of the sampling, one of those that stand for it here. */
    private final int[] copies;

    private final List<SurfacePoint> geometry = new ArrayList<>();
    private final List<List<Integer>> wires;
    private final TriangleMesh mesh;
    private final Supplier<Map<Triangle, Integer>> firstCorners = new Lazy<>(this::indexTriangles);

    /** Filled on demand. Threads may race, as they would store equal immutable values. */
    private final @Nullable FilmPoint[] points;

    SheetMesh(SheetSurface surface, Triangulation sampling, boolean welded, Runnable cancellationCheck) {
        this.surface = surface;
        this.sampling = sampling;
        Adjacency sides = sampling.sides;
        vertexAt =
                welded ? IntStream.range(0, sides.halfEdges()).map(sides::from).toArray() : sampling.fans(true);
        cornerOf = new int[IntStream.of(vertexAt).max().orElse(-1) + 1];
        copies = new int[sampling.mesh.vertexCount()];
        for (int corner = vertexAt.length - 1; corner >= 0; corner--) {
            cornerOf[vertexAt[corner]] = corner;
            copies[sides.from(corner)] = vertexAt[corner];
        }
        for (int corner : cornerOf) {
            if (geometry.size() % 256 == 0) {
                cancellationCheck.run();
            }
            geometry.add(surface.fitted().at(sampling.inBase(corner)));
        }
        wires = followWires();
        points = new FilmPoint[geometry.size()];
        mesh = new TriangleMesh(
                IntStream.range(0, geometry.size())
                        .mapToObj(k -> new Vertex(
                                geometry.get(k).position(), geometry.get(k).normal(), k, false))
                        .toList(),
                IntStream.range(0, sampling.triangleCount())
                        .mapToObj(this::shown)
                        .toList());
    }

    private Triangle shown(int t) {
        Triangle triangle = new Triangle(vertexAt[3 * t], vertexAt[3 * t + 1], vertexAt[3 * t + 2]);
        return sampling.isReversed(t) ? triangle.reversed() : triangle;
    }

    private List<List<Integer>> followWires() {
        Network network = sampling.layout.network;
        List<List<Stop>> onEdges = sampling.mesh.stops();
        Set<List<Integer>> covered = sampling.mesh.stretches().stream()
                .map(stretch -> List.of(stretch.edge(), stretch.from()))
                .collect(Collectors.toSet());
        List<List<Integer>> chains = new ArrayList<>();
        for (int edge = 0; edge < onEdges.size(); edge++) {
            List<Stop> stops = new ArrayList<>(onEdges.get(edge));
            if (stops.isEmpty() || stops.get(stops.size() - 1).t() < 1) {
                stops.add(new Stop(-1, 1));
            }
            if (stops.get(0).t() > 0 && stops.get(stops.size() - 1).t() == 1) {
                stops.add(0, new Stop(-1, 0));
            }
            List<Integer> chain = new ArrayList<>(List.of(vertex(edge, stops.get(0))));
            for (int k = 1; k < stops.size(); k++) {
                Stop from = stops.get(k - 1), to = stops.get(k);
                WireStretch stretch = new WireStretch(from.vertex(), to.vertex(), edge, from.t(), to.t());
                if (!covered.contains(List.of(edge, from.vertex()))) {
                    int segments = network.polylines().get(edge).size() - 1;
                    int pieces = (int) Math.ceil((stretch.end() - stretch.start()) * segments);
                    for (int piece = 1; piece < pieces; piece++) {
                        chain.add(addBare(stretch.at((double) piece / pieces).on(network.edges())));
                    }
                }
                chain.add(vertex(edge, stops.get(k)));
            }
            chains.add(List.copyOf(chain));
        }
        return List.copyOf(chains);
    }

    private int vertex(int edge, Stop stop) {
        return stop.vertex() >= 0
                ? copies[stop.vertex()]
                : addBare(sampling.layout.network.edges().get(edge).at(stop.t()));
    }

    private int addBare(Vec3 position) {
        geometry.add(new SurfacePoint(position, 0, Vec3.Z, 0, 0, Vec3.X));
        return geometry.size() - 1;
    }

    @Override
    public TriangleMesh triangles() {
        return mesh;
    }

    @Override
    public List<List<Integer>> wires() {
        return wires;
    }

    /** A bubble may be larger than its wire, or have none. */
    @Override
    public double diameter() {
        SheetLayout layout = sampling.layout;
        double air = layout.base.bubbles().stream()
                .mapToDouble(BaseMesh.Bubble::volume)
                .sum();
        return Math.max(layout.network.diameter(), Math.cbrt(6 * air / Math.PI));
    }

    @Override
    public FilmPoint point(int vertex) {
        FilmPoint point = points[vertex];
        if (point == null) {
            point = vertex < cornerOf.length
                    ? surface.point(sampling.inBase(cornerOf[vertex]), geometry.get(vertex))
                    : new SheetSurface.Sample(geometry.get(vertex), Vec3.ZERO, 0);
            points[vertex] = point;
        }
        return point;
    }

    @Override
    public FilmPoint point(MeshPoint point) {
        return surface.point(place(point));
    }

    final Place place(MeshPoint point) {
        int corner = requireNonNull(firstCorners.get().get(point.triangle()));
        return sampling.inBase(
                sampling.isReversed(corner / 3)
                        ? Place.from(corner, point.third(), point.second())
                        : Place.from(corner, point.second(), point.third()));
    }

    /** For each triangle, started from any of its corners, that corner of the sampling. */
    private Map<Triangle, Integer> indexTriangles() {
        Map<Triangle, Integer> index = new HashMap<>();
        for (int corner = 0; corner < vertexAt.length; corner++) {
            index.put(shown(corner / 3).from(sampling.isReversed(corner / 3) ? 2 * corner : corner), corner);
        }
        return index;
    }

    @Override
    public List<String> coordinateNames() {
        return sampling.layout.chart == null ? List.of() : List.of("u", "v");
    }

    @Override
    public double coordinate(int index, int vertex) {
        Uv uv = requireNonNull(sampling.layout.chart).uv(sampling.inBase(cornerOf[vertex]));
        return index == 0 ? uv.u() : uv.v();
    }

    @Override
    public Optional<Junctions> junctions() {
        SheetLayout layout = sampling.layout;
        if (layout.sheets.tripleLines().isEmpty() && layout.base.bubbles().isEmpty() && !sheetsShareAWire()) {
            return Optional.empty();
        }
        return Optional.of(new Junctions(
                sampling.sheets.tripleLines().stream()
                        .map(line -> line.stream().map(vertex -> copies[vertex]).toList())
                        .toList(),
                vertex -> vertex < cornerOf.length ? sampling.sheetOf(cornerOf[vertex] / 3) : 0,
                layout::isBubbleWall));
    }

    @Override
    public boolean hasGap() {
        return sampling.layout.chart != null;
    }

    @Override
    public List<BaseMesh.Bubble> bubbles() {
        return sampling.mesh.walls().stream()
                .map(bubble -> new BaseMesh.Bubble(
                        bubble.volume(),
                        IntStream.range(0, sampling.triangleCount())
                                .mapToObj(t -> sampling.isReversed(t)
                                        ? -bubble.sides().get(t)
                                        : bubble.sides().get(t))
                                .toList()))
                .toList();
    }

    private boolean sheetsShareAWire() {
        return IntStream.range(0, vertexAt.length)
                .anyMatch(side -> sampling.sheets.isAlongWire(side) && !sampling.sides.isOnBoundary(side));
    }

    @Override
    public List<Segment> grid(TriangleMesh drawn) {
        return sidesOf(surface.fitted().triangles, drawn);
    }

    /** The sides of another triangulation of the layout, bent to lie on what is drawn. */
    final List<Segment> sidesOf(Triangulation other, TriangleMesh drawn) {
        int pieces = (int) Math.ceil(Math.sqrt((double) sampling.triangleCount() / other.triangleCount()));
        return IntStream.range(0, other.sides.halfEdges())
                .filter(side -> other.sides.first(side) == side)
                .mapToObj(side -> Segment.chain(
                        pieces, k -> position(drawn, other.inBase(Place.from(side, (double) k / pieces, 0)))))
                .flatMap(List::stream)
                .toList();
    }

    final Vec3 position(TriangleMesh drawn, Place place) {
        return sampling.locate(place).blend(corner -> drawn.position(vertexAt[corner]));
    }
}
