package dev.soapfilm.scene.shape;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import java.util.List;

/** A loop sampled with more points than there can be corners. */
public record PointLoop(List<Vec3> points) implements LoopShape {

    public PointLoop {
        points = List.copyOf(points);
    }

    /** Few points are corners, and many are samples of a curve. */
    public static LoopShape through(List<Vec3> points) {
        return points.size() <= Wire.MAX_CORNERS ? CornerLoop.of(points) : new PointLoop(points);
    }

    @Override
    public Wire wire() {
        return Wire.sampled(points);
    }

    @Override
    public LoopShape placed(Placement placement) {
        return new PointLoop(points.stream().map(placement::apply).toList());
    }

    @Override
    public String describe() {
        return "a loop of " + points.size() + " points";
    }
}
