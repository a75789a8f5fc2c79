package dev.soapfilm.solve.quad;

import dev.soapfilm.film.ChartedMesh;
import dev.soapfilm.film.ChartedSurface;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Findings;
import dev.soapfilm.film.Force;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.text.CrossedWires;
import java.util.ArrayList;
import java.util.List;

/**
 * One of the quadrilateral's own surfaces, in the terms that all films share.
 *
 * @param gridLines where the lines of its solver's grid lie, from -1 to 1
 */
public record QuadSurface(Surface surface, List<Double> gridLines) implements ChartedSurface {
    /** The result that a solution of the library's amounts to. By Radó's theorem four straight wires bear one film, so it is stable. */
    public static FilmResult of(Solution solution, List<Double> gridLines) {
        Quadrilateral boundary = solution.surface().boundary();
        return new FilmResult(
                new QuadSurface(solution.surface(), gridLines),
                solution.area(),
                solution.errorEstimate(),
                FilmResult.Status.of(solution.converged()),
                (solution.remark() + " " + CrossedWires.notice(boundary).orElse("")).strip(),
                solution.steps().stream()
                        .map(step -> new FilmResult.Iterate(
                                step.index(), step.residual(), new QuadSurface(step.surface(), gridLines)))
                        .toList(),
                new FilmResult.Comparison(new QuadSurface(new BilinearPatch(boundary), gridLines), "bilinear patch"),
                Findings.SOUND);
    }

    @Override
    public ChartedMesh mesh(int resolution, Runnable cancellationCheck) {
        return new QuadMesh(surface, gridLines, resolution, cancellationCheck);
    }

    @Override
    public FilmPoint point(Uv uv) {
        return new Gap(surface.boundary()).point(uv.u(), uv.v(), surface.at(uv.u(), uv.v()));
    }

    @Override
    public Area area() {
        return surface.area();
    }

    @Override
    public List<Force> forces() {
        Quadrilateral boundary = surface.boundary();
        List<Force> forces = new ArrayList<>();
        for (int wire = 0; wire < 4; wire++) {
            forces.add(new Force(boundary.corner(wire).towards(boundary.corner(wire + 1), 0.5), surface.pull(wire)));
        }
        return List.copyOf(forces);
    }

    @Override
    public ChartedSurface morph(double share) {
        return new QuadSurface(new BlendedSurface(surface, share), gridLines);
    }
}
