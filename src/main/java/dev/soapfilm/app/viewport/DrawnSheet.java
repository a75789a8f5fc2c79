package dev.soapfilm.app.viewport;

import dev.soapfilm.analysis.DrawnFilm;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Pick;
import dev.soapfilm.figure.Projection;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.DisjointSets;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** One sheet of a film as it is drawn. Sheets share no vertices there, so they are the mesh's connected pieces. */
record DrawnSheet(DrawnFilm film, List<Triangle> triangles) {
    /** How many of its triangles are tried for the innermost. */
    private static final int CANDIDATES = 150;

    static List<DrawnSheet> of(Layout.Cell cell) {
        DrawnFilm film = cell.panel().surface();
        if (film == null) {
            return List.of();
        }
        TriangleMesh mesh = film.single();
        DisjointSets pieces = new DisjointSets(mesh.vertices().size());
        for (Triangle triangle : mesh.triangles()) {
            pieces.join(triangle.a(), triangle.b());
            pieces.join(triangle.a(), triangle.c());
        }
        return mesh.triangles().stream()
                .collect(Collectors.groupingBy(
                        triangle -> pieces.representative(triangle.a()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(triangles -> new DrawnSheet(film, triangles))
                .toList();
    }

    /** The first that the line of sight meets. */
    static Optional<DrawnSheet> under(Spot spot) {
        return spot.cell().pick(spot.x(), spot.y()).flatMap(pick -> of(spot.cell()).stream()
                .filter(sheet -> sheet.triangles.contains(pick.point().triangle()))
                .findFirst());
    }

    /** A place far from its border, which the solver's coarser triangles cannot take for another sheet's. */
    Pick middle() {
        TriangleMesh mesh = film.single();
        List<Vec3> border = new TriangleMesh(mesh.vertices(), triangles)
                .boundary().stream().map(edge -> mesh.position(edge.from())).toList();
        MeshPoint innermost = new MeshPoint(triangles.get(0), 1.0 / 3, 1.0 / 3);
        double most = 0;
        for (int k = 0; k < triangles.size(); k += 1 + triangles.size() / CANDIDATES) {
            MeshPoint point = new MeshPoint(triangles.get(k), 1.0 / 3, 1.0 / 3);
            double clearance = border.stream()
                    .mapToDouble(point.position(mesh)::distanceTo)
                    .min()
                    .orElse(0);
            if (clearance > most) {
                most = clearance;
                innermost = point;
            }
        }
        return new Pick(film.film(), innermost);
    }

    /**
     * Closed lines on the screen, as x and y of each point in turn, that wind round all that the sheet covers. With every
     * triangle turned to face the eye, shared sides cancel, and only the border and the folds are left.
     */
    List<double[]> outline(Projection projection) {
        IntFunction<Vec3> seen = vertex -> projection.toScreen(film.single().position(vertex));
        Map<Integer, List<Integer>> onwards = new HashMap<>();
        for (Triangle triangle : triangles) {
            Vec3 a = seen.apply(triangle.a());
            boolean facing = seen.apply(triangle.b())
                            .minus(a)
                            .cross(seen.apply(triangle.c()).minus(a))
                            .z()
                    > 0;
            Triangle turned = facing ? triangle : triangle.reversed();
            for (int k = 0; k < 3; k++) {
                Integer from = turned.corner(k);
                Integer to = turned.corner(k + 1);
                if (!onwards.computeIfAbsent(to, vertex -> new ArrayList<>()).remove(from)) {
                    onwards.computeIfAbsent(from, vertex -> new ArrayList<>()).add(to);
                }
            }
        }
        List<double[]> lines = new ArrayList<>();
        onwards.forEach((start, ends) -> {
            if (!ends.isEmpty()) {
                lines.add(walk(onwards, start).stream()
                        .map(seen::apply)
                        .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
                        .toArray());
            }
        });
        return lines;
    }

    /** Uses up sides until there is no way on. As many arrive at each vertex as leave it, so that is back at the start. */
    private static List<Integer> walk(Map<Integer, List<Integer>> onwards, int start) {
        List<Integer> path = new ArrayList<>(List.of(start));
        List<Integer> ends = onwards.getOrDefault(start, List.of());
        while (!ends.isEmpty()) {
            path.add(ends.remove(0));
            ends = onwards.getOrDefault(path.get(path.size() - 1), List.of());
        }
        return path;
    }
}
