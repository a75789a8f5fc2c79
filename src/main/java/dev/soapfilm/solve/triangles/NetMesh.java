package dev.soapfilm.solve.triangles;

import dev.soapfilm.film.ChartedMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.Section;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.solve.triangles.Scaffold.Place;
import dev.soapfilm.wire.Wireframe;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A {@link NetSurface} sampled on a subdivision of its own. */
public final class NetMesh implements ChartedMesh {
    private static final int CUT_PIECES = 96;

    private final NetSurface surface;
    public final Subdivision subdivision;
    private final TriangleMesh mesh;
    private final List<List<Integer>> wires = new ArrayList<>();
    private final double diameter;

    /** For each triangle, started from any of its corners: three times its index, plus that corner. */
    private final Supplier<Map<Triangle, Integer>> corners = new Lazy<>(this::indexCorners);

    /** Filled on demand. Threads may race, as they would store equal immutable values. */
    private final @Nullable FilmPoint[] points;

    NetMesh(NetSurface surface, Subdivision subdivision, Runnable cancellationCheck) {
        this.surface = surface;
        this.subdivision = subdivision;
        points = new FilmPoint[subdivision.size()];
        List<Vertex> vertices = new ArrayList<>(subdivision.size());
        for (int k = 0; k < subdivision.size(); k++) {
            if (k % 256 == 0) {
                cancellationCheck.run();
            }
            SurfacePoint point = surface.geometry(subdivision.place(k));
            vertices.add(new Vertex(point.position(), point.normal(), k, false));
        }
        List<Triangle> triangles = new ArrayList<>(subdivision.triangles.length / 3);
        for (int k = 0; k < subdivision.triangles.length; k += 3) {
            triangles.add(
                    new Triangle(subdivision.triangles[k], subdivision.triangles[k + 1], subdivision.triangles[k + 2]));
        }
        mesh = new TriangleMesh(vertices, triangles);
        List<Vec3> outline = new ArrayList<>();
        for (Scaffold.Rim rim : subdivision.scaffold.rims()) {
            int[] chain = subdivision.chain(rim.from(), rim.to());
            if (rim.wire() == wires.size()) {
                wires.add(new ArrayList<>(List.of(chain[0])));
            }
            outline.add(mesh.position(chain[0]));
            for (int k = 1; k < chain.length; k++) {
                wires.get(rim.wire()).add(chain[k]);
                if (rim.bulge() != null || k == chain.length - 1) {
                    outline.add(mesh.position(chain[k]));
                }
            }
        }
        diameter = new Wireframe(List.of(), List.of(outline), List.of()).diameter();
    }

    /** Which film a triangle belongs to, counting from 0. */
    public int film(int triangle) {
        return subdivision.sheet(triangle);
    }

    /** Which film a vertex belongs to; on a welded mesh, one of those that meet there. */
    public int filmAtVertex(int vertex) {
        return subdivision
                .scaffold
                .faces()
                .get(subdivision.place(vertex).face())
                .sheet();
    }

    @Override
    public TriangleMesh triangles() {
        return mesh;
    }

    @Override
    public List<List<Integer>> wires() {
        return wires;
    }

    @Override
    public double diameter() {
        return diameter;
    }

    @Override
    public FilmPoint point(int vertex) {
        FilmPoint point = points[vertex];
        if (point == null) {
            point = surface.point(subdivision.place(vertex));
            points[vertex] = point;
        }
        return point;
    }

    @Override
    public FilmPoint point(MeshPoint point) {
        return surface.point(place(point));
    }

    private Place place(MeshPoint point) {
        int corner = Objects.requireNonNull(corners.get().get(point.triangle()));
        double[] weights = {1 - point.second() - point.third(), point.second(), point.third()};
        return subdivision.place(corner / 3, weights[(4 - corner % 3) % 3], weights[(5 - corner % 3) % 3]);
    }

    private Map<Triangle, Integer> indexCorners() {
        Map<Triangle, Integer> index = new HashMap<>();
        for (int corner = 0; corner < 3 * mesh.triangles().size(); corner++) {
            index.put(mesh.triangles().get(corner / 3).from(corner), corner);
        }
        return index;
    }

    @Override
    public List<String> coordinateNames() {
        return List.of("u", "v");
    }

    @Override
    public double coordinate(int index, int vertex) {
        Uv spot = subdivision.scaffold.spot(subdivision.place(vertex));
        return index == 0 ? spot.u() : spot.v();
    }

    @Override
    public Uv uv(MeshPoint point) {
        return subdivision.scaffold.spot(place(point));
    }

    @Override
    public Vec3 position(TriangleMesh drawn, Uv spot) {
        return subdivision.locate(subdivision.scaffold.place(spot)).position(drawn);
    }

    @Override
    public List<Segment> rulings(TriangleMesh drawn) {
        // Films that meet show their shape by their tints and lines, and rulings would look like scratches.
        return subdivision.scaffold.faces().stream().anyMatch(face -> face.sheet() > 0)
                ? List.of()
                : lines(drawn, subdivision.scaffold.faces().size() > 8 ? 2 : 4);
    }

    @Override
    public List<Segment> grid(TriangleMesh drawn) {
        return lines(drawn, surface.net().parts());
    }

    /** The sides of the triangles of a subdivision with so many parts. */
    private List<Segment> lines(TriangleMesh drawn, int parts) {
        List<Segment> segments = new ArrayList<>();
        for (int face = 0; face < subdivision.scaffold.faces().size(); face++) {
            for (int line = 0; line < 3 * parts; line++) {
                int index = face;
                int family = line / parts;
                double level = (double) (line % parts) / parts;
                int pieces = (int) Math.ceil(Math.max(parts, subdivision.parts) * (1 - level) - 1e-9);
                segments.addAll(Segment.chain(pieces, k -> {
                    double t = (1 - level) * k / pieces;
                    Place place = new Place(
                            index, family == 0 ? level : t, family == 0 ? t : family == 1 ? level : 1 - level - t);
                    return subdivision.locate(place).position(drawn);
                }));
            }
        }
        return segments;
    }

    @Override
    public List<Segment> cut(TriangleMesh drawn, Section section) {
        List<Uv> spots = surface.along(section, CUT_PIECES + 1);
        List<Segment> segments = new ArrayList<>();
        for (int k = 0; k < CUT_PIECES; k++) {
            if (sheet(spots.get(k)) == sheet(spots.get(k + 1))) {
                segments.add(new Segment(position(drawn, spots.get(k)), position(drawn, spots.get(k + 1))));
            }
        }
        return segments;
    }

    private int sheet(Uv spot) {
        return subdivision
                .scaffold
                .faces()
                .get(subdivision.scaffold.place(spot).face())
                .sheet();
    }
}
