package dev.soapfilm.scene;

import dev.soapfilm.film.Wireframe;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the direction from which a surface is best understood, by scoring a few hundred on a coarse mesh. */
final class Viewpoint {
    private static final double[] ELEVATIONS = {11, 17, 24, 33, 43, 54, 64};
    private static final double USUAL_AZIMUTH = -112;
    private static final double USUAL_ELEVATION = 17;

    private Viewpoint() {}

    /** Returns the camera, turned. */
    static Camera best(TriangleMesh sketch, List<Wireframe.Corner> corners, boolean heatMap, Camera camera) {
        Camera best = camera.from(USUAL_AZIMUTH, USUAL_ELEVATION);
        double highest = Double.NEGATIVE_INFINITY;
        for (double elevation : ELEVATIONS) {
            for (int turn = 0; turn < 36; turn++) {
                Camera candidate = camera.from(USUAL_AZIMUTH + 10 * turn, elevation);
                Sketch seen = new Sketch(sketch, corners, candidate);
                // The last term only settles ties between the views that a symmetry makes alike.
                double score = (heatMap ? forHeatMap(seen) : forShape(seen))
                        - seen.cornerClutter()
                        - Math.abs(elevation - USUAL_ELEVATION) / 90
                        - 1e-4 * Math.abs(Math.IEEEremainder(candidate.azimuth() - USUAL_AZIMUTH - 1, 360));
                if (score > highest) {
                    highest = score;
                    best = candidate;
                }
            }
        }
        return best;
    }

    /** Films fill a frame from every side, so all that matters is that its corners stand clear of each other and of its wires. */
    static Camera ofFrame(Wireframe frame, Camera camera) {
        return Stream.of(17, 24)
                .flatMap(elevation ->
                        IntStream.range(0, 36).mapToObj(turn -> camera.from(USUAL_AZIMUTH + 5 * turn, elevation)))
                .max(Comparator.comparingLong(candidate -> Math.round(1000 * clearance(frame, candidate))))
                .orElseThrow();
    }

    /** The least distance in the picture from a corner, or from the frame's centre, to a wire that does not end there. */
    private static double clearance(Wireframe frame, Camera camera) {
        UnaryOperator<Vec3> flat = point -> point.plus(-point.dot(camera.back()), camera.back());
        double least = Double.POSITIVE_INFINITY;
        for (Vec3 point : Stream.concat(frame.points().stream(), Stream.of(frame.centre()))
                .toList()) {
            for (List<Vec3> wire : frame.wires()) {
                Vec3 along = flat.apply(wire.get(1).minus(wire.get(0)));
                Vec3 offset = flat.apply(point.minus(wire.get(0)));
                double distance =
                        offset.distanceTo(along.times(Math.max(0, Math.min(1, offset.dot(along) / along.dot(along)))));
                least = wire.contains(point) ? least : Math.min(least, distance);
            }
        }
        return least / frame.diameter();
    }

    /** Much area on show, an outline that is the surface's own, and a glimpse of the second side. */
    private static double forShape(Sketch seen) {
        double second = seen.secondSide();
        // Past this much the film fills its outline, and only looks flatter.
        return 1.3 * Math.min(0.32, seen.front())
                + 0.9 * seen.back()
                - (seen.back() > seen.front() ? 0.25 : 0)
                - 6 * Math.max(0, 0.13 - seen.front() - seen.back())
                + 6 * Math.sqrt(Math.min(0.012, seen.fold()))
                + Math.min(0.2, 5 * second)
                - 1.2 * Math.max(0, second - 0.12);
    }

    /** Most of it legible; beyond that, the lower view has more depth. */
    private static double forHeatMap(Sketch seen) {
        return 6 * Math.min(0.78, seen.legible())
                - 12 * Math.max(0, seen.hidden() - 0.07)
                - seen.secondSide()
                + 2 * Math.min(0.3, seen.front() + seen.back())
                + 4 * Math.sqrt(Math.min(0.004, seen.fold()));
    }
}
