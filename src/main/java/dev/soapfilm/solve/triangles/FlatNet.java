package dev.soapfilm.solve.triangles;

import dev.soapfilm.film.ChartedSurface;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.wire.Loop;

/** Triangles that fill a flat loop without straying outside it, as one polynomial map would beside an inward corner. */
public final class FlatNet {
    private static final int N = 24;

    private FlatNet() {}

    public static ChartedSurface of(Loop loop, Area area) {
        return new NetSurface(() -> net(loop), null, () -> area);
    }

    /** A fan is the neater, but serves only where its centre sees the whole loop. */
    private static Net net(Loop loop) {
        Net fan = start(Scaffolds.disc(loop));
        if (overlap(fan) <= 1e-12) {
            return fan;
        }
        Net cut = start(Scaffolds.diagonals(loop));
        Net best = overlap(cut) < overlap(fan) ? cut : fan;
        for (int round = 0; round < 10 && overlap(best) > 1e-6; round++) {
            best = best.unfolded();
        }
        return best;
    }

    private static Net start(Scaffold scaffold) {
        return new Subdivision(scaffold, MeshLadder.parts(scaffold, N), true).start();
    }

    /** The share of the triangles' area that is covered more than once. */
    private static double overlap(Net net) {
        Vec3 sum = Vec3.ZERO;
        for (int triangle = 0; 3 * triangle < net.subdivision.triangles.length; triangle++) {
            sum = sum.plus(net.vectorArea(triangle));
        }
        return 1 - sum.length() / net.area();
    }
}
