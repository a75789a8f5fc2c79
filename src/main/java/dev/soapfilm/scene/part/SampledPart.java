package dev.soapfilm.scene.part;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.SampledCurves;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A smooth loop, perhaps with some corners, that is known by many of its points.
 *
 * @param doubt by how much area another reading of the points could differ
 */
public record SampledPart(List<Vec3> points, double doubt) implements Part {
    public SampledPart {
        points = new Wire.Sampled(points).points();
        if (!(doubt >= 0 && Double.isFinite(doubt))) {
            throw new BadInputException("The doubt of sampled points must be an area, but it is " + doubt + ".");
        }
    }

    public SampledPart(List<Vec3> points) {
        this(points, 0);
    }

    @Override
    public Network network(IntFunction<String> names) {
        return SampledCurves.of(points, doubt);
    }

    @Override
    public Part placed(Placement placement) {
        return new SampledPart(
                points.stream().map(placement::apply).toList(),
                doubt * placement.x().dot(placement.x()));
    }

    @Override
    public String describe() {
        return "a loop of " + points.size() + " points";
    }
}
