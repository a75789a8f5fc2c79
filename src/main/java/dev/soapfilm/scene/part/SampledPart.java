package dev.soapfilm.scene.part;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.wire.Network;
import java.util.List;
import java.util.function.IntFunction;

/** A loop sampled with more points than there can be corners. */
public record SampledPart(List<Vec3> points) implements Part {

    public SampledPart {
        points = List.copyOf(points);
    }

    /** Few points are corners, and many are samples of a curve. */
    public static Part through(List<Vec3> points) {
        return points.size() <= Wire.MAX_CORNERS ? CornerPart.of(points) : new SampledPart(points);
    }

    @Override
    public Network network(IntFunction<String> names) {
        return Network.of(Wire.sampled(points));
    }

    @Override
    public Part placed(Placement placement) {
        return new SampledPart(points.stream().map(placement::apply).toList());
    }

    @Override
    public String describe() {
        return "a loop of " + points.size() + " points";
    }
}
