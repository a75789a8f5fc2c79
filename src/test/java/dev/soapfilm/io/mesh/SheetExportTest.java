package dev.soapfilm.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.soapfilm.Tools;
import dev.soapfilm.analysis.HeatMap;
import dev.soapfilm.colour.ColourScale;
import dev.soapfilm.colour.Palette;
import dev.soapfilm.film.BaseMesh;
import dev.soapfilm.film.FilmMesh;
import dev.soapfilm.film.field.FieldValues;
import dev.soapfilm.film.field.Fields;
import dev.soapfilm.geometry.Frame;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.ConnectedComponents;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.solid.Dimensions;
import dev.soapfilm.mesh.solid.Soundness;
import dev.soapfilm.solve.periodic.Tiling;
import dev.soapfilm.solve.sheets.Bases;
import dev.soapfilm.solve.sheets.StartingMeshes;
import dev.soapfilm.wire.Network;
import dev.soapfilm.wire.Wireframe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Files of films that are one-sided, hold air or leave wires bare. */
@Tag("slow")
class SheetExportTest {
    private static final Dimensions SHEET = new Dimensions(0, 0, 0);

    @TempDir
    Path folder;

    private static ExportMesh export(Bases film, int resolution, Dimensions dimensions) {
        FilmMesh mesh = film.refined(16).film().weldedMesh(resolution, () -> {});
        HeatMap colours = new HeatMap(
                new FieldValues(Fields.MEAN_CURVATURE, mesh), new ColourScale("", Palette.BLUE_RED, -2, 2, 1, false));
        Tiling tiling = Tiling.single(new Wireframe(List.of(), film.network().polylines(), List.of()));
        return MeshExport.of(mesh, colours, new MeshSettings(false, resolution, dimensions, null), tiling, () -> {});
    }

    private Path write(ExportMesh export, String name) {
        Path file = folder.resolve(name);
        MeshFormat.of(file).write(file, export, () -> {});
        return file;
    }

    private double evolverArea(ExportMesh export) throws Exception {
        String commands = "g 5; hessian_seek; lagrange 3; g 2; hessian_seek; hessian_seek; hessian_seek;"
                + " printf \"AREA %.12f\\n\", total_area\nquit 0\n";
        Tools.Run run =
                Tools.run(folder, commands, "evolver", write(export, "film.fe").toString());
        assertThat(run.output()).doesNotContain("ERROR");
        return run.number("AREA ([\\d.]+)");
    }

    /** On the chords alone, the area would be 1% off. */
    @Test
    void evolverFollowsTheCurvedWireOfAOneSidedSheet() throws Exception {
        assertThat(evolverArea(export(Bases.moebius(), 14, SHEET))).isCloseTo(Bases.MOEBIUS_AREA, within(1e-4));
    }

    @Test
    void evolverHoldsTheAirOfEachBubbleAtAnyScale() throws Exception {
        assertThat(evolverArea(export(Bases.doubleBubble(), 16, SHEET))).isCloseTo(27 * Math.PI / 4, within(1e-4));
        // The two bubbles are 3 long.
        assertThat(evolverArea(export(Bases.doubleBubble(), 16, new Dimensions(0, 0, 30))))
                .isCloseTo(2700 * Math.PI / 4, withinPercentage(1));
    }

    @Test
    void evolverRelaxesTheFilmsOfACube() throws Exception {
        Network cube = Network.of(Frame.regular(Frame.Kind.CUBE));
        assertThat(evolverArea(
                        export(new Bases(cube, StartingMeshes.ofFrame(cube).orElseThrow()), 22, SHEET)))
                .isCloseTo(4.239563, within(2e-5));
    }

    @Test
    void aTableHasNoColumnThatMeansNothingAndNoRowOnBareWire() throws IOException {
        Network ring = Network.of(Wire.curve(t -> new Vec3(5 + Math.cos(t), Math.sin(t), 0)));
        Bases band = Bases.moebius();
        Bases withBareRing = new Bases(Network.union(List.of(band.network(), ring)), band.base());
        List<String> lines = Files.readAllLines(write(export(withBareRing, 7, SHEET), "film.csv"));
        assertThat(lines.get(0)).isEqualTo("x,y,z,mean_curvature,gaussian_curvature");
        assertThat(lines).hasSize(1 + 25 * 3);

        TriangleMesh solid = export(withBareRing, 7, new Dimensions(2, 3, 40)).mesh;
        assertThat(Soundness.holds(solid, () -> {})).isTrue();
        assertThat(ConnectedComponents.of(solid)).hasSize(2);
        assertThat(Bounds.of(solid).longestSide()).isCloseTo(40, within(1e-9));
    }

    @Test
    void everySolidIsSound() {
        Bases bare = new Bases(Bases.poppedTetrahedron().network(), BaseMesh.EMPTY);
        for (ExportMesh export : List.of(
                export(Bases.moebius(), 10, new Dimensions(0.1, 0, 0)),
                export(Bases.doubleBubble(), 10, new Dimensions(0.2, 0, 0)),
                export(bare, 10, new Dimensions(0.1, 0.2, 0)))) {
            assertThat(Soundness.holds(export.mesh, () -> {})).isTrue();
        }
    }

    @Test
    void everyCornerIsShadedAsItsTriangleFaces() {
        for (Bases film : List.of(Bases.moebius(), Bases.doubleBubble())) {
            TriangleMesh shaded = Shading.of(export(film, 16, SHEET)).split();
            assertThat(shaded.triangles()).allMatch(t -> IntStream.range(0, 3)
                    .allMatch(k -> shaded.vertices()
                                    .get(t.corner(k))
                                    .normal()
                                    .dot(shaded.vectorArea(t).unit())
                            > 0.95));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"OBJ", "PLY", "CSV", "FE"})
    void aWireWithNoFilmIsWrittenWithARemark(MeshFormat format) {
        ExportMesh export = export(new Bases(Bases.moebius().network(), BaseMesh.EMPTY), 10, SHEET);
        assertThat(write(export, "bare." + format.key())).isNotEmptyFile();
        assertThat(export.remark()).contains("no triangle");
        assertThatThrownBy(() -> write(export, "bare.glb")).hasMessageContaining("no film");
    }
}
