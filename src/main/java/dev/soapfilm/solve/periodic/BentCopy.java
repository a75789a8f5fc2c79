package dev.soapfilm.solve.periodic;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;

/**
 * A copy of a bent patch. Across a wire X takes a half turn R, and X* the mirror -R. So a copy is the patch bent by θ,
 * or by -θ if it is turned over, then rotated and shifted.
 *
 * @param turn only its rotation matters
 */
record BentCopy(Copy turn, Vec3 shift) {
    /** The patch, bent each way. */
    record BentPatch(Quadrilateral boundary, FilmMesh forwards, FilmMesh backwards) {
        FilmMesh of(Copy turn) {
            return turn.isFlipped() ? backwards : forwards;
        }
    }

    /** The neighbour across a wire, which shares that wire's first point. */
    BentCopy across(BentPatch patch, int wire) {
        Copy turned = turn.turnedAbout(patch.boundary, wire);
        int vertex = patch.forwards.wires().get(wire).get(0);
        return new BentCopy(
                turned,
                position(patch, vertex)
                        .minus(turned.rotate(patch.of(turned).triangles().position(vertex))));
    }

    Vec3 position(BentPatch patch, int vertex) {
        return turn.rotate(patch.of(turn).triangles().position(vertex)).plus(shift);
    }

    /** A vertex of this copy, on a crystal that is shrunk by a factor. Turning over exchanges the principal curvatures. */
    SurfacePoint point(BentPatch patch, int vertex, double shrink) {
        SurfacePoint own = patch.of(turn).point(vertex).geometry();
        Vec3 normal = own.normal().times(turn.isFlipped() ? -1 : 1);
        Vec3 direction = turn.isFlipped() ? normal.cross(own.principalDirection()) : own.principalDirection();
        return new SurfacePoint(
                position(patch, vertex).times(1 / shrink),
                0,
                turn.rotate(normal),
                0,
                own.gaussianCurvature() * shrink * shrink,
                turn.rotate(direction));
    }
}
