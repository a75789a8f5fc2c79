package dev.soapfilm.solve.sheets;

import dev.soapfilm.film.Force;
import dev.soapfilm.film.WireStretch;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import dev.soapfilm.numerics.Lazy;
import dev.soapfilm.solve.mesh.WireForces;
import dev.soapfilm.wire.Edge;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A smooth surface through the vertices of a triangulation. Each side bends as the normals at its ends suggest, or
 * follows the wire, so that the surface can be sampled more finely than it was solved.
 */
final class FittedSurface {
    final Triangulation triangles;
    final List<Vec3> positions;
    private final Supplier<Curvatures> curvatures;

    FittedSurface(Triangulation triangles, List<Vec3> positions) {
        this.triangles = triangles;
        this.positions = positions;
        curvatures = new Lazy<>(() -> new Curvatures(triangles, positions));
    }

    FittedSurface(Triangulation triangles) {
        this(triangles, triangles.positions());
    }

    /** The area of the flat triangles. */
    double area() {
        return IntStream.range(0, triangles.triangleCount())
                .mapToDouble(t -> vectorArea(t).length())
                .sum();
    }

    Vec3 vectorArea(int triangle) {
        Vec3 a = corner(3 * triangle);
        return corner(3 * triangle + 1)
                .minus(a)
                .cross(corner(3 * triangle + 2).minus(a))
                .times(0.5);
    }

    /** Whether two neighbours in a sheet, whose triangles must all face one way, turn their backs on each other. */
    boolean hasFolds() {
        return IntStream.range(0, triangles.sides.halfEdges()).anyMatch(side -> {
            int other = triangles.sheets.across(side);
            return other > side && vectorArea(side / 3).dot(vectorArea(other / 3)) < 0;
        });
    }

    /** A sheet pulls each piece of wire inwards along itself, with a force equal to the piece's length. */
    List<Force> forces() {
        WireForces forces = new WireForces(triangles.layout.network);
        IntStream.range(0, triangles.sides.halfEdges())
                .filter(triangles.sheets::isAlongWire)
                .forEach(side -> {
                    SurfacePoint from = atCorner(side), to = atCorner(Adjacency.next(side));
                    Vec3 normal = from.normal().plus(to.normal()).unit().times(triangles.isReversed(side / 3) ? -1 : 1);
                    forces.add(
                            triangles.stretch(side), normal.cross(to.position().minus(from.position())));
                });
        return forces.toList();
    }

    Vec3 corner(int corner) {
        return positions.get(triangles.sides.from(corner));
    }

    SurfacePoint atCorner(int corner) {
        return curvatures.get().at(corner);
    }

    Vec3 position(Place inBase) {
        return curved(triangles.locate(inBase));
    }

    /** The normal and the curvatures are those of the sheet that the place is on. */
    SurfacePoint at(Place inBase) {
        Place own = triangles.locate(inBase);
        int heaviest = own.weight(0) >= Math.max(own.second(), own.third()) ? 0 : own.second() >= own.third() ? 1 : 2;
        SurfacePoint nearest = atCorner(3 * own.triangle() + heaviest);
        Vec3 sum = own.blend(corner -> atCorner(corner).normal());
        Vec3 normal = sum.length() > 1e-6 ? sum.unit() : nearest.normal();
        Vec3 meanAndGauss = own.blend(corner ->
                new Vec3(atCorner(corner).meanCurvature(), atCorner(corner).gaussianCurvature(), 0));
        Vec3 direction =
                normal.cross(nearest.principalDirection()).cross(normal).unit();
        return new SurfacePoint(curved(own), 0, normal, meanAndGauss.x(), meanAndGauss.y(), direction);
    }

    /** The signed distance of a point from this surface near a place, and the normal along which it is measured. */
    record Foot(double distance, Vec3 normal) {}

    Foot foot(Vec3 target, Place near) {
        SurfacePoint point =
                curvatures.get().nearest(target, 3 * triangles.locate(near).triangle());
        Vec3 offset = target.minus(point.position());
        double x = offset.dot(point.principalDirection());
        double y = offset.dot(point.normal().cross(point.principalDirection()));
        double distance =
                offset.dot(point.normal()) - (point.maxCurvature() * x * x + point.minCurvature() * y * y) / 2;
        return new Foot(Math.copySign(Math.min(Math.abs(distance), offset.length()), distance), point.normal());
    }

    private Vec3 curved(Place own) {
        Vec3 position = own.blend(this::corner);
        for (int side = 3 * own.triangle(); side < 3 * own.triangle() + 3; side++) {
            double from = own.weight(side);
            double to = own.weight(side + 1);
            if (from > 0 && to > 0) {
                position = position.plus((from + to) * (from + to), bulge(side, to / (from + to)));
            }
        }
        return position;
    }

    /** The vector from a side to the surface, a share of the way along it. */
    private Vec3 bulge(int side, double share) {
        if (triangles.sheets.isAlongWire(side)) {
            WireStretch stretch = triangles.stretch(side);
            List<Edge> edges = triangles.layout.network.edges();
            return edges.get(stretch.edge()).isStraight()
                    ? Vec3.ZERO
                    : stretch.at(share)
                            .on(edges)
                            .minus(stretch.at(0).on(edges).towards(stretch.at(1).on(edges), share));
        }
        Vec3 sum = sag(side);
        if (triangles.sheets.isOnTripleLine(side)) {
            for (int other = triangles.sides.sibling(side); other != side; other = triangles.sides.sibling(other)) {
                sum = sum.plus(sag(other));
            }
            // Three normals at 120° measure a vector across the line one and a half times over.
            sum = sum.times(2.0 / 3);
        }
        return sum.times(4 * share * (1 - share));
    }

    /** How far the middle of a parabola lies from a side, if it is square to the normals at both ends. */
    private Vec3 sag(int side) {
        SurfacePoint from = atCorner(side);
        SurfacePoint to = atCorner(Adjacency.next(side));
        double turn = to.normal().minus(from.normal()).dot(to.position().minus(from.position()));
        return from.normal().plus(to.normal()).times(turn / 16);
    }
}
