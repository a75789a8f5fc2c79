package dev.soapfilm.solve.periodic;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Findings;
import dev.soapfilm.film.Force;
import dev.soapfilm.geometry.Area;
import java.util.List;

/** A cube of a crystal, with this many unit cells along each edge. It has no wires, and no chart. */
public record CrystalSurface(Crystal crystal, int cells) implements FilmSurface {
    /** Triangles for each square of the resolution. A draft then has about 17,000 triangles, which can be orbited with no GPU. */
    private static final int TRIANGLES = 30;

    private static final int MOST_TRIANGLES = 600_000;
    private static final int FINEST = 32;

    public CrystalSurface {
        Crystal.requireCells(cells);
    }

    public String name() {
        return switch (crystal) {
            case SCHWARZ_P -> "Schwarz P";
            case SCHWARZ_D -> "Schwarz D";
            case GYROID -> "Gyroid";
        };
    }

    /** A few words for a caption. */
    public String describe() {
        return name() + ", " + (cells == 1 ? "one cell" : cells * cells * cells + " cells");
    }

    public FilmResult result() {
        Area area = area();
        return new FilmResult(
                this,
                area.value(),
                area.errorEstimate(),
                FilmResult.Status.CONVERGED,
                "",
                List.of(),
                null,
                Findings.NONE);
    }

    @Override
    public FilmMesh mesh(int resolution, Runnable cancellationCheck) {
        int perPatch = crystal.resolutionFor(cells, Math.min(MOST_TRIANGLES, TRIANGLES * resolution * resolution));
        return crystal.mesh(cells, Math.min(FINEST, perPatch), cancellationCheck);
    }

    /** The area is in closed form, so its error is rounding. */
    @Override
    public Area area() {
        double area = crystal.cellArea() * Math.pow(cells, 3);
        return new Area(area, 1e-14 * area);
    }

    @Override
    public List<Force> forces() {
        return List.of();
    }
}
