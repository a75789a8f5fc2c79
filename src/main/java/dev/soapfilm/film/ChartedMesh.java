package dev.soapfilm.film;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.List;
import java.util.Optional;

/**
 * A sampled {@link ChartedSurface}, with coordinates named u and v. Each {@code drawn} argument is {@link #triangles()} or
 * a copy whose vertices have moved, such as {@link #exaggerated}.
 */
public interface ChartedMesh extends FilmMesh {
    /** How many segments a cut is drawn with. */
    int CUT_PIECES = 96;

    @Override
    default List<String> coordinateNames() {
        return List.of("u", "v");
    }

    /** The place of a point of the mesh; unlike interpolated coordinates, right at a tube's seam too. */
    Uv uv(MeshPoint point);

    /** Where a place is drawn. */
    Vec3 position(TriangleMesh drawn, Uv uv);

    List<Segment> cut(TriangleMesh drawn, Section section);

    @Override
    default Optional<ChartedMesh> charted() {
        return Optional.of(this);
    }
}
