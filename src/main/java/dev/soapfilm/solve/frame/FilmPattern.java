package dev.soapfilm.solve.frame;

import static dev.soapfilm.mesh.Points.mean;

import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.solve.triangles.Net;
import dev.soapfilm.solve.triangles.Scaffold;
import dev.soapfilm.solve.triangles.Subdivision;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which films and lines a kind of frame bears. Points are numbered with the frame's corners first, then the free points.
 *
 * @param films each a triangle or a quadrilateral; the first ones start with a wire, in the order of the wires
 * @param lines where three films meet; the second point is always free
 */
record FilmPattern(int corners, int wires, List<List<Integer>> films, List<List<Integer>> lines) {
    /** The films' cells in the square of u and v, along each side. */
    private static final int CELLS = 4;

    private static final List<List<Vec3>> CELL_CORNERS =
            IntStream.range(0, CELLS * CELLS).mapToObj(FilmPattern::cell).toList();
    private static final Map<Frame.Kind, FilmPattern> PATTERNS = new ConcurrentHashMap<>();

    FilmPattern {
        films = List.copyOf(films);
        lines = List.copyOf(lines);
    }

    static FilmPattern of(Frame.Kind kind) {
        return PATTERNS.computeIfAbsent(kind, FilmPattern::build);
    }

    private static FilmPattern build(Frame.Kind kind) {
        List<List<Integer>> films = new ArrayList<>();
        List<List<Integer>> lines = new ArrayList<>();
        int corners = kind.cornerCount();
        int end = corners / 2;
        for (int k = 0; k < corners; k++) {
            lines.add(List.of(k, freePoint(kind, k)));
        }
        if (kind == Frame.Kind.TETRAHEDRON) {
            for (int k = 0; k < 6; k++) {
                films.add(List.of(k % 4, k < 4 ? (k + 1) % 4 : k - 2, 4));
            }
            return new FilmPattern(corners, 6, films, lines);
        }
        for (int k = 0; k < 3 * end; k++) {
            int from = k % corners;
            int to = k < corners ? k / end * end + (k + 1) % end : from + end;
            films.add(Stream.of(from, to, freePoint(kind, to), freePoint(kind, from))
                    .distinct()
                    .toList());
        }
        if (kind == Frame.Kind.PRISM) {
            lines.add(List.of(6, 7));
        } else {
            films.add(List.of(8, 9, 10, 11));
            for (int k = 0; k < 4; k++) {
                lines.add(List.of(8 + k, 8 + (k + 1) % 4));
            }
        }
        return new FilmPattern(corners, 3 * end, films, lines);
    }

    /** The free point that a corner's line leads to. */
    private static int freePoint(Frame.Kind kind, int corner) {
        return switch (kind) {
            case TETRAHEDRON -> 4;
            case PRISM -> 6 + corner / 3;
            case CUBE -> 8 + corner % 4;
        };
    }

    /** The corners, and a first guess at the free points: from the centre, part of the way to their own corners. */
    static List<Vec3> guess(Frame frame) {
        List<Vec3> corners = frame.corners();
        List<Vec3> points = new ArrayList<>(corners);
        double share = frame.kind() == Frame.Kind.CUBE ? 0.25 : 0.5;
        for (int free = corners.size(); free <= freePoint(frame.kind(), corners.size() - 1); free++) {
            int point = free;
            List<Vec3> own = IntStream.range(0, corners.size())
                    .filter(k -> freePoint(frame.kind(), k) == point)
                    .mapToObj(corners::get)
                    .toList();
            points.add(mean(corners).towards(mean(own), share));
        }
        return points;
    }

    static String name(int corner) {
        return String.valueOf((char) ('A' + corner));
    }

    String wireName(int wire) {
        List<Integer> film = films.get(wire);
        return name(Math.min(film.get(0), film.get(1))) + name(Math.max(film.get(0), film.get(1)));
    }

    /** Films as flat as they can be between these points. A quadrilateral is four faces round its centre. */
    Scaffold scaffold(List<Vec3> junctions) {
        List<Vec3> points = new ArrayList<>(junctions);
        List<Scaffold.Face> faces = new ArrayList<>();
        List<Scaffold.Rim> rims = new ArrayList<>();
        for (int index = 0; index < films.size(); index++) {
            List<Integer> film = films.get(index);
            List<Vec3> cell = CELL_CORNERS.get(index);
            if (film.size() == 3) {
                List<Vec3> flat = List.of(cell.get(0), cell.get(1), cell.get(2).towards(cell.get(3), 0.5));
                faces.add(new Scaffold.Face(new Triangle(film.get(0), film.get(1), film.get(2)), index, flat));
            } else {
                for (int k = 0; k < 4; k++) {
                    Triangle triangle = new Triangle(film.get(k), film.get((k + 1) % 4), points.size());
                    faces.add(new Scaffold.Face(
                            triangle, index, List.of(cell.get(k), cell.get((k + 1) % 4), mean(cell))));
                }
                points.add(mean(film.stream().map(junctions::get).toList()));
            }
            if (index < wires) {
                rims.add(new Scaffold.Rim(film.get(0), film.get(1), index, null));
            }
        }
        return new Scaffold(points, faces, rims, Scaffold.Chart.PLAIN);
    }

    /** Films of straight lines between these points: plane triangles, and bilinear patches. */
    Net ruled(List<Vec3> junctions, int parts) {
        Scaffold scaffold = scaffold(junctions);
        return new Subdivision(scaffold, parts, true).net(place -> {
            int index = scaffold.faces().get(place.face()).sheet();
            List<Vec3> film = films.get(index).stream().map(junctions::get).toList();
            if (film.size() == 3) {
                return scaffold.straight(place);
            }
            List<Vec3> cell = CELL_CORNERS.get(index);
            Vec3 at = scaffold.flat(place)
                    .minus(cell.get(0))
                    .times(1 / cell.get(0).distanceTo(cell.get(1)));
            return film.get(0).towards(film.get(1), at.x()).towards(film.get(3).towards(film.get(2), at.x()), at.y());
        });
    }

    /** A margin round each cell keeps a rounded u and v on their film. */
    private static List<Vec3> cell(int film) {
        int row = film / CELLS;
        Vec3 centre = new Vec3(2 * (film % CELLS) + 1 - CELLS, 2 * row + 1 - CELLS, 0);
        return Stream.of(new Vec3(-1, -1, 0), new Vec3(1, -1, 0), new Vec3(1, 1, 0), new Vec3(-1, 1, 0))
                .map(corner -> centre.plus(0.9, corner).times(1.0 / CELLS))
                .toList();
    }

    List<int[]> chains(Subdivision subdivision) {
        return lines.stream()
                .map(line -> subdivision.chain(line.get(0), line.get(1)))
                .toList();
    }

    /** The corners and the free points of a net, whose lines have these chains. */
    List<Vec3> junctions(Net net, List<int[]> chains) {
        Map<Integer, Vec3> points = new TreeMap<>();
        for (int k = 0; k < lines.size(); k++) {
            points.put(lines.get(k).get(0), net.position(chains.get(k)[0]));
            points.put(lines.get(k).get(1), net.position(chains.get(k)[net.parts()]));
        }
        return List.copyOf(points.values());
    }
}
