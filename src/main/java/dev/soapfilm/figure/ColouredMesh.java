package dev.soapfilm.figure;

import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.function.IntToDoubleFunction;

/** A mesh and how it is coloured. */
public sealed interface ColouredMesh {
    TriangleMesh mesh();

    /** Shaded by {@link Lighting}, with a colour for each side; these may be translucent. */
    record Lit(TriangleMesh mesh, int front, int back) implements ColouredMesh {}

    /** Not shaded, so that every pixel can be read against the colour bar. */
    record Mapped(TriangleMesh mesh, IntToDoubleFunction valueAtVertex, ColourScale scale) implements ColouredMesh {}
}
