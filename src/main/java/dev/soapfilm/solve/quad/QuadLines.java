package dev.soapfilm.solve.quad;

import dev.soapfilm.film.Section;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.numerics.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lines of the (u, v) square on a grid mesh as it is drawn, which may be exaggerated. */
public record QuadLines(TriangleMesh mesh, int resolution) {
    private static final int RULINGS = 8;
    private static final int SECTION_PIECES = 96;

    /** The drawn point at (u, v), between the mesh's vertices. */
    public Vec3 position(double u, double v) {
        double s = (u + 1) / 2 * resolution;
        double t = (v + 1) / 2 * resolution;
        int i = Math.min(resolution - 1, (int) s);
        int j = Math.min(resolution - 1, (int) t);
        int k = i * (resolution + 1) + j;
        return mesh.position(k)
                .towards(mesh.position(k + 1), t - j)
                .towards(mesh.position(k + resolution + 1).towards(mesh.position(k + resolution + 2), t - j), s - i);
    }

    /** The rulings of the bilinear patch; on the film the same lines curve, which shows its shape. */
    public List<Segment> rulings() {
        return net(Arrays.stream(Grid.evenNodes(RULINGS)).boxed().toList());
    }

    /** Lines of constant u and of constant v at the inner ones of these nodes. */
    public List<Segment> net(List<Double> nodes) {
        int pieces = Math.min(resolution, 64);
        List<Segment> segments = new ArrayList<>();
        for (int line = 1; line < nodes.size() - 1; line++) {
            double fixed = nodes.get(line);
            segments.addAll(Segment.chain(pieces, i -> position(fixed, 2.0 * i / pieces - 1)));
            segments.addAll(Segment.chain(pieces, i -> position(2.0 * i / pieces - 1, fixed)));
        }
        return segments;
    }

    public List<Segment> cut(Section section) {
        return Segment.chain(SECTION_PIECES, i -> {
            Uv uv = section.at(2.0 * i / SECTION_PIECES - 1);
            return position(uv.u(), uv.v());
        });
    }
}
