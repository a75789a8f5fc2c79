package dev.soapfilm.solve.triangles;

import dev.soapfilm.solve.triangles.MeshRelaxation.Result;
import dev.soapfilm.solver.FilmListener;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Solves on ever finer subdivisions of one scaffold, each starting from the answer on the last. */
final class MeshLadder {
    static final double TOLERANCE = 1e-6;
    private static final int STEPS = 100;
    private static final int STEPS_IN_TIME = 120;

    /** Published steps untangle a coarse net, but on a fine one only make slivers. */
    private static final int PLAIN_STEPS_TIMES_PARTS = 48;

    private final MeshMethod method;
    private final Scaffold scaffold;
    private final Function<Subdivision, Net> start;
    private final boolean tube;
    private final FilmListener listener;

    MeshLadder(
            MeshMethod method,
            Scaffold scaffold,
            Function<Subdivision, Net> start,
            boolean tube,
            FilmListener listener) {
        this.method = method;
        this.scaffold = scaffold;
        this.start = start;
        this.tube = tube;
        this.listener = listener;
    }

    /** So many parts that there are about 4 N² triangles; a multiple of 4 where it can be, so that the rungs nest. */
    static int parts(Scaffold scaffold, int n) {
        double parts = n * Math.sqrt(4.0 / scaffold.faces().size());
        return (int) (parts < 8 ? Math.max(3, Math.round(parts)) : 4 * Math.round(parts / 4));
    }

    Net start(int parts) {
        return start.apply(new Subdivision(scaffold, parts, true));
    }

    /** The flow in time from the comparison surface, until it is nearly at rest or the tube's neck has closed. */
    Result watch(int parts, Replay replay) {
        Net net = start(parts);
        Neck neck = tube ? new Neck(net.subdivision) : null;
        double area = net.area();
        int[] taken = {0};
        ToDoubleFunction<Net> step = now -> Math.min(
                method.step(area, taken[0]++), neck == null ? Double.POSITIVE_INFINITY : 0.3 * neck.timeToClose(now));
        return relaxation(net, replay).flow(net, step, 1e-3, STEPS_IN_TIME);
    }

    /** The results since the last rung on which a tube closed. A coarse tube can close where a finer one holds. */
    List<Result> climb(int finest, @Nullable Net from, Replay replay, boolean replayAll) {
        List<Result> results = new ArrayList<>();
        Net coarse = from;
        for (int parts : Extrapolation.ladder(finest, tube && finest > 4 ? 3 : 2)) {
            Net net = coarse == null ? start(parts) : new Subdivision(scaffold, parts, true).net(coarse::position);
            MeshRelaxation relaxation =
                    relaxation(net, replayAll || parts == finest ? replay : Replay.silent(listener));
            double step = method.longStep(net.area());
            if (!tube) {
                net = relaxation
                        .flow(net, unused -> step, 1e-4, PLAIN_STEPS_TIMES_PARTS / parts)
                        .net();
            }
            Result result = relaxation.settle(net, step, TOLERANCE, STEPS);
            if (result.stopped() && (tube || parts < finest)) {
                results.clear();
            }
            if (!result.stopped() || parts == finest) {
                results.add(result);
            }
            coarse = result.stopped() ? null : result.net();
        }
        return results;
    }

    private MeshRelaxation relaxation(Net start, Replay replay) {
        Neck neck = tube ? new Neck(start.subdivision) : null;
        return new MeshRelaxation(start.subdivision, List.of(), (net, residual) -> {
            replay.add(net, residual);
            return neck == null || !neck.isClosed(net);
        });
    }
}
