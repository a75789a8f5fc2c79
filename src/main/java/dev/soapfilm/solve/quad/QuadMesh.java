package dev.soapfilm.solve.quad;

import dev.soapfilm.film.ChartedMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.Section;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.numerics.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A surface on a quadrilateral, sampled on an even grid of u and v. */
public final class QuadMesh implements ChartedMesh {
    /** Few enough rows that sampling them does not keep a cancellation waiting. */
    private static final int ROWS_AT_ONCE = 64;

    private static final int RULINGS = 8;

    private final Surface surface;

    private final List<Double> gridLines;
    private final int resolution;
    private final double[] nodes;
    private final Gap gap;
    private final FilmPoint[] points;
    private final TriangleMesh triangles;

    /** Samples the surface with this many cells along each wire. */
    public QuadMesh(Surface surface, int resolution, Runnable cancellationCheck) {
        this(surface, List.of(), resolution, cancellationCheck);
    }

    QuadMesh(Surface surface, List<Double> gridLines, int resolution, Runnable cancellationCheck) {
        this.surface = surface;
        this.gridLines = gridLines;
        this.resolution = resolution;
        nodes = Grid.evenNodes(resolution);
        gap = new Gap(surface.boundary());
        SurfacePoint[] sampled = sample(cancellationCheck);
        points = new FilmPoint[sampled.length];
        Arrays.setAll(points, k -> gap.point(coordinate(0, k), coordinate(1, k), sampled[k]));
        triangles = TriangleMesh.grid(resolution, k -> sampled[k].position(), k -> sampled[k].normal());
    }

    private SurfacePoint[] sample(Runnable cancellationCheck) {
        SurfacePoint[] all = new SurfacePoint[nodes.length * nodes.length];
        int blocks = Math.max(1, nodes.length / ROWS_AT_ONCE);
        for (int block = 0; block < blocks; block++) {
            cancellationCheck.run();
            int first = block * nodes.length / blocks;
            SurfacePoint[] rows =
                    surface.sample(Arrays.copyOfRange(nodes, first, (block + 1) * nodes.length / blocks), nodes);
            System.arraycopy(rows, 0, all, first * nodes.length, rows.length);
        }
        return all;
    }

    public Surface surface() {
        return surface;
    }

    public int resolution() {
        return resolution;
    }

    @Override
    public TriangleMesh triangles() {
        return triangles;
    }

    @Override
    public List<List<Integer>> wires() {
        int side = nodes.length;
        int[] corners = {0, resolution * side, resolution * side + resolution, resolution, 0};
        return IntStream.range(0, 4)
                .mapToObj(wire -> IntStream.rangeClosed(0, resolution)
                        .mapToObj(step -> corners[wire] + (corners[wire + 1] - corners[wire]) / resolution * step)
                        .toList())
                .toList();
    }

    @Override
    public double diameter() {
        return surface.boundary().diameter();
    }

    @Override
    public FilmPoint point(int vertex) {
        return points[vertex];
    }

    @Override
    public FilmPoint point(MeshPoint place) {
        Uv uv = uv(place);
        return gap.point(uv.u(), uv.v(), surface.at(uv.u(), uv.v()));
    }

    @Override
    public double coordinate(int index, int vertex) {
        return nodes[index == 0 ? vertex / nodes.length : vertex % nodes.length];
    }

    @Override
    public Uv uv(MeshPoint point) {
        return Uv.nearest(point.value(k -> coordinate(0, k)), point.value(k -> coordinate(1, k)));
    }

    @Override
    public Vec3 position(TriangleMesh drawn, Uv uv) {
        double s = (uv.u() + 1) / 2 * resolution;
        double t = (uv.v() + 1) / 2 * resolution;
        int i = Math.min(resolution - 1, (int) s);
        int j = Math.min(resolution - 1, (int) t);
        int k = i * (resolution + 1) + j;
        return drawn.position(k)
                .towards(drawn.position(k + 1), t - j)
                .towards(drawn.position(k + resolution + 1).towards(drawn.position(k + resolution + 2), t - j), s - i);
    }

    /** The rulings of the bilinear patch; on the film the same lines curve, which shows its shape. */
    @Override
    public List<Segment> rulings(TriangleMesh drawn) {
        return net(drawn, Arrays.stream(Grid.evenNodes(RULINGS)).boxed().toList());
    }

    @Override
    public List<Segment> grid(TriangleMesh drawn) {
        return net(drawn, gridLines);
    }

    /** Lines of constant u and of constant v at the inner ones of these places. */
    private List<Segment> net(TriangleMesh drawn, List<Double> places) {
        int pieces = Math.min(resolution, 64);
        List<Segment> segments = new ArrayList<>();
        for (int line = 1; line < places.size() - 1; line++) {
            double fixed = places.get(line);
            segments.addAll(Segment.chain(pieces, i -> position(drawn, new Uv(fixed, 2.0 * i / pieces - 1))));
            segments.addAll(Segment.chain(pieces, i -> position(drawn, new Uv(2.0 * i / pieces - 1, fixed))));
        }
        return segments;
    }

    @Override
    public List<Segment> cut(TriangleMesh drawn, Section section) {
        return Segment.chain(CUT_PIECES, i -> position(drawn, section.at(2.0 * i / CUT_PIECES - 1)));
    }
}
