package dev.soapfilm.solve.collocation;

import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Require;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.solve.Patches;
import dev.soapfilm.wire.Loop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The domain of one loop: a regular polygon with its corners, or the unit disc if it has none. */
final class Disc implements Domain {
    /** With more corners, wedges that reach the centre are so thin that steps multiply and digits are lost. */
    private static final int MOST_FOR_WEDGES = 8;

    private final Loop loop;
    private final int sides;
    private final Vec3[] vertices;
    private final Vec3 centre;

    Disc(Loop loop) {
        this.loop = loop;
        int corners = loop.corners().size();
        // No polygon has one corner or two, so those loops get some more.
        sides = corners == 1 || corners == 2 ? 4 : corners;
        vertices = new Vec3[sides + 1];
        Arrays.setAll(
                vertices,
                k -> sides == 4
                        ? new Vec3(k == 1 || k == 2 ? 1 : -1, k == 2 || k == 3 ? 1 : -1, 0)
                        : onCircle((double) k / Math.max(1, sides)));
        int count = 4 * Math.max(sides, 6);
        centre = Points.mean(Ring.even(1, count).turns().stream().map(loop::at).toList());
    }

    private static Vec3 onCircle(double turn) {
        return new Vec3(Math.cos(2 * Math.PI * turn), Math.sin(2 * Math.PI * turn), 0);
    }

    boolean hasFourEdges() {
        return loop.corners().size() == 4;
    }

    @Override
    public List<Loop> loops() {
        return List.of(loop);
    }

    @Override
    public List<Double> boundaries() {
        return List.of(1.0);
    }

    @Override
    public Vec3 onWire(DomainPoint place) {
        return loop.at(place.turn());
    }

    @Override
    public boolean hasCorner(DomainPoint onBoundary) {
        return sides > 0 && Domain.isWhole(onBoundary.turn() * sides);
    }

    @Override
    public List<Double> cuts() {
        return sides > 0 ? Ring.even(1, 2 * sides).turns() : loop.knots();
    }

    @Override
    public List<Piece> pieces(double from, double to) {
        boolean backwards = hasCorner(new DomainPoint(to, 1));
        boolean cornered = backwards || hasCorner(new DomainPoint(from, 1));
        double start = backwards ? to : from, end = backwards ? from : to;
        if (!hasCollar()) {
            return List.of(new Piece(cornered ? Piece.Shape.WEDGE : Piece.Shape.SECTOR, start, end, 1, 0));
        }
        // The collar is as deep as half a side is long.
        double inner = 1 - Math.PI / sides;
        Piece core = new Piece(Piece.Shape.SECTOR, from, to, inner, 0);
        return cornered
                ? List.of(
                        new Piece(Piece.Shape.WIRE_FAN, start, end, 1, inner),
                        new Piece(Piece.Shape.INNER_FAN, start, end, 1, inner),
                        core)
                : List.of(new Piece(Piece.Shape.PANEL, from, to, 1, inner), core);
    }

    /** Whether a ring of small pieces takes the corners, round sectors that see none. */
    boolean hasCollar() {
        return sides > MOST_FOR_WEDGES;
    }

    @Override
    public double[] harmonic(DomainPoint place) {
        double along = place.wrapped().turn() * sides;
        int side = Math.min(sides - 1, (int) along);
        Vec3 edge = sides == 0 ? onCircle(place.turn()) : vertices[side].towards(vertices[side + 1], along - side);
        return new double[] {place.z() * edge.x(), place.z() * edge.y()};
    }

    /** A cone, or on four edges Coons's patch. */
    @Override
    public Vec3 start(DomainPoint place) {
        return hasFourEdges() ? Patches.coons(loop, uv(place)) : centre.towards(onWire(place), place.z());
    }

    @Override
    public DomainPoint place(double u, double v) {
        double turn = Math.atan2(v, u) / (2 * Math.PI) + (sides == 4 ? 0.375 : 0);
        turn -= Math.floor(turn);
        if (sides == 0) {
            return new DomainPoint(turn, Math.min(1, Math.sqrt(u * u + v * v)));
        }
        int side = Math.min(sides - 1, (int) (turn * sides));
        Vec3 point = new Vec3(u, v, 0);
        Vec3 edge = vertices[side + 1].minus(vertices[side]);
        double z = point.cross(edge).z() / vertices[side].cross(edge).z();
        Vec3 onLine = z > 1 || z <= 0 ? point : point.times(1 / z);
        double along = onLine.minus(vertices[side]).dot(edge) / edge.dot(edge);
        return new DomainPoint((side + Math.max(0, Math.min(1, along))) / sides, Math.max(0, Math.min(1, z)));
    }

    @Override
    public Uv uv(DomainPoint place) {
        double[] xy = harmonic(place);
        return new Uv(Require.parameter(xy[0]), Require.parameter(xy[1]));
    }

    @Override
    public List<Ring> rings(int resolution) {
        int slices = sides == 0 ? 8 : sides;
        int count = Math.max(1, (int) Math.round(resolution * Math.sqrt(2.0 / slices)));
        return IntStream.rangeClosed(0, count)
                .mapToObj(k -> Ring.even((double) k / count, Math.max(1, k * slices)))
                .toList();
    }

    @Override
    public List<DoubleFunction<DomainPoint>> rulings() {
        List<DoubleFunction<DomainPoint>> lines = new ArrayList<>();
        if (sides == 4) {
            for (int k = -3; k <= 3; k++) {
                double fixed = k / 4.0;
                lines.add(t -> place(fixed, 2 * t - 1));
                lines.add(t -> place(2 * t - 1, fixed));
            }
            return lines;
        }
        Ring.even(1, sides == 0 ? 12 : sides > 8 ? sides : 2 * sides)
                .turns()
                .forEach(turn -> lines.add(t -> new DomainPoint(turn, t)));
        List.of(0.2, 0.4, 0.6, 0.8).forEach(z -> lines.add(t -> new DomainPoint(t, z)));
        return lines;
    }
}
