package dev.soapfilm.solve.frame;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Force;
import dev.soapfilm.film.ForwardingMesh;
import dev.soapfilm.film.Junctions;
import dev.soapfilm.film.PlateauAngle;
import dev.soapfilm.film.Topology;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.solve.triangles.NetMesh;
import dev.soapfilm.solve.triangles.NetSurface;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The films of a whole frame, or an iterate or a morph of them. */
public record FrameSurface(FrameSolution solved, NetSurface surface) implements FilmSurface {
    public static FilmResult of(FrameSolution solved) {
        FilmResult own = solved.solution();
        return new FilmResult(
                new FrameSurface(solved, solved.surface()),
                own.area(),
                own.errorEstimate(),
                own.status(),
                own.remark(),
                own.iterates().stream()
                        .map(step -> new FilmResult.Iterate(
                                step.index(), step.residual(), new FrameSurface(solved, (NetSurface) step.surface())))
                        .toList(),
                null,
                own.findings());
    }

    @Override
    public FilmMesh mesh(int resolution, Runnable cancellationCheck) {
        return sheets(surface.mesh(resolution, cancellationCheck));
    }

    @Override
    public FilmMesh weldedMesh(int resolution, Runnable cancellationCheck) {
        return sheets(surface.mesh(resolution, true, cancellationCheck));
    }

    private FilmMesh sheets(NetMesh mesh) {
        List<List<Integer>> lines = FilmPattern.of(solved.frame().kind()).chains(mesh.subdivision).stream()
                .map(chain -> IntStream.of(chain).boxed().toList())
                .toList();
        return new ForwardingMesh(mesh) {
            @Override
            public Optional<Junctions> junctions() {
                return Optional.of(new Junctions(lines, mesh::filmAtVertex, sheet -> false));
            }

            @Override
            public List<Segment> grid(TriangleMesh drawn) {
                return mesh.grid(drawn);
            }
        };
    }

    @Override
    public Area area() {
        return surface.area();
    }

    @Override
    public List<Force> forces() {
        return surface.forces();
    }

    @Override
    public FilmSurface morph(double share) {
        return new FrameSurface(solved, (NetSurface) surface.morph(share));
    }

    @Override
    public Topology topology() {
        FilmPattern pattern = FilmPattern.of(solved.frame().kind());
        return new Topology(
                pattern.films().size(),
                pattern.lines().size(),
                (2 * pattern.lines().size() - pattern.corners()) / 4,
                true);
    }

    @Override
    public List<PlateauAngle> angles() {
        return solved.angles();
    }
}
