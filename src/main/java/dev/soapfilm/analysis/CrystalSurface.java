package dev.soapfilm.analysis;

import dev.soapfilm.film.ChartedMesh;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.ForwardingMesh;
import dev.soapfilm.film.Section;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.scene.shape.CrystalShape;
import java.util.List;

/** A cube of a crystal, in the terms that all boundaries share. It has no wires to pull on, and no places to name. */
record CrystalSurface(CrystalShape shape) implements FilmSurface {
    /** For each square of the resolution. A draft then has about 17,000 triangles, which can be orbited with no GPU. */
    private static final int TRIANGLES = 30;

    private static final int MOST_TRIANGLES = 600_000;
    private static final int FINEST = 32;

    static FilmResult solution(CrystalShape shape) {
        CrystalSurface surface = new CrystalSurface(shape);
        Area area = surface.area();
        return new FilmResult(
                surface,
                area.value(),
                area.errorEstimate(),
                true,
                "",
                List.of(),
                surface,
                "crystal",
                FilmResult.Findings.NONE);
    }

    @Override
    public ChartedMesh mesh(int resolution, Runnable cancellationCheck) {
        int perPatch = shape.crystal()
                .resolutionFor(shape.cells(), Math.min(MOST_TRIANGLES, TRIANGLES * resolution * resolution));
        return new Cube(shape.crystal().mesh(shape.cells(), Math.min(FINEST, perPatch), cancellationCheck));
    }

    /** A closed form, so its error is rounding. */
    @Override
    public Area area() {
        double area = shape.crystal().cellArea() * Math.pow(shape.cells(), 3);
        return new Area(area, 1e-14 * area);
    }

    @Override
    public FilmPoint point(Uv spot) {
        throw new BadInputException("A crystal has no place to pin the probe.");
    }

    @Override
    public List<Pull> pulls() {
        return List.of();
    }

    @Override
    public FilmSurface morph(double share) {
        return this;
    }

    @Override
    public List<Uv> along(Section section, int count) {
        return List.of();
    }

    private static final class Cube extends ForwardingMesh implements ChartedMesh {
        Cube(FilmMesh film) {
            super(film);
        }

        @Override
        public Uv spot(MeshPoint point) {
            return new Uv(0, 0);
        }

        @Override
        public Vec3 position(TriangleMesh drawn, Uv spot) {
            return drawn.position(0);
        }

        /** The curves in which it meets the cube's faces. */
        @Override
        public List<Segment> rulings(TriangleMesh drawn) {
            return drawn.rim().stream()
                    .map(edge -> new Segment(drawn.position(edge.from()), drawn.position(edge.to())))
                    .toList();
        }

        @Override
        public List<Segment> grid(TriangleMesh drawn) {
            return List.of();
        }

        @Override
        public List<Segment> cut(TriangleMesh drawn, Section section) {
            return List.of();
        }
    }
}
