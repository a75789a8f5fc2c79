package dev.soapfilm.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One 3D view of a figure.
 *
 * @param patch the surface that the probe reads, or null where there is none
 */
public record Panel(
        String title,
        List<Skin> skins,
        List<Stroke> strokes,
        List<Rod> rods,
        @Nullable ColourScale scale,
        @Nullable Patch patch) {}
