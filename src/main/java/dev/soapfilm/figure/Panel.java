package dev.soapfilm.figure;

import dev.soapfilm.analysis.DrawnFilm;
import dev.soapfilm.colour.ColourScale;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One 3D view of a figure.
 *
 * @param surface the surface that the probe reads, or null where there is none
 */
public record Panel(
        String title,
        List<ColouredMesh> meshes,
        List<Stroke> strokes,
        List<Rod> rods,
        @Nullable ColourScale scale,
        @Nullable DrawnFilm surface) {}
