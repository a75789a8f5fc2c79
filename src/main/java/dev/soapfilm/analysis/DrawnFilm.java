package dev.soapfilm.analysis;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.Force;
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
 *
 */
public record DrawnFilm(
        Role role,
        FilmMesh film,
        TriangleMesh single,
        TriangleMesh whole,
        Map<Layer, List<Segment>> lines,
        List<Force> pulls,
        @Nullable Pin probe) {

    /** The lines along which three sheets meet, as they are drawn, and which sheet each vertex belongs to. */
    public record Junctions(List<List<Vec3>> lines, IntUnaryOperator filmAtVertex) {}

    public @Nullable Junctions junctions() {
        return film.junctions()
                .map(known -> new Junctions(
                        known.tripleLines().stream()
                                .map(line -> line.stream().map(single::position).toList())
                                .toList(),
                        known.sheetAt()))
                .orElse(null);
    }

    /** The probe: where it is drawn, and the true surface there. */
    public record Pin(Vec3 at, SurfacePoint point) {}

    public List<Segment> lines(Layer layer) {
        return lines.getOrDefault(layer, List.of());
    }
}
