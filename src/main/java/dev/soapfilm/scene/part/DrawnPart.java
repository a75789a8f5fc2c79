package dev.soapfilm.scene.part;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Bezier;
import dev.soapfilm.wire.BezierSpline;
import dev.soapfilm.wire.Edge;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.Network.Link;
import dev.soapfilm.wire.drawing.Linework;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A loop or a frame with curves from a drawing. It moves as a whole.
 *
 * @param joints the points at which its edges end
 * @param curves for each edge that is not straight, its shape
 */
public record DrawnPart(List<Vec3> joints, List<Link> links, Map<Integer, BezierSpline> curves) implements Part {
    public DrawnPart {
        joints = List.copyOf(joints);
        links = List.copyOf(links);
        curves = Collections.unmodifiableMap(new TreeMap<>(curves));
        joints.forEach(Linework::checked);
        for (int edge = 0; edge < links.size(); edge++) {
            Link link = links.get(edge);
            BezierSpline curve = curves.get(edge);
            if (Math.min(link.from(), link.to()) < 0 || Math.max(link.from(), link.to()) >= joints.size()) {
                throw new BadInputException(
                        "Edge " + (edge + 1) + " names a joint that is not among the " + joints.size() + ".");
            } else if (curve == null
                    ? link.from() == link.to()
                    : curve.at(0).distanceTo(joints.get(link.from()))
                                    + curve.at(1).distanceTo(joints.get(link.to()))
                            > 0) {
                throw new BadInputException(
                        "Edge " + (edge + 1) + " does not run from one of its joints to the other.");
            }
        }
    }

    @Override
    public Network network(IntFunction<String> names) {
        boolean seam = links.size() == 1 && curves.values().stream().allMatch(BezierSpline::closesSmoothly);
        return new Network(
                joints.stream()
                        .map(joint -> new Network.Corner(joint, "", seam))
                        .toList(),
                IntStream.range(0, links.size())
                        .mapToObj(edge -> {
                            Link link = links.get(edge);
                            BezierSpline curve = curves.get(edge);
                            return new Edge(
                                    link.from(),
                                    link.to(),
                                    curve != null
                                            ? curve
                                            : new BezierSpline(List.of(
                                                    Bezier.line(joints.get(link.from()), joints.get(link.to())))));
                        })
                        .toList());
    }

    @Override
    public Part placed(Placement placement) {
        Map<Integer, BezierSpline> moved = new TreeMap<>(curves);
        moved.replaceAll((edge, curve) -> curve.moved(placement::apply));
        return new DrawnPart(joints.stream().map(placement::apply).toList(), links, moved);
    }

    @Override
    public String describe() {
        return links.size() == 1 ? "a drawn curve" : "a drawing of " + links.size() + " edges";
    }
}
