package dev.soapfilm.io.mesh;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.periodic.Tiling;

/**
 * What a mesh file holds.
 *
 * @param bilinear whether it is the bilinear patch, and not the film
 * @param resolution cells along each wire
 * @param thickness 0 for a sheet
 */
public record MeshSettings(boolean bilinear, int resolution, double thickness) {
    public static final int MIN_RESOLUTION = 2;
    public static final int MAX_RESOLUTION = 512;
    public static final int MAX_TRIANGLES = 2_000_000;

    public MeshSettings {
        if (resolution < MIN_RESOLUTION || resolution > MAX_RESOLUTION) {
            throw new BadInputException("The resolution must be from " + MIN_RESOLUTION + " to " + MAX_RESOLUTION
                    + ", but it is " + resolution + ".");
        }
        if (!(thickness >= 0 && Double.isFinite(thickness))) {
            throw new BadInputException("The thickness must be above 0, but it is " + thickness + ".");
        }
    }

    public static int usualResolution(int periodic) {
        return periodic == 0 ? 64 : 24;
    }

    /** Refuses, before anything is solved, what could not be written. */
    public void check(MeshFormat format, Tiling tiling) {
        long triangles = (thickness > 0 ? 4L : 2L)
                * resolution
                * resolution
                * tiling.copies().size();
        if (triangles > MAX_TRIANGLES) {
            throw new BadInputException("The mesh would have " + triangles + " triangles, over the limit of "
                    + MAX_TRIANGLES + "; lower the resolution or the periodic depth.");
        }
        if (thickness > 0 && (format == MeshFormat.CSV || format == MeshFormat.FE)) {
            throw new BadInputException("A ." + format.key()
                    + " file holds a sheet, so it takes no thickness; use .stl, .obj, .ply or .glb.");
        }
        if (thickness > tiling.boundary().diameter()) {
            throw new BadInputException("The thickness " + thickness
                    + " is more than the boundary's whole size; it is in the same units as the corners.");
        }
    }
}
