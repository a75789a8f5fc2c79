package dev.soapfilm.solve.collocation;

import dev.soapfilm.film.ChartedSurface;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.numerics.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A surface that lies a share of the way from the comparison surface to a target. */
final class PolynomialSurface extends PiecewiseSurface {
    /** Curvature is read this far out from a piece's point, where the derivatives vanish. */
    private static final double OFF_CORNER = 0.08, OFF_CENTRE = 1e-3;

    private static final double WIDEST_HUB = 0.04;

    private final Lazy<Polynomials> base, target;
    private final double share;
    private final Supplier<Area> area;

    PolynomialSurface(Partition partition, Lazy<Polynomials> base, Lazy<Polynomials> target, double share) {
        this(partition, base, target, share, null);
    }

    /** Takes an area that is known better than by integration. */
    PolynomialSurface(
            Partition partition,
            Lazy<Polynomials> base,
            Lazy<Polynomials> target,
            double share,
            @Nullable Supplier<Area> area) {
        super(partition);
        this.base = base;
        this.target = target;
        this.share = share;
        this.area = new Lazy<>(area == null ? this::integrate : area);
    }

    /** One grid by itself, as its own comparison surface. */
    static PolynomialSurface of(Polynomials grid, Area area) {
        Lazy<Polynomials> known = new Lazy<>(() -> grid);
        return new PolynomialSurface(grid.nodes.partition, known, known, 0, () -> area);
    }

    @Override
    void prepare(Runnable cancellationCheck) {
        base.get(cancellationCheck);
        target.get(cancellationCheck);
    }

    private Jet jet(int piece, double s, double t) {
        if (share == 0 || share == 1) {
            return (share == 0 ? base : target).get().jet(piece, s, t);
        }
        return base.get().jet(piece, s, t).towards(target.get().jet(piece, s, t), share);
    }

    @Override
    Vec3 position(DomainPoint place) {
        if (partition.domain.boundaries().contains(place.z())) {
            return partition.domain.onWire(place);
        }
        int piece = partition.find(place.wrapped());
        double[] local = partition.pieces.get(piece).local(place.wrapped());
        return partition.origin.plus(
                partition.size, jet(piece, local[0], local[1]).position());
    }

    @Override
    SurfacePoint geometry(DomainPoint place) {
        SurfacePoint point = onPiece(place);
        // Nearer to a sector's centre than this, the grid's error swamps second derivatives, so they are interpolated.
        double hub = place.z() >= WIDEST_HUB
                ? 0
                : Math.min(WIDEST_HUB, Math.pow(10, -(share == 0 ? base : target).get().nodes.degree / 6.0));
        if (place.z() >= hub
                || partition.pieces.get(partition.find(place.wrapped())).shape() != Piece.Shape.SECTOR) {
            return point;
        }
        SurfacePoint near = onPiece(new DomainPoint(place.turn(), hub));
        SurfacePoint far = onPiece(new DomainPoint(place.turn() + 0.5, hub));
        double part = (1 - place.z() / hub) / 2;
        return new SurfacePoint(
                point.position(),
                0,
                point.normal(),
                near.meanCurvature() + part * (far.meanCurvature() - near.meanCurvature()),
                near.gaussianCurvature() + part * (far.gaussianCurvature() - near.gaussianCurvature()),
                point.normal()
                        .cross(near.principalDirection())
                        .cross(point.normal())
                        .unit());
    }

    private SurfacePoint onPiece(DomainPoint place) {
        int index = partition.find(place.wrapped());
        Piece piece = partition.pieces.get(index);
        double[] local = piece.local(place.wrapped());
        double s = Math.max(local[0], piece.isFan() ? OFF_CORNER : piece.isPointed() ? OFF_CENTRE : 0);
        Jet jet = jet(index, s, local[1]);
        Vec3 at = s > local[0] || partition.domain.boundaries().contains(place.z())
                ? position(place)
                : partition.origin.plus(partition.size, jet.position());
        // On a tube (u, v) is (turn, z), and on a disc those are polar coordinates in the opposite order.
        double orientation = partition.domain.isTube() ? piece.orientation() : -piece.orientation();
        return jet.geometry(at, orientation, partition.size);
    }

    @Override
    PiecewiseSurface comparison() {
        return share == 0 ? this : new PolynomialSurface(partition, base, base, 0);
    }

    @Override
    public ChartedSurface morph(double part) {
        return part == 1 ? this : new PolynomialSurface(partition, base, target, part * share);
    }

    @Override
    public Area area() {
        return area.get();
    }

    private Area integrate() {
        Polynomials whole = share == 0 ? base.get() : target.get();
        if (share != 0 && share != 1) {
            double[] from = base.get().resampled(whole.nodes);
            double[] to = whole.positions();
            Arrays.setAll(from, k -> from[k] + share * (to[k] - from[k]));
            whole = new Polynomials(whole.nodes, from);
        }
        double value = whole.area(2);
        return new Area(value, 2 * Math.abs(value - whole.area(1.3)) + 1e-13 * value);
    }

    @Override
    List<DoubleFunction<DomainPoint>> gridLines() {
        List<DoubleFunction<DomainPoint>> lines = new ArrayList<>();
        for (Nodes.PieceGrid grid : target.get().nodes.grids) {
            Arrays.stream(grid.s().nodes())
                    .skip(1)
                    .forEach(s -> lines.add(t -> grid.piece().place(s, t)));
            Arrays.stream(grid.t().nodes())
                    .forEach(t -> lines.add(s -> grid.piece().place(s, t)));
        }
        return lines;
    }
}
