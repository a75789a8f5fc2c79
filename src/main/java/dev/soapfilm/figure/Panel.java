package dev.soapfilm.figure;

import dev.soapfilm.analysis.DrawnFilm;
import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.mesh.Segment;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One 3D view of a figure.
 *
 * @param angles from which those that suit the camera are drawn
 * @param shadow null if no floor is drawn
 * @param surface the surface that the probe reads, or null where there is none
 */
public record Panel(
        String title,
        List<ColouredMesh> meshes,
        List<Stroke> strokes,
        List<Rod> rods,
        List<AngleMark> angles,
        @Nullable FloorShadow shadow,
        @Nullable ColourScale scale,
        @Nullable DrawnFilm surface) {
    private static final int OUTLINE = Colours.withOpacity(Theme.ON_SURFACE, 0.7);

    /** How the outline of a heat map is drawn. */
    public static Stroke outline(List<Segment> segments) {
        return new Stroke(segments, OUTLINE, 1.3);
    }

    /** Whether all its surfaces can be seen through. */
    public boolean isClear() {
        return !meshes.isEmpty()
                && meshes.stream().allMatch(coloured -> coloured.material().isTranslucent());
    }

    /** The strokes, and for a heat map, which has little shading to show its form, its outline from this camera. */
    public List<Stroke> strokes(Projection projection) {
        return scale == null
                ? strokes
                : Stream.concat(
                                strokes.stream(),
                                Stream.of(outline(meshes.get(0).outline(projection))))
                        .toList();
    }
}
