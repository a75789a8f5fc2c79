package dev.soapfilm.analysis;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.Force;
import dev.soapfilm.film.Junctions;
import dev.soapfilm.film.PlateauAngle;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Role;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One surface as a view draws it, with the lines and arrows that are asked for.
 *
 * @param single the film's triangles, exaggerated as the display says
 * @param whole those with all their periodic copies
 * @param twoSided whether its sheets have a front and a back, as a Möbius band has not
 */
public record DrawnFilm(
        Role role,
        FilmMesh film,
        TriangleMesh single,
        TriangleMesh whole,
        Map<Layer, List<Segment>> lines,
        boolean twoSided,
        List<Force> forces,
        List<PlateauAngle> angles,
        @Nullable Pin probe) {
    /** The lines along which three sheets meet, as they are drawn. */
    public List<List<Vec3>> tripleLines() {
        return film.junctions().map(Junctions::tripleLines).orElse(List.of()).stream()
                .map(line -> line.stream().map(single::position).toList())
                .toList();
    }

    /** Takes a vertex of the film. */
    public IntPredicate isOnBubble() {
        Junctions junctions = film.junctions().orElse(null);
        return vertex -> junctions != null
                && junctions.isBubbleWall().test(junctions.sheetAt().applyAsInt(vertex));
    }

    /** The probe: where it is drawn, and the true surface there. */
    public record Pin(Vec3 at, SurfacePoint point) {}

    public List<Segment> lines(Layer layer) {
        return lines.getOrDefault(layer, List.of());
    }
}
