package dev.soapfilm.solve.collocation;

import dev.soapfilm.film.ChartedMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.Section;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A surface sampled on rings, each stitched to the next. */
final class RingMesh implements ChartedMesh {
    private final PiecewiseSurface surface;
    private final Domain domain;
    private final List<Domain.Ring> rings;
    private final int[] starts;
    private final List<DomainPoint> places = new ArrayList<>();
    private final List<FilmPoint> points = new ArrayList<>();
    private final TriangleMesh mesh;

    RingMesh(PiecewiseSurface surface, List<Domain.Ring> rings, Runnable cancellationCheck) {
        this.surface = surface;
        this.rings = rings;
        domain = surface.partition.domain;
        starts = new int[rings.size()];
        List<Vertex> vertices = new ArrayList<>();
        List<Triangle> triangles = new ArrayList<>();
        for (int ring = 0; ring < rings.size(); ring++) {
            cancellationCheck.run();
            starts[ring] = places.size();
            for (double turn : rings.get(ring).turns()) {
                DomainPoint place = new DomainPoint(turn, rings.get(ring).z());
                FilmPoint point = new PiecewisePoint(surface, place);
                vertices.add(
                        new Vertex(point.geometry().position(), point.geometry().normal(), places.size(), false));
                places.add(place);
                points.add(point);
            }
            if (ring > 0) {
                stitch(ring - 1, ring, triangles);
            }
        }
        mesh = new TriangleMesh(vertices, triangles);
    }

    private int count(int ring) {
        return rings.get(ring).turns().size();
    }

    private int vertex(int ring, int index) {
        return starts[ring] + index % count(ring);
    }

    private double turn(int ring, int index) {
        return index < count(ring) ? rings.get(ring).turns().get(index) : 1;
    }

    private void stitch(int inner, int outer, List<Triangle> triangles) {
        int i = count(inner) == 1 ? 1 : 0;
        int j = count(outer) == 1 ? 1 : 0;
        while (i < count(inner) || j < count(outer)) {
            boolean outside = i == count(inner)
                    || (j < count(outer) && turn(outer, j) + turn(outer, j + 1) <= turn(inner, i) + turn(inner, i + 1));
            Triangle triangle =
                    new Triangle(vertex(inner, i), vertex(outer, j), outside ? vertex(outer, ++j) : vertex(inner, ++i));
            triangles.add(domain.isTube() ? triangle.reversed() : triangle);
        }
    }

    @Override
    public TriangleMesh triangles() {
        return mesh;
    }

    @Override
    public List<List<Integer>> wires() {
        List<List<Integer>> wires = new ArrayList<>();
        for (double z : domain.boundaries()) {
            int ring = z == 0 ? 0 : rings.size() - 1;
            int[] corners = IntStream.range(0, count(ring))
                    .filter(k -> domain.hasCorner(places.get(vertex(ring, k))))
                    .toArray();
            int[] ends = corners.length == 0 ? new int[] {0} : corners;
            for (int edge = 0; edge < ends.length; edge++) {
                wires.add(IntStream.rangeClosed(
                                ends[edge], edge + 1 < ends.length ? ends[edge + 1] : ends[0] + count(ring))
                        .mapToObj(k -> vertex(ring, k))
                        .toList());
            }
        }
        return wires;
    }

    @Override
    public double diameter() {
        return surface.partition.size;
    }

    @Override
    public FilmPoint point(int vertex) {
        return points.get(vertex);
    }

    @Override
    public FilmPoint point(MeshPoint place) {
        return surface.point(uv(place));
    }

    @Override
    public double coordinate(int index, int vertex) {
        Uv uv = domain.uv(places.get(vertex));
        return index == 0 ? uv.u() : uv.v();
    }

    @Override
    public Uv uv(MeshPoint point) {
        if (!domain.isTube()) {
            return Uv.nearest(point.value(k -> coordinate(0, k)), point.value(k -> coordinate(1, k)));
        }
        double near = places.get(point.triangle().a()).turn();
        double turn = near + point.value(k -> Math.IEEEremainder(places.get(k).turn() - near, 1));
        return domain.uv(new DomainPoint(
                turn, Math.max(0, Math.min(1, point.value(k -> places.get(k).z())))));
    }

    @Override
    public Vec3 position(TriangleMesh drawn, Uv uv) {
        return position(drawn, domain.place(uv.u(), uv.v()));
    }

    private Vec3 position(TriangleMesh drawn, DomainPoint place) {
        int ring = Math.max(0, Math.min(rings.size() - 2, (int) (place.z() * (rings.size() - 1)) - 1));
        while (ring < rings.size() - 2 && rings.get(ring + 1).z() < place.z()) {
            ring++;
        }
        double share = (place.z() - rings.get(ring).z())
                / (rings.get(ring + 1).z() - rings.get(ring).z());
        double turn = place.wrapped().turn();
        return onRing(drawn, ring, turn).towards(onRing(drawn, ring + 1, turn), share);
    }

    private Vec3 onRing(TriangleMesh drawn, int ring, double turn) {
        int found = Collections.binarySearch(rings.get(ring).turns(), turn);
        int k = Math.max(0, found < 0 ? -found - 2 : found);
        return drawn.position(vertex(ring, k))
                .towards(
                        drawn.position(vertex(ring, k + 1)),
                        (turn - turn(ring, k)) / (turn(ring, k + 1) - turn(ring, k)));
    }

    /** Leaves out the segments that would bridge two discs. */
    private List<Segment> draw(TriangleMesh drawn, List<DoubleFunction<DomainPoint>> lines, int pieces) {
        List<Segment> segments = new ArrayList<>();
        for (DoubleFunction<DomainPoint> line : lines) {
            List<Segment> chain = Segment.chain(pieces, k -> position(drawn, line.apply((double) k / pieces)));
            for (int k = 0; k < pieces; k++) {
                if (!(surface instanceof TwoDiscs)
                        || (line.apply((double) k / pieces).z() <= 0.5)
                                == (line.apply((k + 1.0) / pieces).z() <= 0.5)) {
                    segments.add(chain.get(k));
                }
            }
        }
        return segments;
    }

    @Override
    public List<Segment> rulings(TriangleMesh drawn) {
        int edges = domain.loops().get(0).edges();
        return draw(drawn, domain.rulings(), edges * Math.max(2, Math.min(96, count(rings.size() - 1)) / edges));
    }

    @Override
    public List<Segment> grid(TriangleMesh drawn) {
        return draw(drawn, surface.gridLines(), 16);
    }

    @Override
    public List<Segment> cut(TriangleMesh drawn, Section section) {
        List<Uv> uvs = surface.along(section, CUT_PIECES + 1);
        DoubleFunction<DomainPoint> line = t -> {
            Uv uv = uvs.get((int) Math.round(t * CUT_PIECES));
            return domain.place(uv.u(), uv.v());
        };
        return draw(drawn, List.of(line), CUT_PIECES);
    }
}
