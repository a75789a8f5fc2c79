package dev.soapfilm.wire.drawing;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.BezierSpline;
import dev.soapfilm.wire.Network;
import java.util.List;
import java.util.Map;

/** One loop or frame of a drawing, as it was understood. */
public sealed interface Outline {
    /** Corners, and the links between them. A link is straight unless its index has a curve. */
    record Edges(List<Vec3> corners, List<Network.Link> links, Map<Integer, BezierSpline> curves) implements Outline {}

    /** The closed spline through all of some points. */
    record Spline(List<Vec3> points) implements Outline {}

    /**
     * Samples of a loop that is smooth but for its sharp turns.
     *
     * @param doubt by how much area another reading of the points could differ
     */
    record Samples(List<Vec3> points, double doubt) implements Outline {}
}
