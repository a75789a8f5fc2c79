package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Level curves of a field on a mesh. */
public final class Isolines {
    private Isolines() {}

    public static List<Segment> of(TriangleMesh mesh, IntToDoubleFunction valueAtVertex, double[] levels) {
        double[] values = new double[mesh.vertices().size()];
        Arrays.setAll(values, valueAtVertex);
        List<Segment> segments = new ArrayList<>();
        for (Triangle t : mesh.triangles()) {
            double low = Math.min(values[t.a()], Math.min(values[t.b()], values[t.c()]));
            double high = Math.max(values[t.a()], Math.max(values[t.b()], values[t.c()]));
            for (double level : levels) {
                if (low < level && level <= high) {
                    boolean a = values[t.a()] < level;
                    boolean b = values[t.b()] < level;
                    boolean c = values[t.c()] < level;
                    int lone = b == c ? 0 : a == c ? 1 : 2;
                    segments.add(new Segment(
                            crossing(mesh, values, t.corner(lone), t.corner(lone + 1), level),
                            crossing(mesh, values, t.corner(lone), t.corner(lone + 2), level)));
                }
            }
        }
        return segments;
    }

    private static Vec3 crossing(TriangleMesh mesh, double[] values, int from, int to, double level) {
        return mesh.position(from).towards(mesh.position(to), (level - values[from]) / (values[to] - values[from]));
    }
}
