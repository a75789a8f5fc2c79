package dev.soapfilm.solve.sheets;

import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Adjacency;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Normals and curvatures of a mesh, for each fan of triangles that a sheet has round a vertex. They come from a {@link
 * OsculatingJet}, but for the mean curvature: a fit would show every ripple of an uneven mesh in it. That is the gradient of area
 * over the gradient of volume, both summed over the same vertices as the fit.
 */
final class Curvatures {
    private final Triangulation triangles;
    private final int[] fans;
    private final Fan[] byNumber;

    private static final class Fan {
        final Vec3 position;
        final List<Fan> neighbours = new ArrayList<>();

        /** The gradient of the volume behind the sheet, which is a third of the triangles' vector areas. */
        Vec3 area = Vec3.ZERO;

        /** Minus the gradient of the area. */
        Vec3 force = Vec3.ZERO;

        boolean inside = true;
        boolean irregular;

        /** Filled on demand. Threads may race, as they would store equal immutable values. */
        @Nullable
        SurfacePoint point;

        Fan(Vec3 position) {
            this.position = position;
        }
    }

    Curvatures(Triangulation triangles, List<Vec3> positions) {
        this.triangles = triangles;
        fans = triangles.fans(false);
        byNumber = new Fan[IntStream.of(fans).max().orElse(-1) + 1];
        Adjacency sides = triangles.sides;
        for (int corner = 0; corner < fans.length; corner++) {
            if (byNumber[fans[corner]] == null) {
                Fan fan = new Fan(positions.get(sides.from(corner)));
                fan.inside = !triangles.isOnWire(sides.from(corner));
                fan.irregular =
                        sides.from(corner) < triangles.layout.base.positions().size();
                byNumber[fans[corner]] = fan;
            }
        }
        for (int triangle = 0; triangle < triangles.triangleCount(); triangle++) {
            add(triangle);
        }
    }

    /** On the side to which the corner's triangle is shown to face. */
    SurfacePoint at(int corner) {
        SurfacePoint point = at(fan(corner));
        return isOneSided(corner / 3) && shownArea(corner / 3).dot(fan(corner).area) < 0 ? point.reversed() : point;
    }

    /** The vertex that is nearest to a point, of those that a walk downhill from a corner reaches. */
    SurfacePoint nearest(Vec3 target, int corner) {
        Fan at = fan(corner);
        for (boolean moved = true; moved; ) {
            moved = false;
            for (Fan other : at.neighbours) {
                if (other.position.distanceTo(target) < at.position.distanceTo(target)) {
                    at = other;
                    moved = true;
                }
            }
        }
        return at(at);
    }

    private Fan fan(int corner) {
        return byNumber[fans[corner]];
    }

    private boolean isOneSided(int triangle) {
        return triangles.layout.sheets.isOneSided(triangles.sheetOf(triangle));
    }

    private Vec3 shownArea(int triangle) {
        Vec3 a = fan(3 * triangle).position;
        Vec3 twice = fan(3 * triangle + 1)
                .position
                .minus(a)
                .cross(fan(3 * triangle + 2).position.minus(a));
        return twice.times(triangles.isReversed(triangle) ? -0.5 : 0.5);
    }

    private void add(int triangle) {
        Vec3 area = shownArea(triangle);
        Vec3 normal = area.unit().times(triangles.isReversed(triangle) ? -1 : 1);
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            Fan own = fan(corner);
            Fan next = fan(Adjacency.next(corner));
            Fan last = fan(Adjacency.previous(corner));
            own.area = own.area.plus(isOneSided(triangle) && area.dot(own.area) < 0 ? -1.0 / 3 : 1.0 / 3, area);
            own.force = own.force.plus(0.5, last.position.minus(next.position).cross(normal));
            if (!own.neighbours.contains(next)) {
                own.neighbours.add(next);
                next.neighbours.add(own);
            }
            if (triangles.sheets.across(corner) < 0) {
                own.inside = false;
                next.inside = false;
            }
        }
    }

    private SurfacePoint at(Fan fan) {
        SurfacePoint point = fan.point;
        if (point == null) {
            point = fit(fan);
            fan.point = point;
        }
        return point;
    }

    private SurfacePoint fit(Fan fan) {
        // A relaxed mesh has a ripple at each vertex of its base, which a fine one can smooth by a third ring.
        boolean fine = triangles.triangleCount()
                >= 16 * triangles.layout.base.triangles().size();
        List<Fan> around = around(
                fan,
                fan.irregular && fan.inside && fine ? 2 * OsculatingJet.ENOUGH_POINTS : OsculatingJet.ENOUGH_POINTS);
        Vec3 up = fan.area.unit().length() > 0.5 ? fan.area.unit() : Vec3.Z;
        SurfacePoint jet = OsculatingJet.fit(
                fan.position,
                up,
                around.stream().skip(1).map(other -> other.position).toList());
        double force = 0;
        double area = 0;
        for (Fan other : around) {
            if (other.inside) {
                force += other.force.dot(other.area.unit()) * Math.signum(other.area.dot(up));
                area += other.area.length();
            }
        }
        double mean = area > 0 ? force / (2 * area) : jet.meanCurvature();
        double spread = jet.maxCurvature() - jet.meanCurvature();
        return new SurfacePoint(
                fan.position, 0, jet.normal(), mean, mean * mean - spread * spread, jet.principalDirection());
    }

    /** A fan, then whole rings round it until they hold so many, or the sheet has no more. */
    private static List<Fan> around(Fan centre, int wanted) {
        List<Fan> found = new ArrayList<>(List.of(centre));
        for (int start = 0; start < found.size() && found.size() <= wanted; ) {
            for (int end = found.size(); start < end; start++) {
                for (Fan other : found.get(start).neighbours) {
                    if (!found.contains(other)) {
                        found.add(other);
                    }
                }
            }
        }
        return found;
    }
}
