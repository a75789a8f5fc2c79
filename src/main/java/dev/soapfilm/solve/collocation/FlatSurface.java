package dev.soapfilm.solve.collocation;

import dev.soapfilm.film.ChartedSurface;
import dev.soapfilm.film.Force;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.FlatArea;
import dev.soapfilm.wire.Loop;
import java.util.List;
import java.util.function.DoubleFunction;

/** The film of a flat wire. A grid says where its places lie; its normal and curvatures are exact. */
final class FlatSurface extends PiecewiseSurface {
    private final PiecewiseSurface grid;
    private final Vec3 normal;

    FlatSurface(PiecewiseSurface grid) {
        super(grid.partition);
        this.grid = grid;
        normal = FlatArea.normal(partition.domain.loops().get(0));
    }

    @Override
    void prepare(Runnable cancellationCheck) {
        grid.prepare(cancellationCheck);
    }

    /** The normal is constant, so ∫ n × dX depends on the ends alone. */
    @Override
    Force force(int boundary, double from, double width) {
        Loop loop = partition.domain.loops().get(boundary);
        return new Force(
                loop.at(from + width / 2), normal.cross(loop.at(from + width).minus(loop.at(from))));
    }

    @Override
    Vec3 position(DomainPoint place) {
        return grid.position(place);
    }

    @Override
    SurfacePoint geometry(DomainPoint place) {
        return new SurfacePoint(position(place), 0, normal, 0, 0, normal.perpendicular());
    }

    @Override
    PiecewiseSurface comparison() {
        return this;
    }

    @Override
    List<DoubleFunction<DomainPoint>> gridLines() {
        return grid.gridLines();
    }

    @Override
    public Area area() {
        return grid.area();
    }

    @Override
    public ChartedSurface morph(double share) {
        return this;
    }
}
