package dev.soapfilm.analysis;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Role;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One surface as a view draws it, with the lines and arrows that are asked for.
 *
 * @param single the film's triangles, exaggerated as the display says
 * @param whole those with all their periodic copies
 * @param junctions where several films meet, if they do
 */
public record DrawnFilm(
        Role role,
        FilmMesh film,
        TriangleMesh single,
        TriangleMesh whole,
        Map<Layer, List<Segment>> lines,
        List<Pull> pulls,
        @Nullable Pin probe,
        @Nullable Junctions junctions) {

    /** The lines along which films meet, and which film each vertex belongs to. */
    public record Junctions(List<List<Vec3>> lines, IntUnaryOperator filmAtVertex) {}

    /** The film's pull on a wire per unit tension, and where on that wire it is drawn. */
    public record Pull(Vec3 at, Vec3 force) {}

    /** The probe: where it is drawn, and the true surface there. */
    public record Pin(Vec3 at, SurfacePoint point) {}

    public List<Segment> lines(Layer layer) {
        return lines.getOrDefault(layer, List.of());
    }
}
