package dev.soapfilm.analysis;

import dev.soapfilm.film.ChartedMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Section;
import dev.soapfilm.film.SolverTraits;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BilinearPatch;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Surface;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.solve.quad.BlendedSurface;
import dev.soapfilm.solve.quad.Gap;
import dev.soapfilm.solve.quad.QuadLines;
import dev.soapfilm.solve.quad.QuadMesh;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.Step;
import dev.soapfilm.text.CrossedWires;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One of the quadrilateral's own surfaces, in the terms that all boundaries share. */
public record QuadSurface(Surface surface) implements FilmSurface {

    /** A solution likewise. */
    public static FilmResult of(Solution solution) {
        Quadrilateral boundary = solution.surface().boundary();
        List<FilmResult.Iterate> iterates = new ArrayList<>();
        for (Step step : solution.steps()) {
            iterates.add(new FilmResult.Iterate(step.index(), step.residual(), new QuadSurface(step.surface())));
        }
        return new FilmResult(
                new QuadSurface(solution.surface()),
                solution.area(),
                solution.errorEstimate(),
                solution.converged(),
                (solution.remark() + " " + CrossedWires.notice(boundary).orElse("")).strip(),
                List.copyOf(iterates),
                new QuadSurface(new BilinearPatch(boundary)),
                "bilinear patch",
                FilmResult.Findings.NONE);
    }

    @Override
    public ChartedMesh mesh(int resolution, Runnable cancellationCheck) {
        return new Sampled(surface, resolution, cancellationCheck);
    }

    @Override
    public FilmPoint point(Uv spot) {
        return new Gap(surface.boundary()).point(spot.u(), spot.v(), surface.at(spot.u(), spot.v()));
    }

    @Override
    public Area area() {
        return surface.area();
    }

    @Override
    public List<Pull> pulls() {
        Quadrilateral boundary = surface.boundary();
        List<Pull> pulls = new ArrayList<>();
        for (int wire = 0; wire < 4; wire++) {
            pulls.add(new Pull(boundary.corner(wire).towards(boundary.corner(wire + 1), 0.5), surface.pull(wire)));
        }
        return List.copyOf(pulls);
    }

    @Override
    public FilmSurface morph(double share) {
        return new QuadSurface(new BlendedSurface(surface, share));
    }

    @Override
    public List<Uv> along(Section section, int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> section.at(2.0 * k / (count - 1) - 1))
                .toList();
    }

    private static final class Sampled extends QuadMesh implements ChartedMesh {
        Sampled(Surface surface, int resolution, Runnable cancellationCheck) {
            super(surface, resolution, cancellationCheck);
        }

        @Override
        public Uv spot(MeshPoint point) {
            return Uv.on(this, point);
        }

        @Override
        public Vec3 position(TriangleMesh drawn, Uv spot) {
            return new QuadLines(drawn, resolution()).position(spot.u(), spot.v());
        }

        @Override
        public List<Segment> rulings(TriangleMesh drawn) {
            return new QuadLines(drawn, resolution()).rulings();
        }

        /** A quadrilateral's grid is its solver's to tell, by {@link SolverTraits}. */
        @Override
        public List<Segment> grid(TriangleMesh drawn) {
            return List.of();
        }

        @Override
        public List<Segment> cut(TriangleMesh drawn, Section section) {
            return new QuadLines(drawn, resolution()).cut(section);
        }
    }
}
