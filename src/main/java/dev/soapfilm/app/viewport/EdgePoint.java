package dev.soapfilm.app.viewport;

import dev.soapfilm.figure.Projection;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.part.CornerPart;
import dev.soapfilm.scene.part.Handle;
import dev.soapfilm.wire.Network;
import java.util.List;
import java.util.Optional;

/** A point of an edge, some share of the way along it, with the grip of that edge. */
record EdgePoint(Handles.Grip grip, double share, Vec3 position) {
    /** In points. */
    private static final double REACH = 9;

    /** A corner that is put nearer than this share to an edge's end would all but lie on the corner there. */
    private static final double END = 0.04;

    /** On the edge whose picture is nearest to the pointer, if one is within reach. */
    static Optional<EdgePoint> under(Spot spot, Boundary boundary) {
        Projection projection = spot.projection();
        Vec3 pointer = new Vec3(spot.x(), spot.y(), 0);
        double least = REACH * spot.layout().unit();
        EdgePoint nearest = null;
        List<Handle> handles = boundary.handles();
        for (int k = 0; k < handles.size(); k++) {
            List<Vec3> chain = chain(boundary, handles.get(k));
            for (int piece = 0; piece + 1 < chain.size(); piece++) {
                Vec3 from = chain.get(piece);
                Vec3 to = chain.get(piece + 1);
                Segment seen = new Segment(
                        projection.toScreen(from).with(2, 0),
                        projection.toScreen(to).with(2, 0));
                if (seen.distanceTo(pointer) < least
                        && projection.isBeforeEye(projection.toView(from.towards(to, 0.5)))) {
                    least = seen.distanceTo(pointer);
                    Vec3 point = projection.onLine(
                            from.towards(to, seen.shareNearest(pointer)),
                            to.minus(from).unit(),
                            spot.x(),
                            spot.y());
                    double along = new Segment(from, to).shareNearest(point);
                    double share = (piece + along) / (chain.size() - 1);
                    nearest = new EdgePoint(
                            new Handles.Grip(k, spot.panel()),
                            Math.max(END, Math.min(1 - END, share)),
                            from.towards(to, along));
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** Points along a handle's edge; none for a handle of another kind. */
    private static List<Vec3> chain(Boundary boundary, Handle handle) {
        if (handle.kind() != Handle.Kind.EDGE || !(boundary.parts().get(handle.part()) instanceof CornerPart part)) {
            return List.of();
        }
        Network.Link link = part.links().get(handle.index());
        return part.smooth()
                ? List.of(
                        part.corners().get(link.from()),
                        handle.position(),
                        part.corners().get(link.to()))
                : boundary.network(handle.part()).polylines().get(handle.index());
    }
}
