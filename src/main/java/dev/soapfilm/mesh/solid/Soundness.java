package dev.soapfilm.mesh.solid;

import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.mesh.Crossings;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.stream.IntStream;

/** Decides whether a mesh bounds a solid. */
public final class Soundness {
    private Soundness() {}

    /** Whether it is closed and manifold, faces outwards, and nowhere crosses or touches itself. */
    public static boolean holds(TriangleMesh mesh, Runnable cancellationCheck) {
        return mesh.volume() > 0
                && isClosedManifold(mesh)
                && mesh.triangles().stream().allMatch(t -> mesh.vectorArea(t).length() > 0)
                && !new Crossings(mesh).any(cancellationCheck);
    }

    /** Every edge has two triangles that run along it in opposite directions, and every vertex has one fan. */
    static boolean isClosedManifold(TriangleMesh mesh) {
        Adjacency sides = mesh.adjacency();
        return IntStream.range(0, sides.halfEdges())
                        .allMatch(side -> sides.mate(side) >= 0 && sides.from(sides.mate(side)) == sides.to(side))
                && IntStream.of(sides.fans(sides::mate)).max().orElse(-1) + 1
                        == mesh.vertices().size();
    }
}
