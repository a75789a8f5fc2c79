package dev.soapfilm.figure;

import dev.soapfilm.chebyshev.Grid;
import dev.soapfilm.geometry.BilinearFoot;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.scene.GapMeasure;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A surface sampled on an even grid, with the fields that are drawn on it. */
public final class Sheet {
    private final Surface surface;
    private final int resolution;
    private final double[] nodes;
    private final SurfacePoint[] points;
    private final BilinearFoot foot;
    private volatile Vec3 @Nullable [] offsets;

    public Sheet(Surface surface, int resolution) {
        this.surface = surface;
        this.resolution = resolution;
        nodes = Grid.evenNodes(resolution);
        points = surface.sample(nodes, nodes);
        foot = new BilinearFoot(surface.boundary());
    }

    public Surface surface() {
        return surface;
    }

    public int resolution() {
        return resolution;
    }

    public SurfacePoint point(int sample) {
        return points[sample];
    }

    public double u(int sample) {
        return nodes[sample / nodes.length];
    }

    public double v(int sample) {
        return nodes[sample % nodes.length];
    }

    public double[] gap(GapMeasure measure) {
        if (measure == GapMeasure.HEIGHT) {
            Frame frame = Frame.of(surface.boundary());
            return field(k -> Gap.height(frame, u(k), v(k), points[k]));
        }
        Vec3[] fromPatch = offsets();
        return field(k -> foot.signedDistance(u(k), v(k), points[k].height(), fromPatch[k]));
    }

    public double[] meanCurvature() {
        return field(k -> points[k].meanCurvature());
    }

    public double[] gaussianCurvature() {
        return field(k -> points[k].gaussianCurvature());
    }

    /** Along the other surface's normal, which is the distance when the two are close. */
    double[] distanceFrom(Sheet other) {
        Frame frame = Frame.of(surface.boundary());
        return field(k -> (points[k].height() - other.points[k].height())
                * frame.scale()
                * frame.w().dot(other.points[k].normal()));
    }

    /** The mesh, with every point's distance from the bilinear patch multiplied by a factor. */
    public TriangleMesh mesh(double exaggeration) {
        if (exaggeration == 1) {
            return TriangleMesh.grid(resolution, k -> points[k].position(), k -> points[k].normal());
        }
        Vec3[] fromPatch = offsets();
        return TriangleMesh.grid(
                        resolution,
                        k -> points[k].position().plus(exaggeration - 1, fromPatch[k]),
                        k -> points[k].normal())
                .withFaceNormals();
    }

    private Vec3[] offsets() {
        Vec3[] known = offsets;
        if (known == null) {
            known = new Vec3[points.length];
            Arrays.setAll(known, k -> foot.offset(u(k), v(k), points[k].height()));
            offsets = known;
        }
        return known;
    }

    private double[] field(IntToDoubleFunction value) {
        double[] values = new double[points.length];
        Arrays.setAll(values, value);
        return values;
    }
}
