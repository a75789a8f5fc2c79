package dev.soapfilm.analysis;

import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.mesh.Segment;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.scene.Display;
import dev.soapfilm.scene.Layer;
import dev.soapfilm.scene.Role;
import dev.soapfilm.wire.Wireframe;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The film taken through its associate family. Its wires bend with it, and its lines and colours ride along. */
final class BentView {
    private final Analysis analysis;
    private final FilmMesh original;
    private final FilmMesh bent;

    BentView(Analysis analysis, double degrees, int resolution, Runnable cancellationCheck) {
        this.analysis = analysis;
        original = analysis.mesh(Role.FILM, Display.DEFAULT, resolution, cancellationCheck);
        bent = analysis.bentMesh(degrees, resolution, cancellationCheck);
    }

    DrawnFilm film(Function<TriangleMesh, Map<Layer, List<Segment>>> linesOn) {
        Map<Layer, List<Segment>> before = linesOn.apply(original.triangles());
        Map<Layer, List<Segment>> lines = new EnumMap<>(Layer.class);
        // Bending keeps lengths, so a piece of line that has grown spans the cut in a tube.
        linesOn.apply(bent.triangles())
                .forEach((layer, pieces) -> lines.put(
                        layer,
                        IntStream.range(0, pieces.size())
                                .filter(k -> isKept(
                                        before.getOrDefault(layer, pieces).get(k), pieces.get(k)))
                                .mapToObj(pieces::get)
                                .toList()));
        return new DrawnFilm(
                Role.FILM, bent, bent.triangles(), bent.triangles(), lines, true, List.of(), List.of(), null);
    }

    Wireframe wireframe() {
        List<Integer> onWires = original.wires().stream().flatMap(List::stream).toList();
        List<Wireframe.Corner> corners = analysis.boundary().wireframe().corners().stream()
                .map(corner -> new Wireframe.Corner(
                        corner.name(),
                        bent.triangles()
                                .position(Collections.min(onWires, Comparator.comparingDouble(k -> original.triangles()
                                        .position(k)
                                        .distanceTo(corner.position()))))))
                .toList();
        return new Wireframe(
                corners,
                bent.wires().stream()
                        .map(wire ->
                                wire.stream().map(bent.triangles()::position).toList())
                        .toList(),
                List.of());
    }

    private static boolean isKept(Segment before, Segment after) {
        return Math.abs(length(after) - length(before)) <= 0.1 * length(before);
    }

    private static double length(Segment piece) {
        return piece.from().distanceTo(piece.to());
    }
}
