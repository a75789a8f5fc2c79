package dev.soapfilm.solve.frame;

import dev.soapfilm.film.PlateauAngle;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.solve.triangles.Net;
import dev.soapfilm.solve.triangles.NetSurface;
import dev.soapfilm.solve.triangles.Subdivision;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Measures the angles of Plateau's laws on a net. Nothing in the solver imposes them. */
final class PlateauAngles {
    private static final int CLOSE_UPS = 6;

    private PlateauAngles() {}

    /** At the vertices in the middle half of each line, between the normals of the surfaces fitted to each film. */
    static List<PlateauAngle> betweenFilms(FilmPattern pattern, NetSurface surface) {
        int parts = surface.net().parts();
        Subdivision apart = surface.sheets();
        List<PlateauAngle> angles = new ArrayList<>();
        for (List<Integer> line : pattern.lines()) {
            List<int[]> sides = apart.chains(line.get(0), line.get(1));
            for (int k = (parts + 3) / 4; k <= parts - (parts + 3) / 4; k++) {
                for (int side = 0; side < 3; side++) {
                    Vec3 one = surface.geometry(apart.place(sides.get(side)[k])).normal();
                    Vec3 other = surface.geometry(apart.place(sides.get((side + 1) % 3)[k]))
                            .normal();
                    angles.add(new PlateauAngle(
                            false,
                            surface.geometry(apart.place(sides.get(side)[k])).position(),
                            one,
                            other.times(-Math.copySign(1, one.dot(other)))));
                }
            }
        }
        return angles;
    }

    /** At each free point, between the last segments of its lines; if the films are at rest, as seen from close up. */
    static List<PlateauAngle> betweenLines(FilmPattern pattern, Net net, boolean atRest) {
        Map<Integer, List<Integer>> ends = new TreeMap<>();
        for (List<Integer> line : pattern.lines()) {
            for (int end = 0; end < 2; end++) {
                if (line.get(end) >= pattern.corners()) {
                    ends.computeIfAbsent(line.get(end), unused -> new ArrayList<>())
                            .add(line.get(1 - end));
                }
            }
        }
        List<PlateauAngle> angles = new ArrayList<>();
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
        return angles;
    }

    private static void measure(Net net, int point, List<Integer> ends, List<PlateauAngle> angles) {
        List<Vec3> tangents = ends.stream()
                .map(end -> net.subdivision().chain(point, end))
                .map(chain -> net.position(chain[1]).minus(net.position(chain[0])))
                .toList();
        for (int i = 0; i < tangents.size(); i++) {
            for (int j = 0; j < i; j++) {
                angles.add(new PlateauAngle(
                        true, Vec3.ZERO, tangents.get(i).unit(), tangents.get(j).unit()));
            }
        }
    }
}
