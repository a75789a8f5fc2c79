package dev.soapfilm.solve.periodic;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Keyed;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.solve.exact.SchwarzSurface;
import dev.soapfilm.wire.Wireframe;
import java.util.ArrayList;
import java.util.List;

/**
 * The three members of the regular patch's associate family whose copies close up, in cubic cells of edge 1. The
 * gyroid is from A. H. Schoen, "Infinite periodic minimal surfaces without self-intersections", NASA Technical Note
 * D-5541, 1970.
 */
public enum Crystal implements Keyed {
    SCHWARZ_P(12),
    SCHWARZ_D(48),
    GYROID(24);

    public static final int MAX_CELLS = 4;

    /** Keeps a mesh's area within 0.2% of the surface's. */
    public static final int USUAL_RESOLUTION = 14;

    /** K(1/2) / K(√3/2), which is also 1 over the patch's area. */
    private static final double RATIO = 1 / (2 * SchwarzSurface.closedFormArea());

    /** The number of patches in one cell. */
    private final int patches;

    Crystal(int patches) {
        this.patches = patches;
    }

    /** The angle in degrees by which the patch r = d = 1 is bent. */
    public double bend() {
        return switch (this) {
            case SCHWARZ_P -> 90;
            case SCHWARZ_D -> 0;
            case GYROID -> Math.toDegrees(Math.atan(RATIO));
        };
    }

    /** The true area of one cell. */
    public double cellArea() {
        return patches / RATIO / (edge() * edge());
    }

    /** The cell's edge, where the patch is that of r = d = 1. */
    double edge() {
        return this == SCHWARZ_P ? 2 / RATIO : 4 * Math.cos(Math.toRadians(bend()));
    }

    /** Where in the cell the patch's centre lies. These places leave no loose bits in the cube's corners. */
    Vec3 patchCentre() {
        return switch (this) {
            case SCHWARZ_P -> new Vec3(0, 0.5, 0.25);
            case SCHWARZ_D -> new Vec3(0.375, 0.125, 0.125);
            case GYROID -> new Vec3(0, 0.25, 0.375);
        };
    }

    /** About how many triangles {@link #mesh} gives; cutting adds a few. */
    public long triangles(int cells, int resolution) {
        return 2L * resolution * resolution * patches * cells * cells * cells;
    }

    /** The resolution that gives about this many triangles. It leans down, since cutting adds some. */
    public int resolutionFor(int cells, int triangles) {
        return (int) Math.max(2, 0.25 + Math.sqrt((double) triangles / (double) triangles(cells, 1)));
    }

    /**
     * The surface in the cube from 0 to {@code cells}: welded, oriented, and with opposite faces matching. It has no wires,
     * no coordinates and no comparison surface, so its gaps are zero.
     *
     * @param resolution cells of the mesh along each edge of a patch
     */
    public FilmMesh mesh(int cells, int resolution, Runnable cancellationCheck) {
        requireCells(cells);
        return new CrystalMesh(UnitCell.of(this, resolution, cancellationCheck), cells, cancellationCheck);
    }

    /** The cube's twelve edges as guides, with no corners and no wires. */
    public static Wireframe wireframe(int cells) {
        requireCells(cells);
        List<Segment> edges = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            for (int k = 0; k < 4; k++) {
                Vec3 from = Vec3.ZERO.with((axis + 1) % 3, cells * (k & 1)).with((axis + 2) % 3, cells * (k >> 1));
                edges.add(new Segment(from, from.with(axis, cells)));
            }
        }
        return new Wireframe(List.of(), List.of(), edges);
    }

    public static void requireCells(int cells) {
        if (cells < 1 || cells > MAX_CELLS) {
            throw new BadInputException(
                    "The number of cells must be from 1 to " + MAX_CELLS + ", but it is " + cells + ".");
        }
    }
}
