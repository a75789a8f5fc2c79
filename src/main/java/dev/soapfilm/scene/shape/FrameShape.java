package dev.soapfilm.scene.shape;

import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.frame.FrameShapes;
import dev.soapfilm.wire.Wireframe;
import java.util.List;
import java.util.stream.IntStream;

/** A whole frame of wires, between which several films meet. */
public record FrameShape(Frame frame) implements Shape {

    public static FrameShape tetrahedron(Quadrilateral points) {
        return new FrameShape(new Frame(Frame.Kind.TETRAHEDRON, points.corners()));
    }

    public boolean isTetrahedron() {
        return frame.kind() == Frame.Kind.TETRAHEDRON;
    }

    @Override
    public Wireframe wireframe() {
        return FrameShapes.wireframe(frame);
    }

    @Override
    public List<Handle> handles() {
        List<Wireframe.Corner> corners = wireframe().corners();
        return IntStream.range(0, corners.size())
                .mapToObj(k -> new Handle(
                        Handle.Kind.CORNER,
                        0,
                        k,
                        corners.get(k).name(),
                        corners.get(k).position()))
                .toList();
    }

    @Override
    public Shape withHandleAt(Handle handle, Vec3 position) {
        return new FrameShape(frame.withCorner(handle.index(), position));
    }

    @Override
    public String describe() {
        return "a whole " + frame.kind().key();
    }
}
