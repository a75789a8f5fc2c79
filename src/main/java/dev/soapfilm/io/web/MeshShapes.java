package dev.soapfilm.io.web;

import dev.soapfilm.colour.ColourTable;
import dev.soapfilm.colour.Colours;
import dev.soapfilm.figure.ColouredMesh;
import dev.soapfilm.figure.material.Coordinate;
import dev.soapfilm.figure.material.Material;
import dev.soapfilm.figure.material.Response;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Meshes and their materials, as the page reads them. */
final class MeshShapes {
    /** Half of a table's own, since a texture is interpolated. */
    private static final int COLUMNS = ColourTable.COLUMNS / 2;

    private static final double SHADE_STEP = 1.0 / 2048;

    /** Several responses are summed, and their roundings with them. */
    private static final double FINE_STEP = 1.0 / 16384;

    private final Numbers numbers;
    private final IdentityHashMap<ColourTable, Shapes.Table> tables = new IdentityHashMap<>();

    MeshShapes(Numbers numbers) {
        this.numbers = numbers;
    }

    Shapes.Mesh of(ColouredMesh coloured, Space space) {
        TriangleMesh mesh = coloured.mesh();
        Material material = coloured.material();
        int count = mesh.vertices().size();
        return new Shapes.Mesh(
                space.points(mesh.vertices().stream().map(Vertex::position)),
                numbers.add(Space.flat(mesh.vertices().stream().map(Vertex::normal)), 3, 1.0 / 512),
                numbers.add(
                        mesh.triangles().stream()
                                .flatMapToDouble(t -> DoubleStream.of(t.a(), t.b(), t.c()))
                                .toArray(),
                        3,
                        1),
                List.of(table(material.table(true)), table(material.table(false))),
                coordinate(material.column(), count),
                coordinate(material.row(), count),
                material.isTranslucent());
    }

    /** Red, green, blue and alpha in turn, premultiplied. */
    Shapes.Table table(ColourTable table) {
        return tables.computeIfAbsent(table, unused -> {
            double[] channels = IntStream.range(0, COLUMNS * table.rows())
                    .map(k -> table.at(
                            (k % COLUMNS + 0.5) / COLUMNS, Math.floorDiv(k, COLUMNS) / Math.max(1, table.rows() - 1.0)))
                    .flatMap(colour -> IntStream.of(2, 1, 0, 3).map(channel -> Colours.channel(colour, channel)))
                    .asDoubleStream()
                    .toArray();
            return new Shapes.Table(COLUMNS, table.rows(), numbers.add(channels, 4, 1));
        });
    }

    private Shapes.Coordinate coordinate(Coordinate coordinate, int vertices) {
        return new Shapes.Coordinate(
                perVertex(coordinate.base(), vertices),
                Stream.of(true, false)
                        .map(front -> perVertex(vertex -> coordinate.gain().at(vertex, front), vertices))
                        .toList(),
                coordinate.responses().stream().map(this::response).toList());
    }

    private Shapes.Response response(Response response) {
        Vec3 lamp = response.lamp();
        return new Shapes.Response(
                response.angle().name(), Space.direction(lamp), numbers.add(response.samples(), 1, FINE_STEP));
    }

    private int perVertex(IntToDoubleFunction value, int vertices) {
        double[] values = IntStream.range(0, vertices).mapToDouble(value).toArray();
        boolean constant = vertices > 0 && Arrays.stream(values).allMatch(other -> other == values[0]);
        return numbers.add(constant ? new double[] {values[0]} : values, 1, SHADE_STEP);
    }
}
