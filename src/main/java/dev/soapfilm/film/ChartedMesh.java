package dev.soapfilm.film;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.List;

/**
 * A sampled {@link FilmSurface}, with coordinates named u and v. Each {@code drawn} argument is {@link #triangles()} or
 * a copy whose vertices have moved, such as {@link #exaggerated}.
 */
public interface ChartedMesh extends FilmMesh {
    /** The place of a point of the mesh; unlike interpolated coordinates, right at a tube's seam too. */
    Uv spot(MeshPoint point);

    /** Where a place is drawn. */
    Vec3 position(TriangleMesh drawn, Uv spot);

    /** A few lines that show the shape, such as rings and spokes. */
    List<Segment> rulings(TriangleMesh drawn);

    /** The lines of the solver's grid. */
    List<Segment> grid(TriangleMesh drawn);

    List<Segment> cut(TriangleMesh drawn, Section section);
}
