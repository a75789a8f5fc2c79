package dev.soapfilm.wire;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.quad.Section;
import dev.soapfilm.quad.Spot;
import java.util.List;

/**
 * A sampled {@link WireSurface}, with coordinates named u and v. Each {@code drawn} argument is {@link #triangles()} or
 * a copy whose vertices have moved, such as {@link #exaggerated}.
 */
public interface WireMesh extends FilmMesh {
    /** The place of a point of the mesh; unlike interpolated coordinates, right at a tube's seam too. */
    Spot spot(MeshPoint point);

    /** Where a place is drawn. */
    Vec3 position(TriangleMesh drawn, Spot spot);

    /** A few lines that show the shape, such as rings and spokes. */
    List<Segment> rulings(TriangleMesh drawn);

    /** The lines of the solver's grid. */
    List<Segment> grid(TriangleMesh drawn);

    List<Segment> cut(TriangleMesh drawn, Section section);
}
