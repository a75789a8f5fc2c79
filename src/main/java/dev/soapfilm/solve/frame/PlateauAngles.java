package dev.soapfilm.solve.frame;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.triangles.Net;
import dev.soapfilm.solve.triangles.NetSurface;
import dev.soapfilm.solve.triangles.Subdivision;
import dev.soapfilm.solver.FrameFilm;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Measures the angles of Plateau's laws on a net. Nothing in the solver imposes them. */
final class PlateauAngles {
    private static final int CLOSE_UPS = 6;

    private PlateauAngles() {}

    /** At the vertices in the middle half of each line, between the normals of the surfaces fitted to each film. */
    static FrameFilm.Angles betweenFilms(FilmPattern pattern, NetSurface surface) {
        int parts = surface.net().parts();
        Subdivision apart = surface.sheets();
        DoubleSummaryStatistics angles = new DoubleSummaryStatistics();
        for (List<Integer> line : pattern.lines()) {
            List<int[]> sides = apart.chains(line.get(0), line.get(1));
            for (int k = (parts + 3) / 4; k <= parts - (parts + 3) / 4; k++) {
                for (int side = 0; side < 3; side++) {
                    Vec3 one = surface.geometry(apart.place(sides.get(side)[k])).normal();
                    Vec3 other = surface.geometry(apart.place(sides.get((side + 1) % 3)[k]))
                            .normal();
                    angles.accept(180 - degrees(one, other.times(Math.copySign(1, one.dot(other)))));
                }
            }
        }
        return new FrameFilm.Angles(angles.getMin(), angles.getMax());
    }

    /** At each free point, between the last segments of its lines; if the films are at rest, as seen from close up. */
    static FrameFilm.Angles betweenLines(FilmPattern pattern, Net net, boolean atRest) {
        Map<Integer, List<Integer>> ends = new TreeMap<>();
        for (List<Integer> line : pattern.lines()) {
            for (int end = 0; end < 2; end++) {
                if (line.get(end) >= pattern.corners()) {
                    ends.computeIfAbsent(line.get(end), unused -> new ArrayList<>())
                            .add(line.get(1 - end));
                }
            }
        }
        DoubleSummaryStatistics angles = new DoubleSummaryStatistics();
        ends.forEach((point, others) -> {
            if (atRest) {
                CloseUp closeUp = CloseUp.of(net, point, others, Math.min(0.5, 4.0 / net.parts()));
                for (int k = 0; k < CLOSE_UPS; k++) {
                    closeUp = closeUp.closer();
                }
                measure(closeUp.net(), 0, closeUp.lineEnds(), angles);
            } else {
                measure(net, point, others, angles);
            }
        });
        return new FrameFilm.Angles(angles.getMin(), angles.getMax());
    }

    private static void measure(Net net, int point, List<Integer> ends, DoubleSummaryStatistics angles) {
        List<Vec3> tangents = ends.stream()
                .map(end -> net.subdivision().chain(point, end))
                .map(chain -> net.position(chain[1]).minus(net.position(chain[0])))
                .toList();
        for (int i = 0; i < tangents.size(); i++) {
            for (int j = 0; j < i; j++) {
                angles.accept(degrees(tangents.get(i), tangents.get(j)));
            }
        }
    }

    private static double degrees(Vec3 one, Vec3 other) {
        return Math.toDegrees(Math.atan2(one.cross(other).length(), one.dot(other)));
    }
}
