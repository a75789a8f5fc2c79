package dev.soapfilm.quad;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.numerics.Grid;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A surface on a quadrilateral, sampled on an even grid of u and v. */
public final class QuadMesh implements FilmMesh {
    /** Few enough rows that sampling them does not keep a cancellation waiting. */
    private static final int ROWS_AT_ONCE = 64;

    private final Surface surface;
    private final @Nullable Surface exact;
    private final int resolution;
    private final double[] nodes;
    private final Gap gap;
    private final Point[] points;
    private final TriangleMesh triangles;
    private volatile SurfacePoint @Nullable [] exactPoints;

    /**
     * Samples the surface.
     *
     * @param exact the exact film on the same boundary, if it is known
     * @param resolution cells along each wire
     */
    public QuadMesh(Surface surface, @Nullable Surface exact, int resolution, Runnable cancellationCheck) {
        this.surface = surface;
        this.exact = exact;
        this.resolution = resolution;
        nodes = Grid.evenNodes(resolution);
        gap = new Gap(surface.boundary());
        SurfacePoint[] sampled = sample(surface, cancellationCheck);
        points = new Point[sampled.length];
        Arrays.setAll(points, k -> new Point(coordinate(0, k), coordinate(1, k), sampled[k], k));
        triangles = TriangleMesh.grid(resolution, k -> sampled[k].position(), k -> sampled[k].normal());
    }

    private SurfacePoint[] sample(Surface sampled, Runnable cancellationCheck) {
        SurfacePoint[] all = new SurfacePoint[nodes.length * nodes.length];
        int blocks = Math.max(1, nodes.length / ROWS_AT_ONCE);
        for (int block = 0; block < blocks; block++) {
            cancellationCheck.run();
            int first = block * nodes.length / blocks;
            SurfacePoint[] rows =
                    sampled.sample(Arrays.copyOfRange(nodes, first, (block + 1) * nodes.length / blocks), nodes);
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
        return point(Spot.on(this, place));
    }

    public FilmPoint point(Spot spot) {
        return new Point(spot.u(), spot.v(), surface.at(spot.u(), spot.v()), -1);
    }

    @Override
    public List<String> coordinateNames() {
        return List.of("u", "v");
    }

    @Override
    public double coordinate(int index, int vertex) {
        return nodes[index == 0 ? vertex / nodes.length : vertex % nodes.length];
    }

    private SurfacePoint[] exactPoints(Surface known) {
        SurfacePoint[] sampled = exactPoints;
        if (sampled == null) {
            sampled = sample(known, () -> {});
            exactPoints = sampled;
        }
        return sampled;
    }

    private final class Point implements FilmPoint {
        private final double u, v;
        private final SurfacePoint geometry;

        /** -1 between the vertices. */
        private final int vertex;

        /** Takes a search, which most views never need. Two threads may both find it, and agree. */
        private @Nullable Vec3 offset;

        Point(double u, double v, SurfacePoint geometry, int vertex) {
            this.u = u;
            this.v = v;
            this.geometry = geometry;
            this.vertex = vertex;
        }

        @Override
        public SurfacePoint geometry() {
            return geometry;
        }

        @Override
        public Vec3 offset() {
            Vec3 found = offset;
            if (found == null) {
                found = gap.offset(u, v, geometry);
                offset = found;
            }
            return found;
        }

        @Override
        public double distance() {
            return gap.distance(u, v, geometry, offset());
        }

        @Override
        public double height() {
            return gap.height(u, v, geometry);
        }

        @Override
        public double error() {
            return exact == null ? 0 : gap.between(geometry, vertex < 0 ? exact.at(u, v) : exactPoints(exact)[vertex]);
        }
    }
}
