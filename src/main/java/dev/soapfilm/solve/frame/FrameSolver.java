package dev.soapfilm.solve.frame;

import dev.soapfilm.film.FilmResult;
import dev.soapfilm.film.Findings;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Require;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.triangles.Extrapolation;
import dev.soapfilm.solve.triangles.MeshMethod;
import dev.soapfilm.solve.triangles.MeshRelaxation;
import dev.soapfilm.solve.triangles.MeshRelaxation.Result;
import dev.soapfilm.solve.triangles.Net;
import dev.soapfilm.solve.triangles.NetSurface;
import dev.soapfilm.solve.triangles.Replay;
import dev.soapfilm.solve.triangles.Subdivision;
import dev.soapfilm.solver.FilmListener;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the films in a frame, with the lines where they meet left free. Each wire is cut into N/2 segments. A solver
 * may be shared between threads.
 */
public record FrameSolver(MeshMethod method, int n) {
    public static final FrameSolver DEFAULT = new FrameSolver(MeshMethod.PINKALL_POLTHIER, 32);

    /** Quick enough to follow a drag. */
    public static final FrameSolver PREVIEW = new FrameSolver(MeshMethod.PINKALL_POLTHIER, 8);

    private static final double TOLERANCE = 1e-6;
    private static final int STEPS = 120;
    private static final int ROUNDS = 10;
    private static final int STEPS_IN_A_ROUND = 25;
    private static final int STEPS_IN_TIME = 30;

    public FrameSolver {
        MeshMethod.requireN(n);
    }

    public FrameSolution solve(Frame frame) {
        return solve(frame, null, FilmListener.NONE);
    }

    /**
     * Solves. A solve that fails to converge returns normally and says so.
     *
     * @param nearby a solution at any N whose free points are the first guess; ignored if it is of another kind or did
     *     not converge
     * @throws BadInputException if two corners are in one place, or all are on one line
     * @throws java.util.concurrent.CancellationException if the listener cancels
     */
    public FrameSolution solve(Frame frame, @Nullable FrameSolution nearby, FilmListener listener) {
        Require.given("frame", frame);
        FrameShapes.requireSpan(frame);
        if (nearby != null && nearby.converged() && nearby.frame().kind() == frame.kind()) {
            FrameSolution followed = new Run(frame, listener).from(carried(nearby, frame));
            if (followed.converged()) {
                return followed;
            }
        }
        return new Run(frame, listener).from(FilmPattern.guess(frame));
    }

    /** The guess for a frame, corrected by as much as the guess for a nearby one was off. */
    private static List<Vec3> carried(FrameSolution nearby, Frame frame) {
        FilmPattern pattern = FilmPattern.of(frame.kind());
        Net net = nearby.surface().net();
        List<Vec3> found = pattern.junctions(net, pattern.chains(net.subdivision()));
        List<Vec3> guessed = FilmPattern.guess(nearby.frame());
        List<Vec3> points = FilmPattern.guess(frame);
        for (int k = pattern.corners(); k < points.size(); k++) {
            points.set(k, points.get(k).plus(found.get(k).minus(guessed.get(k))));
        }
        return points;
    }

    private final class Run {
        private final Frame frame;
        private final FilmPattern pattern;
        private final Replay replay;
        private String collapse = "";

        Run(Frame frame, FilmListener listener) {
            this.frame = frame;
            pattern = FilmPattern.of(frame.kind());
            replay = new Replay(listener);
        }

        FrameSolution from(List<Vec3> guess) {
            List<Integer> ladder = Extrapolation.ladder((n + 1) / 2, 3);
            List<Result> results = new ArrayList<>(List.of(placeFreePoints(guess, ladder.get(0))));
            for (int parts : ladder.subList(1, ladder.size())) {
                Result coarse = results.get(results.size() - 1);
                if (!coarse.stopped() && coarse.residual() <= TOLERANCE) {
                    Net net = coarse.net().cutInto(parts);
                    results.add(relaxation(net.subdivision())
                            .settle(net, method.longStep(coarse.area()), TOLERANCE, STEPS));
                }
            }
            Result last = results.get(results.size() - 1);

            return solution(last, Extrapolation.of(results, 1));
        }

        /** Free points that move far distort the subdivision, so it is laid afresh between them until they stay put. */
        private Result placeFreePoints(List<Vec3> guess, int parts) {
            Net net = new Subdivision(pattern.scaffold(guess), parts, true).start();
            Subdivision subdivision = net.subdivision();
            List<int[]> chains = pattern.chains(subdivision);
            MeshRelaxation relaxation = relaxation(subdivision);
            double area = net.area();
            if (method == MeshMethod.DZIUK) {
                int[] taken = {0};
                net = relaxation
                        .flow(net, unused -> method.step(area, taken[0]++), 1e-3, STEPS_IN_TIME)
                        .net();
            }
            List<Vec3> points = guess;
            for (int round = 1; ; round++) {
                Result result = relaxation.settle(
                        net, method.longStep(area), TOLERANCE, round < ROUNDS ? STEPS_IN_A_ROUND : STEPS);
                List<Vec3> moved = pattern.junctions(result.net(), chains);
                boolean near = isNear(points, moved);
                if (round == ROUNDS || (near && (result.stopped() || result.residual() <= TOLERANCE))) {
                    return result;
                }
                points = moved;
                net = subdivision.net(pattern.scaffold(moved)::straight);
            }
        }

        private boolean isNear(List<Vec3> before, List<Vec3> after) {
            return pattern.lines().stream().allMatch(line -> {
                Vec3 was = before.get(line.get(0)).minus(before.get(line.get(1)));
                return was.distanceTo(after.get(line.get(0)).minus(after.get(line.get(1)))) <= 0.1 * was.length();
            });
        }

        private MeshRelaxation relaxation(Subdivision subdivision) {
            List<int[]> chains = pattern.chains(subdivision);
            return new MeshRelaxation(subdivision, chains, (net, residual) -> {
                replay.add(net, residual);
                collapse = Collapse.of(frame, pattern, net, chains);
                return collapse.isEmpty();
            });
        }

        private FrameSolution solution(Result last, Area extrapolated) {
            collapse = collapse.isEmpty() ? Collapse.atCorners(frame, pattern) : collapse;
            boolean converged = collapse.isEmpty() && !last.stopped() && last.residual() <= TOLERANCE;
            String remark = converged
                    ? ""
                    : collapse.isEmpty()
                            ? "The films did not come to rest; a line or a film may be about to shrink to nothing."
                            : collapse + ", so this frame does not bear the usual films of a "
                                    + frame.kind().key() + ".";
            // Films that would rearrange themselves have an area of which nothing is known.
            Area area = converged ? extrapolated : new Area(last.area(), last.area());
            Net net = last.net();
            List<Vec3> points = pattern.junctions(net, pattern.chains(net.subdivision()));
            NetSurface comparison =
                    NetSurface.comparison(parts -> pattern.ruled(points, parts), Math.min(8, net.parts()));
            NetSurface film = new NetSurface(() -> net, comparison, null);
            return new FrameSolution(
                    frame,
                    new FilmResult(
                            film,
                            area.value(),
                            area.errorEstimate(),
                            FilmResult.Status.of(converged),
                            remark,
                            replay.iterates(comparison, film),
                            null,
                            Findings.NONE),
                    film);
        }
    }
}
