package dev.soapfilm.solve;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmSurface;
import dev.soapfilm.film.Findings;
import dev.soapfilm.film.Stability;
import dev.soapfilm.geometry.Area;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Crossings;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.solver.FilmListener;
import dev.soapfilm.wire.ConvexShadow;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.Sampling;
import dev.soapfilm.wire.Turns;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides whether a smooth film that has converged is stable, and whether it crosses itself, by sampling it. */
public final class Examination {
    private static final int RESOLUTION = 24;
    private static final int FINEST_RESOLUTION = 96;
    private static final int FOLD_REACH = 12;

    /** Two triangles that meet are each sampled again on a grid of this resolution. */
    private static final int CLOSE_UP = 6;

    /** A polygon turns a little less than the curve through its corners, so it must stay clear of 4π. */
    private static final double GENTLE_TURNING = 0.99 * 4 * Math.PI;

    private final FilmSurface film;
    private final Runnable cancellationCheck;
    private final FilmMesh mesh;

    private Examination(FilmSurface film, FilmListener listener) {
        this.film = film;
        cancellationCheck = listener::throwIfCancelled;
        mesh = film.weldedMesh(RESOLUTION, cancellationCheck);
    }

    /** The estimate of the film's area must say how near the true film it is. */
    public static Findings of(FilmSurface film, @Nullable Area discs, FilmListener listener) {
        Examination examination = new Examination(film, listener);
        return new Findings(examination.stability(), examination.crossesItself(), discs);
    }

    /** The findings for a disc on one loop, where theorems settle the commonest cases. */
    public static Findings ofDisc(FilmSurface film, Loop loop, FilmListener listener) {
        return bearsOneDisc(loop) ? Findings.SOUND : of(film, null, listener);
    }

    /** Whether a theorem says that a loop bears just one disc, which is stable and clear of itself. */
    static boolean bearsOneDisc(Loop loop) {
        return turnsGently(loop) || ConvexShadow.isCastBy(loop);
    }

    /**
     * A loop that turns by under 4π in all bears just one disc (J. C. C. Nitsche, "A new uniqueness theorem for minimal
     * surfaces", Archive for Rational Mechanics and Analysis 52, 1973), which does not cross itself (T. Ekholm, B. White
     * and D. Wienholtz, "Embeddedness of minimal surfaces with total boundary curvature at most 4π", Annals of
     * Mathematics 155, 2002).
     */
    private static boolean turnsGently(Loop loop) {
        List<Vec3> points = Sampling.polygon(loop, 200, 1e-4);
        int count = points.size();
        double turning = IntStream.range(0, count)
                .mapToDouble(k -> Turns.at(points.get(k), points.get((k + 1) % count), points.get((k + 2) % count)))
                .sum();
        return turning < GENTLE_TURNING;
    }

    /** Samples more finely until the ratio is clear of 1 by more than its own error. */
    private Stability stability() {
        // The area is stationary on a film, so the shape's error is about the square root of the area's.
        double shapeError = Math.sqrt(film.area().errorEstimate() / film.area().value());
        OptionalDouble coarse = largestRatio(RESOLUTION / 2);
        for (int resolution = RESOLUTION; resolution <= FINEST_RESOLUTION; resolution *= 2) {
            OptionalDouble fine = largestRatio(resolution);
            if (coarse.isPresent() && fine.isPresent()) {
                double ratio = fine.getAsDouble();
                // The second term guards against two meshes that agree by chance.
                double samplingError = Math.abs(ratio - coarse.getAsDouble()) + 4.0 / (resolution * resolution);
                if (Math.abs(ratio - 1) > samplingError + shapeError * ratio) {
                    return ratio < 1 ? Stability.STABLE : Stability.UNSTABLE;
                }
            }
            coarse = fine;
        }
        return Stability.UNKNOWN;
    }

    private OptionalDouble largestRatio(int resolution) {
        FilmMesh sampled = resolution == RESOLUTION ? mesh : film.mesh(resolution, cancellationCheck);
        return JacobiOperator.largestRatio(sampled.triangles(), cancellationCheck);
    }

    /** The wire is the mesh's boundary, so a film that runs through its wire is found too. */
    private boolean crossesItself() {
        TriangleMesh coarse = mesh.triangles();
        if (coarse.triangles().isEmpty() || !new Crossings(coarse).any(cancellationCheck)) {
            return false;
        } else if (new Crossings(coarse).any(this::meetOnTheFilm, cancellationCheck)) {
            return true;
        }
        // Sheets that cross at a grazing angle do so far from where their triangles do, but finer ones still cross.
        TriangleMesh fine =
                film.weldedMesh(FINEST_RESOLUTION, cancellationCheck).triangles();
        return new Crossings(fine).any((one, other) -> !isFold(fine, one, other), cancellationCheck);
    }

    /** Whether two triangles are only a few edges apart, as where a mesh folds beside an inward corner. */
    private static boolean isFold(TriangleMesh mesh, Triangle one, Triangle other) {
        BitSet reached = new BitSet();
        IntStream.range(0, 3).forEach(k -> reached.set(one.corner(k)));
        for (int step = 0; step < FOLD_REACH; step++) {
            BitSet before = (BitSet) reached.clone();
            for (Triangle next : mesh.triangles()) {
                if (before.get(next.a()) || before.get(next.b()) || before.get(next.c())) {
                    IntStream.range(0, 3).forEach(k -> reached.set(next.corner(k)));
                }
            }
        }
        return reached.get(other.a());
    }

    /** Flat triangles overlap beside an inward corner though the film does not, and a closer look tells the two apart. */
    private boolean meetOnTheFilm(Triangle one, Triangle other) {
        return new Crossings(closeUp(one)).meets(closeUp(other));
    }

    /** The part of the film that a triangle stands for, as a square grid with one side shrunk to a point. */
    private TriangleMesh closeUp(Triangle triangle) {
        return TriangleMesh.grid(
                CLOSE_UP,
                k -> {
                    double out = (double) Math.floorDiv(k, CLOSE_UP + 1) / CLOSE_UP;
                    double across = (double) (k % (CLOSE_UP + 1)) / CLOSE_UP;
                    MeshPoint point = new MeshPoint(triangle, out * (1 - across), out * across);
                    return mesh.point(point).geometry().position();
                },
                k -> Vec3.ZERO);
    }
}
