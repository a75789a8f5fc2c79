package dev.soapfilm.solve;

import dev.soapfilm.film.Uv;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Loop;
import java.util.List;

/** The obvious surfaces that are blended from a boundary. */
public final class Patches {
    private Patches() {}

    public static Vec3 bilinear(List<Vec3> corners, double s, double t) {
        return corners.get(0).towards(corners.get(1), s).towards(corners.get(3).towards(corners.get(2), s), t);
    }

    /** On four edges. See S. A. Coons, "Surfaces for computer-aided design of space forms", MIT report MAC-TR-41, 1967. */
    public static Vec3 coons(Loop loop, Uv uv) {
        double s = (uv.u() + 1) / 2, t = (uv.v() + 1) / 2;
        return loop.at(0, s)
                .towards(loop.at(2, 1 - s), t)
                .plus(loop.at(3, 1 - t).towards(loop.at(1, t), s))
                .minus(bilinear(loop.corners(), s, t));
    }

    /** The name of the obvious surface on one loop or two. */
    public static String name(List<Loop> loops) {
        return loops.size() == 2 ? "ruled surface" : loops.get(0).edges() == 4 ? "Coons patch" : "harmonic surface";
    }
}
