package dev.soapfilm.solve.triangles;

import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.LoopChecks;
import dev.soapfilm.wire.Network;
import java.util.List;

/** The obvious surface on a wire, from which the solvers start. */
public final class Comparisons {
    private Comparisons() {}

    /** The loops of a wire, once they are known to span something and, but for a quadrilateral's, not to touch. */
    public static List<Loop> checkedLoops(Network wire) {
        List<Loop> loops = wire.loops();
        loops.forEach(LoopChecks::requireSpan);
        if (wire.quadrilateral().isEmpty()) {
            LoopChecks.requireApart(loops, wire.diameter());
        }
        return loops;
    }

    public static String name(List<Loop> loops) {
        return loops.size() == 2 ? "ruled surface" : loops.get(0).edges() == 4 ? "Coons patch" : "harmonic surface";
    }

    /** For the scaffold of one loop. */
    public static Net disc(Loop loop, Subdivision subdivision) {
        if (loop.edges() != 4) {
            return harmonic(subdivision);
        }
        List<Vec3> corners = loop.corners();
        return subdivision.net(place -> {
            Uv spot = subdivision.scaffold.spot(place);
            double s = (spot.u() + 1) / 2;
            double t = (spot.v() + 1) / 2;
            Vec3 bilinear = corners.get(0)
                    .towards(corners.get(1), s)
                    .towards(corners.get(3).towards(corners.get(2), s), t);
            return loop.at(0, s)
                    .towards(loop.at(2, 1 - s), t)
                    .plus(loop.at(3, 1 - t).towards(loop.at(1, t), s))
                    .minus(bilinear);
        });
    }

    static Net harmonic(Subdivision subdivision) {
        return subdivision.start().harmonic(subdivision.fixed);
    }

    /** For the scaffold of a tube: straight lines between the points of the two loops that have the same u. */
    static Net ruled(Subdivision subdivision) {
        Scaffold scaffold = subdivision.scaffold;
        return subdivision.net(place -> {
            Vec3 flat = scaffold.flat(place);
            return onRim(scaffold, flat.x(), -1).towards(onRim(scaffold, flat.x(), 1), (flat.y() + 1) / 2);
        });
    }

    private static Vec3 onRim(Scaffold scaffold, double u, double v) {
        Scaffold.Place place = new Scaffold.Place(0, 0, 0);
        for (int face = 0; face < scaffold.faces().size(); face++) {
            List<Vec3> flat = scaffold.faces().get(face).flat();
            double start = flat.get(v < 0 ? 0 : 2).x();
            if (flat.get(1).y() == v && (start <= u || start == -1)) {
                double t = Math.max(0, Math.min(1, (u - start) / (flat.get(1).x() - start)));
                place = new Scaffold.Place(face, t, v < 0 ? 0 : 1 - t);
            }
        }
        return scaffold.straight(place).plus(scaffold.bulge(place));
    }
}
