package dev.soapfilm.solve.sheets;

import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.Bubble;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Force;
import dev.soapfilm.film.PlateauAngle;
import dev.soapfilm.film.Topology;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Lazy;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Any film on triangles, or a step towards one, as a surface to show. Nothing is worked out until it is asked for. */
class SheetSurface implements FilmSurface {
    final SheetLayout layout;

    /** What morphs start from and gaps are measured to, on the same layout. */
    final @Nullable SheetSurface start;

    private final Supplier<FittedSurface> fitted;
    private final Known known;
    private final Supplier<List<PlateauAngle>> angles;

    /**
     * What a solver knows better than the triangles do; null where it does not.
     *
     * @param atRest whether the triangles have come to rest
     */
    record Known(
            @Nullable Supplier<Area> area,
            @Nullable List<Force> forces,
            @Nullable List<Bubble> bubbles,
            boolean atRest) {
        static final Known NOTHING = new Known(null, null, null, false);
    }

    SheetSurface(SheetLayout layout, Supplier<FittedSurface> fitted, @Nullable SheetSurface start, Known known) {
        this.layout = layout;
        this.fitted = new Lazy<>(fitted);
        this.start = start;
        this.known = known;
        angles = new Lazy<>(() -> PlateauAngles.of(fitted(), known.atRest()));
    }

    /** Another surface of this kind, on the same layout, whose morphs start from this one. */
    SheetSurface leadingTo(Supplier<FittedSurface> other, Known facts) {
        return new SheetSurface(layout, other, this, facts);
    }

    final FittedSurface fitted() {
        return fitted.get();
    }

    final Triangulation sampling(int resolution) {
        return layout.split(layout.partsFor(2.0 * resolution * resolution));
    }

    @Override
    public FilmMesh mesh(int resolution, Runnable cancellationCheck) {
        return new SheetMesh(this, sampling(resolution), false, cancellationCheck);
    }

    /** A vertex that several sheets share has the normal and the curvatures of one of them. */
    @Override
    public FilmMesh weldedMesh(int resolution, Runnable cancellationCheck) {
        return new SheetMesh(this, sampling(resolution), true, cancellationCheck);
    }

    final FilmPoint point(Place place, SurfacePoint geometry) {
        if (start == null) {
            return new Sample(geometry, Vec3.ZERO, 0);
        }
        FittedSurface.Foot foot = start.fitted().foot(geometry.position(), place);
        return new Sample(geometry, foot.normal().times(foot.distance()), foot.distance());
    }

    final FilmPoint point(Place place) {
        return point(place, fitted().at(place));
    }

    record Sample(SurfacePoint geometry, Vec3 offset, double distance) implements FilmPoint {
        /** There is no one direction to measure heights along. */
        @Override
        public double height() {
            return distance;
        }
    }

    @Override
    public Area area() {
        Supplier<Area> given = known.area();
        if (given != null) {
            return given.get();
        }
        double area = fitted().area();
        return new Area(area, 1e-13 * area);
    }

    @Override
    public List<Force> forces() {
        return Objects.requireNonNullElseGet(known.forces(), () -> fitted().forces());
    }

    @Override
    public List<Bubble> bubbles() {
        return Objects.requireNonNullElseGet(
                known.bubbles(),
                () -> layout.base.bubbles().isEmpty()
                        ? List.of()
                        : fitted().triangles.mesh.bubbles());
    }

    @Override
    public SheetSurface morph(double share) {
        SheetSurface from = start;
        if (from == null) {
            return this;
        }
        return from.leadingTo(
                () -> {
                    FittedSurface end = fitted();
                    List<Vec3> before = end.triangles.atVertices(from.fitted()::position);
                    return new FittedSurface(
                            end.triangles,
                            IntStream.range(0, before.size())
                                    .mapToObj(k -> before.get(k).towards(end.positions.get(k), share))
                                    .toList());
                },
                Known.NOTHING);
    }

    @Override
    public Topology topology() {
        return Topology.of(layout.sheets);
    }

    @Override
    public List<PlateauAngle> angles() {
        return layout.sheets.tripleLines().isEmpty() ? List.of() : angles.get();
    }

    @Override
    public Optional<BaseMesh> baseMesh() {
        return Optional.of(layout.base);
    }
}
