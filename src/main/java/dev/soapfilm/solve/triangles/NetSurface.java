package dev.soapfilm.solve.triangles;

import dev.soapfilm.film.ChartedSurface;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.Force;
import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.triangles.Scaffold.Place;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A net as a surface that can be shown. Nothing is worked out until it is asked for. */
public final class NetSurface implements ChartedSurface {
    private final Supplier<Net> source;
    private final @Nullable NetSurface comparison;
    private final @Nullable Supplier<Area> area;
    private @Nullable Net net;
    private @Nullable Jets jets;
    private @Nullable Area knownArea;

    /**
     * Wraps a welded net.
     *
     * @param comparison on the same scaffold; null if this is the comparison surface
     * @param area null to take the area of the triangles
     */
    public NetSurface(Supplier<Net> source, @Nullable NetSurface comparison, @Nullable Supplier<Area> area) {
        this.source = source;
        this.comparison = comparison;
        this.area = area;
    }

    /** A comparison surface, given for any number of parts, with its area extrapolated. */
    public static NetSurface comparison(IntFunction<Net> nets, int parts) {
        Supplier<Area> area = () -> Extrapolation.of(
                Stream.of(nets.apply((parts + 1) / 2), nets.apply(parts))
                        .map(net -> new MeshRelaxation.Result(net, net.area(), 0, false))
                        .toList(),
                1);
        return new NetSurface(() -> nets.apply(parts), null, area);
    }

    public synchronized Net net() {
        if (net == null) {
            net = source.get();
        }
        return net;
    }

    private synchronized Jets jets() {
        if (jets == null) {
            jets = new Jets(net().on(new Subdivision(scaffold(), net().parts(), false)));
        }
        return jets;
    }

    /** The net's subdivision with its sheets apart. */
    public Subdivision sheets() {
        return jets().net.subdivision;
    }

    Scaffold scaffold() {
        return net().subdivision.scaffold;
    }

    /** Where sheets meet, each has its own vertices and normals. */
    @Override
    public NetMesh mesh(int resolution, Runnable cancellationCheck) {
        return mesh(resolution, false, cancellationCheck);
    }

    /** If welded, sheets share their vertices where they meet, and such a vertex has the normal of one of them. */
    public NetMesh mesh(int resolution, boolean welded, Runnable cancellationCheck) {
        int parts = (int) Math.max(
                1, Math.round(resolution * Math.sqrt(2.0 / scaffold().faces().size())));
        return new NetMesh(this, new Subdivision(scaffold(), parts, welded), cancellationCheck);
    }

    /** The normal and the curvatures are those of the sheet that the place is on. */
    public SurfacePoint geometry(Place place) {
        return jets().at(place);
    }

    @Override
    public FilmPoint point(Uv spot) {
        return point(scaffold().place(spot));
    }

    FilmPoint point(Place place) {
        SurfacePoint geometry = geometry(place);
        if (comparison == null) {
            return new Sample(geometry, Vec3.ZERO, 0, 0);
        }
        Jets.Foot foot = comparison.jets().foot(geometry.position(), place);
        return new Sample(geometry, foot.normal().times(foot.distance()), foot.distance(), foot.distance());
    }

    /** A net has no one direction to measure heights along, so its height is its distance. */
    private record Sample(SurfacePoint geometry, Vec3 offset, double distance, double height) implements FilmPoint {
        @Override
        public double error() {
            return 0;
        }
    }

    @Override
    public synchronized Area area() {
        if (knownArea == null) {
            knownArea = area != null ? area.get() : new Area(net().area(), 1e-13 * net().area());
        }
        return knownArea;
    }

    @Override
    public List<Force> forces() {
        return Pulls.on(net());
    }

    @Override
    public ChartedSurface morph(double share) {
        NetSurface from = comparison;
        return from == null
                ? this
                : new NetSurface(
                        () -> net().subdivision
                                .net(place -> from.net().position(place).towards(net().position(place), share)),
                        from,
                        null);
    }
}
