package dev.soapfilm.solve.collocation;

import dev.soapfilm.film.ChartedMesh;
import dev.soapfilm.film.ChartedSurface;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.Force;
import dev.soapfilm.film.Section;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.GaussLegendre;
import dev.soapfilm.wire.Loop;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A surface that can be evaluated at any place of a domain; all that the display needs follows from that. */
abstract class PiecewiseSurface implements ChartedSurface {
    private static final int STRETCHES = 8;
    private static final int FORCE_POINTS = 48;

    final Partition partition;

    PiecewiseSurface(Partition partition) {
        this.partition = partition;
    }

    /** Runs the solves that were put off until the surface is drawn. */
    abstract void prepare(Runnable cancellationCheck);

    abstract Vec3 position(DomainPoint place);

    abstract SurfacePoint geometry(DomainPoint place);

    abstract PiecewiseSurface comparison();

    /** The solver's grid, each line from parameter 0 to 1. */
    abstract List<DoubleFunction<DomainPoint>> gridLines();

    List<Domain.Ring> rings(int resolution) {
        return partition.domain.rings(resolution);
    }

    @Override
    public ChartedMesh mesh(int resolution, Runnable cancellationCheck) {
        prepare(cancellationCheck);
        return new RingMesh(this, rings(resolution), cancellationCheck);
    }

    @Override
    public FilmPoint point(Uv uv) {
        return new PiecewisePoint(this, partition.domain.place(uv.u(), uv.v()));
    }

    @Override
    public List<Force> forces() {
        List<Force> forces = new ArrayList<>();
        for (int k = 0; k < partition.domain.loops().size(); k++) {
            Loop loop = partition.domain.loops().get(k);
            int count = loop.edges() < 3 ? STRETCHES : loop.edges();
            for (int stretch = 0; stretch < count; stretch++) {
                forces.add(force(k, (double) stretch / count, 1.0 / count));
            }
        }
        return forces;
    }

    /** ∫ n × dX, with the points drawn towards the ends, where the normal turns fastest. */
    Force force(int boundary, double from, double width) {
        Loop loop = partition.domain.loops().get(boundary);
        Tube tube = partition.domain instanceof Tube both && boundary == 1 ? both : null;
        double[] nodes = GaussLegendre.of(FORCE_POINTS).nodes();
        double[] weights = GaussLegendre.of(FORCE_POINTS).weights();
        Vec3 force = Vec3.ZERO;
        for (int k = 0; k < nodes.length; k++) {
            double x = nodes[k];
            double turn = from + width * (2 + 3 * x - x * x * x) / 4;
            double step = 1e-4 * width * (1 - x * x);
            Vec3 tangent = loop.at(turn + step).minus(loop.at(turn - step)).times(0.5 / step);
            DomainPoint place = new DomainPoint(
                    tube == null ? turn : tube.turnOfSecond(turn),
                    partition.domain.boundaries().get(boundary));
            force = force.plus(
                    weights[k] * width * 0.75 * (1 - x * x),
                    geometry(place).normal().cross(tangent));
        }
        return new Force(loop.at(from + width / 2), force.times(tube == null ? 1 : -tube.direction()));
    }

    @Override
    public List<Uv> along(Section section, int count) {
        double[] inside = IntStream.rangeClosed(-1000, 1000)
                .mapToDouble(k -> k / 1000.0)
                .filter(t -> isInside(section.at(t)))
                .toArray();
        double from = inside.length == 0 ? 0 : inside[0];
        double to = inside.length == 0 ? 0 : inside[inside.length - 1];
        return IntStream.range(0, count)
                .mapToObj(k -> section.at(Math.min(to, from + (to - from) * k / Math.max(1, count - 1))))
                .toList();
    }

    private boolean isInside(Uv uv) {
        Uv nearest = partition.domain.uv(partition.domain.place(uv.u(), uv.v()));
        return partition.domain.isTube() || Math.abs(nearest.u() - uv.u()) + Math.abs(nearest.v() - uv.v()) < 1e-9;
    }
}
