package dev.soapfilm.mesh;

import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A straight piece of line. */
public record Segment(Vec3 from, Vec3 to) {
    /** How far along it, from 0 to 1, the point nearest to this one lies. */
    public double shareNearest(Vec3 point) {
        Vec3 along = to.minus(from);
        double share = point.minus(from).dot(along) / along.dot(along);
        return share > 0 ? Math.min(1, share) : 0;
    }

    public Vec3 nearest(Vec3 point) {
        return from.towards(to, shareNearest(point));
    }

    public double distanceTo(Vec3 point) {
        return nearest(point).distanceTo(point);
    }

    public static List<Segment> chain(int pieces, IntFunction<Vec3> point) {
        List<Segment> segments = new ArrayList<>(pieces);
        Vec3 previous = point.apply(0);
        for (int i = 1; i <= pieces; i++) {
            Vec3 next = point.apply(i);
            segments.add(new Segment(previous, next));
            previous = next;
        }
        return segments;
    }
}
