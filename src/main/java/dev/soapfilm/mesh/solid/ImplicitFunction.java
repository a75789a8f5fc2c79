package dev.soapfilm.mesh.solid;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Vertex;

/** A region of space. */
interface ImplicitFunction {
    /** Negative inside, and about the distance from the surface. */
    double level(Vec3 point);

    /** The vertex at a point of the surface, with the outward normal and the fields of the film close by. */
    Vertex vertex(Vec3 point);
}
