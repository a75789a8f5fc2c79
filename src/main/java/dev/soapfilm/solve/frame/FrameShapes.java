package dev.soapfilm.solve.frame;

import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Points;
import dev.soapfilm.solve.triangles.Net;
import dev.soapfilm.solve.triangles.NetSurface;
import dev.soapfilm.solve.triangles.Subdivision;
import dev.soapfilm.wire.Wireframe;
import java.util.List;
import java.util.stream.IntStream;

/** What can be known of a frame without solving. */
public final class FrameShapes {
    private FrameShapes() {}

    /** The corners are named A to H, and the wires are in the order of the pulls and of the films that hang on them. */
    public static Wireframe wireframe(Frame frame) {
        FilmPattern pattern = FilmPattern.of(frame.kind());
        List<Vec3> corners = frame.corners();
        return new Wireframe(
                IntStream.range(0, corners.size())
                        .mapToObj(k -> new Wireframe.Corner(FilmPattern.name(k), corners.get(k)))
                        .toList(),
                pattern.films().stream()
                        .limit(pattern.wires())
                        .map(film -> List.of(corners.get(film.get(0)), corners.get(film.get(1))))
                        .toList(),
                List.of());
    }

    /** Such as "AB", in the order of the wires. */
    public static List<String> wireNames(Frame.Kind kind) {
        FilmPattern pattern = FilmPattern.of(kind);
        return IntStream.range(0, pattern.wires()).mapToObj(pattern::wireName).toList();
    }

    /** Flat films to a guess at the free points: enough to choose a camera by. */
    public static NetSurface rough(Frame frame) {
        Net net = new Subdivision(FilmPattern.of(frame.kind()).scaffold(FilmPattern.guess(frame)), 2, true).start();
        return new NetSurface(() -> net, null, null);
    }

    /** Refuses a frame with two corners in one place, or all of them on one line. */
    public static void requireSpan(Frame frame) {
        List<Vec3> corners = frame.corners();
        double diameter = Points.diameter(corners);
        double widest = 0;
        for (int i = 0; i < corners.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (corners.get(i).distanceTo(corners.get(j)) <= 1e-9 * diameter) {
                    throw new BadInputException("Corners " + FilmPattern.name(j) + " and " + FilmPattern.name(i)
                            + " of the frame are in the same place.");
                }
                widest = Math.max(
                        widest,
                        corners.get(i)
                                .minus(corners.get(0))
                                .cross(corners.get(j).minus(corners.get(0)))
                                .length());
            }
        }
        if (diameter < 1e-60) {
            throw new BadInputException("The frame must be at least 1e-60 across.");
        }
        if (widest <= 1e-9 * diameter * diameter) {
            throw new BadInputException("The frame's corners lie on one line, so they span no film.");
        }
    }
}
