package dev.soapfilm.io.mesh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.soapfilm.analysis.HeatMap;
import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.colour.Palette;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.FilmPoint;
import dev.soapfilm.film.field.FieldValues;
import dev.soapfilm.film.field.Fields;
import dev.soapfilm.geometry.BadInputException;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.geometry.SurfacePoint;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.MeshPoint;
import dev.soapfilm.mesh.SampleMeshes;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.mesh.solid.Dimensions;
import dev.soapfilm.solve.periodic.Tiling;
import dev.soapfilm.wire.Wireframe;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Every byte of every format, for a film that is no solver's: one triangle with made-up fields. */
class MeshFormatTest {
    private static final TriangleMesh TRIANGLE = SampleMeshes.of(new double[] {1, 2, 3, 5, 2, 3, 1, 4, 3}, 0, 1, 2);
    private static final FilmMesh FILM = new MadeUpFilm(TRIANGLE, List.of(List.of(0, 1), List.of(1, 2), List.of(2, 0)));
    private static final Tiling ALONE = Tiling.single(new Wireframe(
            List.of(),
            List.of(TRIANGLE.vertices().stream().map(Vertex::position).toList()),
            List.of()));
    private static final HeatMap COLOURS =
            new HeatMap(new FieldValues(Fields.DISTANCE, FILM), new ColourScale("", Palette.BLUE_RED, -2, 2, 1, false));

    @TempDir
    Path folder;

    private record MadeUpFilm(TriangleMesh triangles, List<List<Integer>> wires) implements FilmMesh {
        @Override
        public double diameter() {
            return Math.sqrt(20);
        }

        @Override
        public FilmPoint point(int k) {
            return new MadeUpPoint(
                    new SurfacePoint(triangles.position(k), 0, Vec3.Z, 20 + k, -30 - k, Vec3.X),
                    Vec3.ZERO,
                    2 * k - 2,
                    10 + k,
                    0);
        }

        @Override
        public FilmPoint point(MeshPoint place) {
            throw new AssertionError("Files hold vertices only.");
        }

        @Override
        public List<String> coordinateNames() {
            return List.of("s");
        }

        @Override
        public double coordinate(int index, int vertex) {
            return vertex + 0.5;
        }
    }

    private record MadeUpPoint(SurfacePoint geometry, Vec3 offset, double distance, double height, double error)
            implements FilmPoint {}

    private static ExportMesh export(double thickness, double fit, @Nullable Double unit) {
        return MeshExport.of(
                FILM, COLOURS, new MeshSettings(false, 2, new Dimensions(thickness, 0, fit), unit), ALONE, () -> {});
    }

    private Path write(String ending, ExportMesh export) {
        Path file = folder.resolve("mesh." + ending);
        MeshFormat.of(file).write(file, export, () -> {});
        return file;
    }

    private String text(String ending, ExportMesh export) throws IOException {
        return Files.readString(write(ending, export)).replace("-0.0", "0.0").replaceAll("\\.0\\b", "");
    }

    private ByteBuffer bytes(String ending, ExportMesh export) throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(write(ending, export))).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static double[] floats(ByteBuffer buffer, int count) {
        return DoubleStream.generate(() -> buffer.getFloat() + 0.0).limit(count).toArray();
    }

    private static String ascii(ByteBuffer buffer, int length) {
        byte[] bytes = new byte[length];
        buffer.get(bytes);
        return new String(bytes, UTF_8);
    }

    private static List<double[]> rows(String text, String start) {
        return text.lines()
                .filter(line -> line.startsWith(start))
                .map(line -> Stream.of(line.substring(start.length()).split("[ /]+", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    @Test
    void obj() throws IOException {
        assertThat(text("obj", export(0, 0, null)))
                .isEqualTo(
                        """
                # Soapfilm; z is up
                o soapfilm
                v 1 2 3
                v 5 2 3
                v 1 4 3
                vn 0 0 1
                vn 0 0 1
                vn 0 0 1
                f 1//1 2//2 3//3
                """);
    }

    @Test
    void aSolidsObjIsWeldedAndEachFaceOfAPrismHasItsOwnNormal() throws IOException {
        String obj = text("obj", export(1, 0, null));
        List<Vec3> points =
                rows(obj, "v ").stream().map(v -> new Vec3(v[0], v[1], v[2])).toList();
        List<Vec3> normals =
                rows(obj, "vn ").stream().map(v -> new Vec3(v[0], v[1], v[2])).toList();
        assertThat(points).hasSize(6);
        assertThat(rows(obj, "f ")).hasSize(8).allSatisfy(face -> {
            Vec3 a = points.get((int) face[0] - 1);
            Vec3 normal = points.get((int) face[2] - 1)
                    .minus(a)
                    .cross(points.get((int) face[4] - 1).minus(a))
                    .unit();
            assertThat(normal.dot(a.minus(new Vec3(2, 2.5, 3)))).isPositive();
            assertThat(IntStream.of(1, 3, 5))
                    .allMatch(k -> normals.get((int) face[k] - 1).distanceTo(normal) < 1e-15);
        });
    }

    /** The colours are within half a step of the palette's stops 1B3F8F, EDECE8 and 8E1526. */
    @Test
    void ply() throws IOException {
        String[] parts = text("ply", export(0, 0, null)).split("end_header\n", -1);
        assertThat(parts[0])
                .isEqualTo(
                        """
                ply
                format ascii 1
                comment Soapfilm; colours show distance from -2 to 2
                element vertex 3
                property double x
                property double y
                property double z
                property double nx
                property double ny
                property double nz
                property uchar red
                property uchar green
                property uchar blue
                property double distance
                property double height_difference
                property double mean_curvature
                property double gaussian_curvature
                element face 1
                property list uchar int vertex_indices
                """);
        List<double[]> rows = rows(parts[1], "");
        assertThat(rows).hasSize(4);
        assertThat(rows.get(0)).containsExactly(1, 2, 3, 0, 0, 1, 0x1B, 0x3F, 0x8F, -2, 10, 20, -30);
        assertThat(rows.get(1))
                .containsExactly(new double[] {5, 2, 3, 0, 0, 1, 0xED, 0xEC, 0xE8, 0, 11, 21, -31}, within(1.0));
        assertThat(rows.get(2)).containsExactly(1, 4, 3, 0, 0, 1, 0x8E, 0x15, 0x26, 2, 12, 22, -32);
        assertThat(rows.get(3)).containsExactly(3, 0, 1, 2);
    }

    @Test
    void aSolidsPlyIsWeldedWithNormalsHalfwayOverTheRim() throws IOException {
        List<double[]> rows = rows(text("ply", export(1, 0, null)).split("end_header\n", -1)[1], "");
        assertThat(rows).hasSize(6 + 8);
        assertThat(Arrays.copyOf(rows.get(0), 6))
                .containsExactly(new double[] {1, 2, 3.5, -0.5, -0.5, Math.sqrt(0.5)}, within(1e-15));
    }

    @Test
    void csvTurnsSidedFieldsOverWithTheCopy() throws IOException {
        Vertex turned = new Vertex(new Vec3(7, 8, 9), Vec3.Z, 2, true);
        TriangleMesh mesh = new TriangleMesh(List.of(TRIANGLE.vertices().get(0), turned), List.of());
        assertThat(text("csv", new ExportMesh(FILM, mesh, false, COLOURS)))
                .isEqualTo(
                        """
                s,x,y,z,distance,height_difference,mean_curvature,gaussian_curvature
                0.5,1,2,3,-2,10,20,-30
                2.5,7,8,9,-2,-12,-22,-32
                """);
    }

    @Test
    void fittingScalesEachFieldByItsDimension() throws IOException {
        assertThat(text("csv", export(0, 8, null))).endsWith("\n2.5,0,4,0,4,24,11,-8\n");
        assertThat(text("ply", export(0, 8, null))).contains("distance from -4 to 4\n");
    }

    @Test
    void evolverSharesEdgesAndFixesOnlyTheRim() throws IOException {
        TriangleMesh fan =
                SampleMeshes.of(new double[] {0, 0, 0, 3, 0, 0, 0, 3, 0, 1, 1, 2}, 0, 1, 3, 1, 2, 3, 2, 0, 3);
        assertThat(text("fe", new ExportMesh(FILM, fan, false, COLOURS)))
                .isEqualTo(
                        """
                // Soapfilm

                vertices
                1 0 0 0 fixed
                2 3 0 0 fixed
                3 0 3 0 fixed
                4 1 1 2

                edges
                1 1 2 fixed
                2 2 4
                3 4 1
                4 2 3 fixed
                5 3 4
                6 3 1 fixed

                faces
                1 1 2 3
                2 4 5 -2
                3 6 -3 -5
                """);
        FilmMesh withoutWires = new MadeUpFilm(TRIANGLE, List.of());
        assertThat(text("fe", new ExportMesh(withoutWires, SampleMeshes.threeFilms(), false, COLOURS)))
                .contains("\n5 2 1\n", "\n2 -3 4 5\n", "\n4 -8 9 5\n", "\n6 -12 13 5\n");
    }

    @Test
    void stl() throws IOException {
        ByteBuffer stl = bytes("stl", export(0, 0, null));
        assertThat(ascii(stl, 80)).isEqualTo("Soapfilm" + "\0".repeat(72));
        assertThat(stl.getInt()).isEqualTo(1);
        assertThat(floats(stl, 12)).containsExactly(0, 0, 1, 1, 2, 3, 5, 2, 3, 1, 4, 3);
        assertThat(ascii(stl, stl.remaining())).isEqualTo("\0\0");
    }

    private static JsonObject description(ByteBuffer glb) {
        assertThat(ascii(glb, 4)).isEqualTo("glTF");
        assertThat(List.of(glb.getInt(), glb.getInt())).containsExactly(2, glb.capacity());
        int length = glb.getInt();
        assertThat(length % 4).isZero();
        assertThat(ascii(glb, 4)).isEqualTo("JSON");
        return JsonParser.parseString(ascii(glb, length)).getAsJsonObject();
    }

    @Test
    void glb() throws IOException {
        ByteBuffer glb = bytes("glb", export(0, 0, null));
        assertThat(description(glb))
                .isEqualTo(
                        JsonParser.parseString(
                                """
                {asset: {version: '2.0', generator: Soapfilm}, scene: 0, scenes: [{nodes: [0]}],
                 nodes: [{name: soapfilm, mesh: 0, rotation: [-0.7071067811865476, 0, 0, 0.7071067811865476]}],
                 materials: [{doubleSided: true, pbrMetallicRoughness: {metallicFactor: 0, roughnessFactor: 0.6}}],
                 meshes: [{primitives: [{attributes: {POSITION: 0, NORMAL: 1, COLOR_0: 2}, indices: 3, material: 0}]}],
                 buffers: [{byteLength: 120}],
                 bufferViews: [{buffer: 0, byteLength: 108, byteStride: 36, target: 34962},
                               {buffer: 0, byteOffset: 108, byteLength: 12, target: 34963}],
                 accessors: [{bufferView: 0, componentType: 5126, count: 3, type: VEC3, min: [1, 2, 3], max: [5, 4, 3]},
                             {bufferView: 0, byteOffset: 12, componentType: 5126, count: 3, type: VEC3},
                             {bufferView: 0, byteOffset: 24, componentType: 5126, count: 3, type: VEC3},
                             {bufferView: 1, componentType: 5125, count: 3, type: SCALAR}]}"""));
        assertThat(glb.getInt()).isEqualTo(120);
        assertThat(ascii(glb, 4)).isEqualTo("BIN\0");
        assertThat(floats(glb, 9))
                .containsExactly(
                        new double[] {1, 2, 3, 0, 0, 1, linear(0x1B), linear(0x3F), linear(0x8F)}, within(1e-6));
        assertThat(floats(glb, 9)).startsWith(5, 2, 3, 0, 0, 1);
        assertThat(floats(glb, 9))
                .containsExactly(
                        new double[] {1, 4, 3, 0, 0, 1, linear(0x8E), linear(0x15), linear(0x26)}, within(1e-6));
        assertThat(List.of(glb.getInt(), glb.getInt(), glb.getInt(), glb.remaining()))
                .containsExactly(0, 1, 2, 0);
    }

    private static double linear(int srgb) {
        return Math.pow((srgb / 255.0 + 0.055) / 1.055, 2.4);
    }

    @Test
    void aSolidsGlbIsInMetresWithItsRimSplit() throws IOException {
        assertThat(description(bytes("glb", export(1, 0, 10.0))).toString())
                .contains("\"scale\":[0.01,0.01,0.01]", "\"doubleSided\":false", "\"count\":18,\"type\":\"VEC3\"");
    }

    @ParameterizedTest
    @CsvSource({
        ", 0, millimeter",
        "1, 0, millimeter",
        "10, 0, centimeter",
        "1000, 0, meter",
        "25.4, 0, inch",
        "304.8, 0, foot",
        "304.8, 50, millimeter"
    })
    void threeMfNamesItsUnit(@Nullable Double unit, double fit, String name) throws Exception {
        Element model = part(write("3mf", export(1, fit, unit)), "3D/3dmodel.model");
        assertThat(model.getAttribute("unit")).isEqualTo(name);
        assertThat(attributes(model, "object", "type")).containsExactly("model");
    }

    @Test
    void threeMf() throws Exception {
        Path file = write("3mf", export(0, 0, null));
        assertThat(attributes(part(file, "[Content_Types].xml"), "Default", "Extension"))
                .containsExactly("rels", "model");
        assertThat(attributes(part(file, "_rels/.rels"), "Relationship", "Target"))
                .containsExactly("/3D/3dmodel.model");
        Element model = part(file, "3D/3dmodel.model");
        assertThat(attributes(model, "object", "id", "type")).containsExactly("1", "surface");
        assertThat(attributes(model, "vertex", "x", "y", "z"))
                .map(Double::valueOf)
                .containsExactly(1., 2., 3., 5., 2., 3., 1., 4., 3.);
        assertThat(attributes(model, "triangle", "v1", "v2", "v3")).containsExactly("0", "1", "2");
        assertThat(attributes(model, "item", "objectid")).containsExactly("1");
    }

    private static Element part(Path file, String name) throws Exception {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(zip.getInputStream(requireNonNull(zip.getEntry(name))))
                    .getDocumentElement();
        }
    }

    private static List<String> attributes(Element root, String tag, String... names) {
        NodeList nodes = root.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .boxed()
                .flatMap(k -> Stream.of(names).map(((Element) nodes.item(k))::getAttribute))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"stl", "glb", "3mf"})
    void singlePrecisionIsRefusedWhereItWouldSpoilTheMesh(String ending) {
        assertThatThrownBy(() ->
                        write(ending, new ExportMesh(FILM, TRIANGLE.moved(p -> p.plus(1e5, Vec3.X)), false, COLOURS)))
                .hasMessageContaining("cannot hold");
        assertThatThrownBy(() -> write(ending, export(1e-8, 0, null))).hasMessageContaining("cross itself");
        assertThat(write(ending, export(1e-6, 0, null))).isNotEmptyFile();
    }

    @ParameterizedTest
    @EnumSource(MeshFormat.class)
    void aCancelledExportLeavesTheOldFile(MeshFormat format) throws IOException {
        Path file = Files.writeString(folder.resolve("old"), "old");
        assertThatThrownBy(() -> format.write(file, export(0, 0, null), () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old");
    }

    @Test
    void rodsFollowTheFilmsWires() {
        TriangleMesh solid = MeshExport.of(
                        FILM, COLOURS, new MeshSettings(false, 2, new Dimensions(0.6, 2, 0), null), ALONE, () -> {})
                .mesh;
        assertThat(Bounds.of(solid).low().distanceTo(new Vec3(0, 1, 2))).isLessThan(0.1);
        assertThat(Bounds.of(solid).high().distanceTo(new Vec3(6, 5, 4))).isLessThan(0.1);
    }

    @Test
    void theSizeIsKnownBeforeSolving() {
        assertThat(new MeshSettings(false, 2, 0).describeSize(ALONE)).isEqualTo("4 × 2 × 0");
        assertThat(new MeshSettings(false, 2, 0.5).withUnit(25.4).describeSize(ALONE))
                .isEqualTo("4.5 × 2.5 × 0.5 in");
        assertThat(new MeshSettings(false, 2, new Dimensions(1, 4, 84), 25.4).describeSize(ALONE))
                .isEqualTo("84 × 44 × 4 mm");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0, 0, OBJ, from 2 to 512",
        "513, 0, 0, OBJ, from 2 to 512",
        "2, 1, 0, CSV, .csv file holds a sheet",
        "2, 1, 0, FE, .fe file holds a sheet",
        "2, 4.5, 0, STL, largest that works is 4.47.",
        "2, 1, 5, STL, rods' diameter 5.0 is more"
    })
    void whatCannotBeWrittenIsRefusedAtOnce(
            int resolution, double thickness, double rods, MeshFormat format, String message) {
        assertThatThrownBy(() -> new MeshSettings(false, resolution, new Dimensions(thickness, rods, 0), null)
                        .check(format, ALONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theLimitOnTrianglesCountsCopiesAndLayers() {
        Tiling five = Tiling.grow(Family.RULED2.boundary(1, 1), 1);
        new MeshSettings(false, 447, 0).check(MeshFormat.CSV, five);
        new MeshSettings(false, 316, new Dimensions(5, 0, 50), null).check(MeshFormat.STL, five);
        assertThatThrownBy(() -> new MeshSettings(false, 448, 0).check(MeshFormat.STL, five))
                .hasMessageContaining("2007040 triangles");
        assertThatThrownBy(() -> new MeshSettings(false, 317, 0.1).check(MeshFormat.STL, five))
                .hasMessageContaining("2009780 triangles");
    }
}
