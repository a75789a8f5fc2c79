package dev.soapfilm.solve.triangles;

import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A few large triangles that say how a film hangs together. A {@link Subdivision} cuts each into small ones.
 *
 * @param points where the faces' corners start out
 * @param rims the sides of faces that lie on wires, in order along each wire
 */
public record Scaffold(List<Vec3> points, List<Face> faces, List<Rim> rims, Chart chart) {

    /** A triangle of one smooth sheet, and its corners in the flat coordinates of the chart. */
    public record Face(Triangle corners, int sheet, List<Vec3> flat) {}

    /** A stretch of a wire. The bulge, for t from 0 to 1, leads from the chord to the wire; null if it is straight. */
    public record Rim(int from, int to, int wire, @Nullable DoubleFunction<Vec3> bulge) {}

    /** A point of a face, by the weights of its second and third corners. */
    public record Place(int face, double second, double third) {
        double weight(int corner) {
            return corner == 0 ? 1 - second - third : corner == 1 ? second : third;
        }
    }

    /** Turns flat coordinates, with z = 0, into u and v and back. */
    public record Chart(UnaryOperator<Vec3> toSpot, UnaryOperator<Vec3> toFlat) {
        public static final Chart PLAIN = new Chart(flat -> flat, spot -> spot);
    }

    public Vec3 flat(Place place) {
        return blend(faces.get(place.face()).flat(), place);
    }

    public Uv spot(Place place) {
        Vec3 spot = chart.toSpot().apply(flat(place));
        return new Uv(Math.max(-1, Math.min(1, spot.x())), Math.max(-1, Math.min(1, spot.y())));
    }

    /** The place that a spot names, or the nearest one to it. */
    public Place place(Uv spot) {
        Vec3 target = chart.toFlat().apply(new Vec3(spot.u(), spot.v(), 0));
        Place best = new Place(0, 0, 0);
        for (int face = 0; face < faces.size(); face++) {
            List<Vec3> flat = faces.get(face).flat();
            Vec3 ab = flat.get(1).minus(flat.get(0));
            Vec3 ac = flat.get(2).minus(flat.get(0));
            Vec3 offset = target.minus(flat.get(0));
            double second = offset.cross(ac).z() / ab.cross(ac).z();
            double third = ab.cross(offset).z() / ab.cross(ac).z();
            if (second >= 0 && third >= 0 && second + third <= 1) {
                return new Place(face, second, third);
            }
            double far = share(offset.minus(ab), ac.minus(ab));
            for (Place side : List.of(
                    new Place(face, share(offset, ab), 0),
                    new Place(face, 0, share(offset, ac)),
                    new Place(face, 1 - far, far))) {
                if (flat(side).distanceTo(target) < flat(best).distanceTo(target)) {
                    best = side;
                }
            }
        }
        return best;
    }

    private static double share(Vec3 offset, Vec3 side) {
        return Math.max(0, Math.min(1, offset.dot(side) / side.dot(side)));
    }

    /** The point of the flat face, before any bulge. */
    public Vec3 straight(Place place) {
        Triangle corners = faces.get(place.face()).corners();
        return blend(List.of(points.get(corners.a()), points.get(corners.b()), points.get(corners.c())), place);
    }

    private static Vec3 blend(List<Vec3> corners, Place place) {
        return corners.get(0)
                .times(place.weight(0))
                .plus(place.second(), corners.get(1))
                .plus(place.third(), corners.get(2));
    }

    /** A smooth field that carries the chords onto curved wires and fades across each face beside one. */
    Vec3 bulge(Place place) {
        Triangle corners = faces.get(place.face()).corners();
        Vec3 sum = Vec3.ZERO;
        for (Rim rim : rims) {
            DoubleFunction<Vec3> bulge = rim.bulge();
            if (bulge != null) {
                double from = weightOf(rim.from(), corners, place);
                double to = weightOf(rim.to(), corners, place);
                if (from > 0 && to > 0) {
                    sum = sum.plus((from + to) * (from + to), bulge.apply(to / (from + to)));
                }
            }
        }
        return sum;
    }

    private static double weightOf(int point, Triangle corners, Place place) {
        for (int k = 0; k < 3; k++) {
            if (corners.corner(k) == point) {
                return place.weight(k);
            }
        }
        return 0;
    }

    int wires() {
        return rims.get(rims.size() - 1).wire() + 1;
    }
}
