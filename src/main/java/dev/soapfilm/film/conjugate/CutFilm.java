package dev.soapfilm.film.conjugate;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.ForwardingMesh;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.DisjointSets;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A tube that is cut open along the shortest chain of edges from the start of its first wire to its other boundary. */
final class CutFilm extends ForwardingMesh {
    private final FilmMesh tube;
    private final TriangleMesh triangles;
    private final List<List<Integer>> wires = new ArrayList<>();

    /** For each vertex, the tube's vertex in that place. */
    private final List<Integer> origins;

    static FilmMesh asDisc(FilmMesh film) {
        TriangleMesh mesh = film.triangles();
        Adjacency sides = mesh.adjacency();
        DisjointSets rims = new DisjointSets(mesh.vertices().size());
        mesh.boundary().forEach(edge -> rims.join(edge.from(), edge.to()));
        long loops = mesh.boundary().stream()
                .map(edge -> rims.representative(edge.from()))
                .distinct()
                .count();
        boolean sheet =
                IntStream.range(0, sides.halfEdges()).allMatch(side -> sides.sibling(sides.sibling(side)) == side);
        int euler =
                mesh.vertices().size() - sides.edgeCount() + mesh.triangles().size();
        if (!sheet || loops == 0 || loops > 2 || euler != 2 - loops) {
            throw new BadInputException("Only a film on one loop, or a tube between two, can be bent.");
        }
        return loops == 1
                ? film
                : new CutFilm(film, cut(mesh, film.wires().get(0).get(0), rims));
    }

    /** The first half-edges of the cut's edges. */
    private static Set<Integer> cut(TriangleMesh mesh, int start, DisjointSets rims) {
        Adjacency sides = mesh.adjacency();
        List<ShortestPaths.Step> steps = ShortestPaths.from(
                        start, mesh, side -> mesh.position(sides.from(side)).distanceTo(mesh.position(sides.to(side))))
                .steps();
        int at = steps.stream()
                .map(ShortestPaths.Step::to)
                .filter(mesh.boundary().stream().map(TriangleMesh.Edge::from).collect(Collectors.toSet())::contains)
                .filter(vertex -> rims.representative(vertex) != rims.representative(start))
                .findFirst()
                .orElseThrow();
        Set<Integer> cut = new HashSet<>();
        for (int k = steps.size() - 1; rims.representative(at) != rims.representative(start); k--) {
            if (steps.get(k).to() == at) {
                cut.add(steps.get(k).halfEdge());
                at = steps.get(k).from();
            }
        }
        return cut;
    }

    /** Each fan of triangles round a vertex that the cut leaves together gets a vertex of its own. */
    private CutFilm(FilmMesh tube, Set<Integer> cut) {
        super(tube);
        this.tube = tube;
        TriangleMesh mesh = tube.triangles();
        Adjacency sides = mesh.adjacency();
        int[] fans = sides.fans(side -> cut.contains(sides.first(side)) ? -1 : sides.mate(side));
        List<Vertex> vertices = new ArrayList<>(mesh.vertices());
        origins = new ArrayList<>(IntStream.range(0, vertices.size()).boxed().toList());
        List<Integer> numbers = new ArrayList<>();
        Set<Integer> taken = new HashSet<>();
        for (int side = 0; side < fans.length; side++) {
            if (fans[side] == numbers.size() && taken.add(sides.from(side))) {
                numbers.add(sides.from(side));
            } else if (fans[side] == numbers.size()) {
                Vertex twin = vertices.get(sides.from(side));
                numbers.add(vertices.size());
                vertices.add(new Vertex(twin.position(), twin.normal(), vertices.size(), false));
                origins.add(sides.from(side));
            }
        }
        triangles = new TriangleMesh(
                vertices,
                IntStream.range(0, mesh.triangles().size())
                        .mapToObj(t ->
                                new Triangle(fans[3 * t], fans[3 * t + 1], fans[3 * t + 2]).renumbered(numbers::get))
                        .toList());
        followWires();
    }

    private void followWires() {
        Map<List<Integer>, List<Integer>> edges = new HashMap<>();
        for (TriangleMesh.Edge edge : triangles.boundary()) {
            edges.put(List.of(origins.get(edge.from()), origins.get(edge.to())), List.of(edge.from(), edge.to()));
            edges.put(List.of(origins.get(edge.to()), origins.get(edge.from())), List.of(edge.to(), edge.from()));
        }
        for (List<Integer> wire : tube.wires()) {
            List<Integer> chain = new ArrayList<>();
            for (int k = 0; k + 1 < wire.size(); k++) {
                List<Integer> edge = edges.getOrDefault(wire.subList(k, k + 2), wire.subList(k, k + 2));
                if (chain.isEmpty() || !chain.get(chain.size() - 1).equals(edge.get(0))) {
                    chain = new ArrayList<>(edge.subList(0, 1));
                    wires.add(chain);
                }
                chain.add(edge.get(1));
            }
        }
    }

    @Override
    public TriangleMesh triangles() {
        return triangles;
    }

    @Override
    public List<List<Integer>> wires() {
        return wires;
    }

    @Override
    public FilmPoint point(int vertex) {
        return tube.point(origins.get(vertex));
    }

    @Override
    public FilmPoint point(MeshPoint place) {
        return tube.point(new MeshPoint(place.triangle().renumbered(origins::get), place.second(), place.third()));
    }

    @Override
    public double coordinate(int index, int vertex) {
        return tube.coordinate(index, origins.get(vertex));
    }
}
