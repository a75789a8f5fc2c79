package dev.soapfilm.solve.collocation;

import dev.soapfilm.film.ChartedSurface;
import dev.soapfilm.film.Force;
import dev.soapfilm.film.Topology;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The separate films of two loops, over the tube's domain with its middle torn into their two centres. */
final class TwoDiscs extends PiecewiseSurface {
    private static final double SECOND_CENTRE = Math.nextUp(0.5);

    private final Tube tube;
    private final List<PiecewiseSurface> discs;
    private final PiecewiseSurface comparison;

    TwoDiscs(PiecewiseSurface comparison, PiecewiseSurface first, PiecewiseSurface second) {
        super(comparison.partition);
        this.comparison = comparison;
        tube = (Tube) partition.domain;
        discs = List.of(first, second);
    }

    private DomainPoint onDisc(DomainPoint place) {
        return new DomainPoint(place.z() <= 0.5 ? place.turn() : tube.ownTurn(place), Math.abs(2 * place.z() - 1));
    }

    @Override
    void prepare(Runnable cancellationCheck) {
        comparison.prepare(cancellationCheck);
        discs.forEach(disc -> disc.prepare(cancellationCheck));
    }

    @Override
    public List<Force> forces() {
        return discs.stream().flatMap(disc -> disc.forces().stream()).toList();
    }

    @Override
    Vec3 position(DomainPoint place) {
        return discs.get(place.z() <= 0.5 ? 0 : 1).position(onDisc(place));
    }

    @Override
    SurfacePoint geometry(DomainPoint place) {
        SurfacePoint point = discs.get(place.z() <= 0.5 ? 0 : 1).geometry(onDisc(place));
        return place.z() <= 0.5 || tube.direction() < 0 ? point : point.reversed();
    }

    @Override
    List<Domain.Ring> rings(int resolution) {
        List<Double> turns = tube.rings(resolution).get(0).turns();
        int rows = Math.max(1, resolution * resolution / turns.size() / 2);
        List<Domain.Ring> rings = new ArrayList<>();
        IntStream.range(0, rows).forEach(k -> rings.add(new Domain.Ring(0.5 * k / rows, turns)));
        rings.add(Domain.Ring.even(0.5, 1));
        rings.add(Domain.Ring.even(SECOND_CENTRE, 1));
        IntStream.rangeClosed(1, rows).forEach(k -> rings.add(new Domain.Ring(0.5 + 0.5 * k / rows, turns)));
        return rings;
    }

    @Override
    PiecewiseSurface comparison() {
        return comparison;
    }

    @Override
    List<DoubleFunction<DomainPoint>> gridLines() {
        return List.of();
    }

    @Override
    public Area area() {
        Area first = discs.get(0).area();
        Area second = discs.get(1).area();
        return new Area(first.value() + second.value(), first.errorEstimate() + second.errorEstimate());
    }

    @Override
    public Topology topology() {
        return new Topology(2, 0, 0, true);
    }

    /** No surface lies between a tube and two discs, so the morph snaps halfway. */
    @Override
    public ChartedSurface morph(double share) {
        return share < 0.5 ? comparison : this;
    }
}
