package dev.soapfilm.figure.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.Drawn;
import dev.soapfilm.Pixels;
import dev.soapfilm.colour.Colours;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.figure.ColouredMesh;
import dev.soapfilm.figure.Figure;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.Panel;
import dev.soapfilm.figure.Rod;
import dev.soapfilm.figure.material.Glass;
import dev.soapfilm.figure.material.Material;
import dev.soapfilm.figure.material.Soap;
import dev.soapfilm.figure.picture.Background;
import dev.soapfilm.figure.picture.Picture;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Look;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.camera.Camera;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Layers of glass and soap, held to blending by hand in floating point. */
class TranslucencyTest {
    private static final int SIDE = 64;
    private static final int WHITE = 0xffffffff;
    private static final Figure BLANK = Drawn.figure(FilmScene.DEFAULT, 2);

    /** Looks straight down, with x to the right. */
    private static final Camera ABOVE = new Camera(-90, 90, Vec3.ZERO, 1, false);

    /** A single triangle that covers the picture, so that no sorting of triangles could put crossing sheets in order. */
    private record Sheet(double height, double slope, boolean bubble) {
        double heightAt(double x) {
            return height + slope * x;
        }
    }

    private static TriangleMesh mesh(List<Sheet> sheets) {
        List<Vertex> vertices = new ArrayList<>();
        List<Triangle> triangles = new ArrayList<>();
        for (Sheet sheet : sheets) {
            triangles.add(new Triangle(vertices.size(), vertices.size() + 1, vertices.size() + 2));
            for (Vec3 corner : List.of(new Vec3(-4, -2, 0), new Vec3(4, -2, 0), new Vec3(0, 4, 0))) {
                vertices.add(new Vertex(corner.with(2, sheet.heightAt(corner.x())), Vec3.Z, 0, false));
            }
        }
        return new TriangleMesh(vertices, triangles).withFaceNormals();
    }

    private static int[] draw(TriangleMesh mesh, Material material, List<Rod> rods, int background) {
        Panel panel =
                new Panel("", List.of(new ColouredMesh(mesh, material)), List.of(), rods, List.of(), null, null, null);
        Figure figure =
                new Figure(BLANK.wireframe(), BLANK.floor(), Theme.LIGHT, List.of(panel), List.of(), false, false);
        int[] pixels = new int[SIDE * SIDE];
        new Rasteriser(Layout.bare(figure, ABOVE, SIDE, SIDE), 1, 1).draw(pixels, background, 1, () -> {});
        return pixels;
    }

    private static int[] glass(List<Sheet> sheets, List<Rod> rods, int background) {
        return draw(
                mesh(sheets),
                new Glass(Theme.LIGHT, vertex -> sheets.get(vertex / 3).bubble()),
                rods,
                background);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 40})
    void crossingSheetsBlendFromFarToNearAtEveryPixel(int count) {
        Random random = new Random(count);
        List<Sheet> sheets = IntStream.range(0, count)
                .mapToObj(k -> new Sheet(random.nextDouble(-0.1, 0.1), random.nextDouble(-1, 1), k % 2 == 0))
                .toList();
        List<Integer> alone = sheets.stream()
                .map(sheet -> glass(List.of(sheet), List.of(), 0)[0])
                .toList();
        int[] together = glass(sheets, List.of(), WHITE);
        for (int column = 0; column < SIDE; column++) {
            double x = (2 * column + 1.0) / SIDE - 1;
            List<Integer> farToNear = IntStream.range(0, count)
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> sheets.get(k).heightAt(x)))
                    .map(alone::get)
                    .toList();
            for (int channel = 0; channel < 4; channel++) {
                double expected = 255;
                for (int colour : farToNear) {
                    expected = Colours.channel(colour, channel) + expected * (1 - Colours.channel(colour, 3) / 255.0);
                }
                assertThat((double) Colours.channel(together[column], channel)).isCloseTo(expected, within(0.6));
            }
        }
    }

    @Test
    void aWireIsTintedByTheSheetsBeforeItAndByNoOthers() {
        List<Rod> wire = List.of(new Rod(new Vec3(-2, 0, 0), new Vec3(2, 0, 0), 2, 2, Theme.LIGHT.wire));
        Sheet near = new Sheet(0.5, 0, false), far = new Sheet(-0.5, 0, true);
        int middle = SIDE * SIDE / 2 + SIDE / 2;
        int bare = glass(List.of(), wire, WHITE)[middle];
        int tinted = glass(List.of(near), wire, WHITE)[middle];
        assertThat(Pixels.difference(bare, tinted)).isBetween(15, 120);
        assertThat(glass(List.of(far), wire, WHITE)[middle]).isEqualTo(bare);
        assertThat(glass(List.of(near, far), wire, WHITE)[middle]).isEqualTo(tinted);
    }

    /** Across the seam of a one-sided sheet the normals change sign, and so may the order of a triangle's corners. */
    @Test
    void neitherTheSignOfANormalNorTheWindingShows() {
        TriangleMesh mesh = mesh(List.of(new Sheet(0, 0.2, false)));
        List<Vertex> mixed = new ArrayList<>(mesh.vertices());
        mixed.set(1, mixed.get(1).withNormal(mixed.get(1).normal().times(-1)));
        TriangleMesh seam = new TriangleMesh(mixed, List.of(new Triangle(0, 2, 1)));
        for (Material material : List.of(new Glass(Theme.DARK, vertex -> false), new Soap(mesh, 9, vertex -> false))) {
            int[] plain = draw(mesh, material, List.of(), 0), turned = draw(seam, material, List.of(), 0);
            assertThat(IntStream.range(0, plain.length).map(k -> Pixels.difference(plain[k], turned[k])))
                    .allMatch(difference -> difference <= 2);
            assertThat(plain[0] >>> 24).as("mostly clear").isBetween(10, 90);
        }
    }

    @Test
    void theBubbleInACubeIsAmberAndTheSheetsRoundItAreBlue() {
        FilmScene scene = coarse(Preset.CUBIC_BUBBLE).withDisplay(display -> display.layers.clear());
        Layout layout = Layout.bare(Drawn.figure(scene, 12), scene.camera(), 200, 200);
        BufferedImage image = Drawn.image(new Picture(200, 200, Background.WHITE, layout, painter -> {}));
        ToIntFunction<Vec3> warmth = point -> {
            Vec3 at = layout.cells().get(0).projection().toScreen(point);
            int colour = image.getRGB((int) at.x(), (int) at.y());
            return Colours.channel(colour, 2) - Colours.channel(colour, 0);
        };
        assertThat(warmth.applyAsInt(new Vec3(0.5, 0.5, 0.5))).isGreaterThan(50);
        assertThat(warmth.applyAsInt(new Vec3(0.5, 0.1, 0.1))).isLessThan(-20);
    }

    @Test
    void aMatteMoebiusBandHasOneColourForItsOneSide() {
        FilmScene scene = coarse(Preset.MOEBIUS).withDisplay(display -> display.look = Look.MATTE);
        Material material =
                Drawn.figure(scene, 8).panels().get(0).meshes().get(0).material();
        assertThat(material.table(false).at(0.8, 1))
                .isEqualTo(material.table(true).at(0.8, 1));
    }

    private static FilmScene coarse(Preset preset) {
        return preset.scene().withSolver(preset.scene().solver().withN(8));
    }

    @Test
    void aFilmIsBlueAndABubbleIsAmber() {
        int film = glass(List.of(new Sheet(0, 0, false)), List.of(), WHITE)[0];
        int bubble = glass(List.of(new Sheet(0, 0, true)), List.of(), WHITE)[0];
        assertThat(Colours.channel(film, 0) - Colours.channel(film, 2)).isGreaterThan(20);
        assertThat(Colours.channel(bubble, 2) - Colours.channel(bubble, 0)).isGreaterThan(50);
    }
}
