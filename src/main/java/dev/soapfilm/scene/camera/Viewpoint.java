package dev.soapfilm.scene.camera;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.wire.FlatArea;
import dev.soapfilm.wire.Loop;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.Turns;
import dev.soapfilm.wire.Wireframe;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the direction from which a surface is best understood, by scoring a few hundred on a coarse mesh. */
public final class Viewpoint {
    private static final double[] ELEVATIONS = {11, 17, 24, 33, 43, 54, 64};
    /** A tall twisted film hides least of itself from a low eye. */
    private static final double[] HEAT_MAP_ELEVATIONS = {8, 17, 24, 33, 43, 54, 64};

    private static final int REFINED = 16;

    private static final int MOST_WIRES_JUDGED = 40;
    private static final double USUAL_AZIMUTH = -112;
    private static final double USUAL_ELEVATION = 17;
    private static final double HEAT_MAP_ELEVATION = 24;

    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(candidate -> -candidate.score());

    private record Candidate(Camera camera, double score) {}

    private Viewpoint() {}

    /** The camera, turned to show the film on a wire after a bend of so many degrees. */
    public static Camera of(Network wire, Wireframe drawn, double bend, boolean heatMap, Camera camera) {
        TriangleMesh film = RoughFilm.of(wire, bend).orElse(null);
        List<Loop> loops = wire.loops();
        if (film == null) {
            return ofFrame(drawn, camera);
        } else if (bend == 0 && loops.size() == 1 && isTangled(loops.get(0))) {
            return alongAxis(loops.get(0), camera);
        }
        Sketch sketch = new Sketch(film, bend == 0 ? drawn.corners() : List.of(), loops.size() == 1);
        // From any side that shows its waist, a tube hides half of itself, so its heat map is seen as its shape is.
        return best(sketch, heatMap && sketch.oneLoop, camera);
    }

    /** A curve that goes round its axis more than once, as a knot does, bears a film that is nothing like its rough disc. */
    private static boolean isTangled(Loop loop) {
        return loop.corners().isEmpty() && Turns.windsTwice(loop);
    }

    private static Camera best(Sketch sketch, boolean heatMap, Camera camera) {
        Function<Camera, Candidate> judge = turned -> {
            Impression seen = new Impression(sketch, turned);
            // A heat map hides so little that a hidden corner lies just behind its outline.
            double clutter = seen.cornerClutter() + (heatMap ? 0.3 : 0.7) * seen.hiddenCorners();
            // The last term only settles ties between the views that a symmetry makes alike.
            double score = (heatMap ? forHeatMap(seen) : forShape(seen))
                    - clutter * Math.min(1, 4.0 / sketch.corners.size())
                    - Math.abs(turned.elevation() - (heatMap ? HEAT_MAP_ELEVATION : USUAL_ELEVATION)) / 90
                    - 1e-4 * Math.abs(Math.IEEEremainder(turned.azimuth() - USUAL_AZIMUTH - 1, 360));
            return new Candidate(turned, Double.isNaN(score) ? Double.NEGATIVE_INFINITY : score);
        };
        List<Candidate> leaders = DoubleStream.of(heatMap ? HEAT_MAP_ELEVATIONS : ELEVATIONS)
                .boxed()
                .flatMap(elevation ->
                        IntStream.range(0, 36).mapToObj(turn -> camera.from(USUAL_AZIMUTH + 10 * turn, elevation)))
                .map(judge)
                .sorted(BEST_FIRST)
                .limit(heatMap ? REFINED : 1)
                .toList();
        // A heat map has only a narrow choice between hiding too much and looking flat.
        Stream<Candidate> between = leaders.stream()
                .filter(leader -> heatMap)
                .map(Candidate::camera)
                .flatMap(leader -> Stream.of(leader.orbited(-5, 0), leader.orbited(5, 0)))
                .map(judge);
        return Stream.concat(leaders.stream(), between)
                .min(BEST_FIRST)
                .orElseThrow()
                .camera();
    }

    /** From a little off the loop's vector area, so that the holes of its film are open to view. */
    private static Camera alongAxis(Loop loop, Camera camera) {
        Vec3 normal = FlatArea.normal(loop);
        Vec3 axis = normal.z() < 0 ? normal.times(-1) : normal;
        double elevation = Math.toDegrees(Math.asin(Math.min(1, axis.z())));
        return elevation > 70
                ? camera.from(USUAL_AZIMUTH, 50)
                : camera.from(
                        Math.toDegrees(Math.atan2(axis.y(), axis.x())) + 25, Math.max(USUAL_ELEVATION, elevation));
    }

    /** Films fill a frame from every side, so all that matters is that its corners stand clear of each other and of its wires. */
    private static Camera ofFrame(Wireframe frame, Camera camera) {
        if (frame.corners().isEmpty() || frame.wires().size() > MOST_WIRES_JUDGED) {
            return camera.from(USUAL_AZIMUTH, HEAT_MAP_ELEVATION);
        }
        return Stream.of(17, 24, 33)
                .flatMap(elevation ->
                        IntStream.range(0, 72).mapToObj(turn -> camera.from(USUAL_AZIMUTH + 5 * turn, elevation)))
                .max(Comparator.comparingLong(candidate -> Math.round(1000 * clearance(frame, candidate))))
                .orElseThrow();
    }

    /** The least distance in the picture from a corner, or from the frame's centre, to a wire that does not end there. */
    private static double clearance(Wireframe frame, Camera camera) {
        UnaryOperator<Vec3> flat = point -> point.plus(-point.dot(camera.back()), camera.back());
        double least = Double.POSITIVE_INFINITY;
        for (Vec3 point : Stream.concat(
                        frame.corners().stream().map(Wireframe.Corner::position), Stream.of(frame.centre()))
                .toList()) {
            for (List<Vec3> wire : frame.wires()) {
                double distance = new Segment(flat.apply(wire.get(0)), flat.apply(wire.get(wire.size() - 1)))
                        .distanceTo(flat.apply(point));
                least = wire.contains(point) ? least : Math.min(least, distance);
            }
        }
        return least / frame.diameter();
    }

    /** Much area on show, an outline that is the surface's own, and a glimpse of the second side. */
    private static double forShape(Impression seen) {
        double second = seen.secondSide();
        // Past this much the film fills its outline, and only looks flatter.
        return 1.3 * Math.min(0.32, seen.front())
                + 0.9 * seen.back()
                - (seen.back() > seen.front() ? 0.25 : 0)
                - 2 * Math.max(0, seen.back() - seen.front() - 0.25)
                - 2 * Math.max(0, Math.min(0.4, seen.hidden()) - 0.3)
                - 6 * Math.max(0, 0.13 - seen.front() - seen.back())
                + 6 * Math.sqrt(Math.min(0.012, seen.fold()))
                + Math.min(0.2, 5 * second)
                - 1.2 * Math.max(0, second - 0.12);
    }

    private static double forHeatMap(Impression seen) {
        return legibility(seen) + depth(seen);
    }

    /** Nearly all of it in view and little of it edge on; the front, other things being equal. */
    private static double legibility(Impression seen) {
        return 2 * Math.min(0.67, seen.legible())
                + 0.7 * seen.legible()
                - 30 * Math.max(0, seen.hidden() - 0.085)
                + 1.3 * Math.min(0.3, Math.max(seen.front(), 0.8 * (seen.front() + seen.back())))
                + (seen.front() > seen.back() ? 0.1 : 0);
    }

    /** An outline of its own with a little behind it, a twist, and a corner's height above the floor. */
    private static double depth(Impression seen) {
        return 3.5 * Math.min(0.3, seen.skyline())
                + 10 * Math.min(0.035, seen.hidden())
                + 3 * Math.min(0.22, seen.secondSide())
                + 1.5 * seen.dropLine();
    }
}
