package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.soapfilm.Tools;
import dev.soapfilm.geometry.Vec3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The mesh files, as programs that we did not write read them. */
@Tag("slow")
class MeshExportTest {
    @TempDir
    Path folder;

    private String export(String options, String name) {
        Cli.line("export " + options + " -o", folder.resolve(name)).succeeded();
        return name;
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj", "stl", "ply", "glb", "3mf"})
    void assimpReadsEveryTriangleWithTheRightArea(String format) throws Exception {
        Tools.Run run = Tools.run(
                folder, "", "assimp", "export", export("-r 2 --resolution 40", "film." + format), "read.stl", "-fstl");
        assertThat(run.exitCode()).as(run.output()).isZero();
        List<Vec3> corners = Files.readAllLines(folder.resolve("read.stl")).stream()
                .map(line -> line.strip().split("\\s+", -1))
                .filter(words -> words[0].equals("vertex"))
                .map(words -> new Vec3(
                        Double.parseDouble(words[1]), Double.parseDouble(words[2]), Double.parseDouble(words[3])))
                .toList();
        assertThat(corners).hasSize(3 * 2 * 40 * 40);
        double area = IntStream.range(0, corners.size() / 3)
                .mapToDouble(k -> corners.get(3 * k + 1)
                                .minus(corners.get(3 * k))
                                .cross(corners.get(3 * k + 2).minus(corners.get(3 * k)))
                                .length()
                        / 2)
                .sum();
        assertThat(area).isCloseTo(2.36648495, within(5e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ply", "glb"})
    void assimpFindsRedAndBlueVertices(String format) throws Exception {
        Tools.run(folder, "", "assimp", "export", export("--resolution 8", "film." + format), "read.obj");
        List<Double> redOverBlue = Files.readAllLines(folder.resolve("read.obj")).stream()
                .map(line -> line.split("\\s+", -1))
                .filter(words -> words[0].equals("v"))
                .map(words -> Double.parseDouble(words[4]) - Double.parseDouble(words[6]))
                .toList();
        assertThat(redOverBlue).anyMatch(difference -> difference > 0.3).anyMatch(difference -> difference < -0.3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-r 1|1.27926|1",
                "--preset dart|1.22878|1",
                "--surface bilinear|1.28079|1",
                "--corners 0,0,0;0,0,0;2,0,0;0,3,0|3|1",
                "--corners 0,0,0;2,-1,0;0.8,0,0;2,1,0|0.8|1",
                "--periodic 2 --resolution 12|1.27926|17",
                "--preset schwarz-p --periodic 1|1.5634|5",
                "--preset schwarz-p --periodic 5 --resolution 8|1.5634|0",
                "--preset schwarz-d --periodic 5 --resolution 8|1.27926|0"
            })
    void admeshFindsOneSoundSolid(String options, double patchArea, int copies) throws Exception {
        Tools.Run run = Tools.run(folder, "", "admesh", export(options + " --thickness 0.01", "solid.stl"));
        assertThat(run.number("Number of parts\\s*:\\s*(\\d+)")).isEqualTo(1);
        for (String fault : List.of(
                "Total disconnected facets",
                "Degenerate facets",
                "Edges fixed",
                "Facets added",
                "Facets reversed",
                "Backwards edges",
                "Normals fixed")) {
            assertThat(run.number(fault + "\\s*:\\s*(\\d+)")).as(fault).isZero();
        }
        if (copies > 0) {
            assertThat(run.number("Volume\\s*:\\s*(\\S+)")).isCloseTo(0.01 * patchArea * copies, withinPercentage(1));
        }
    }

    @Test
    void evolverRefinesOurMeshToTheSameArea() throws Exception {
        String commands =
                "g 10; hessian_seek; lagrange 4; hessian_seek; hessian_seek; printf \"AREA %.12f\\n\", total_area\nquit 0\n";
        Tools.Run run = Tools.run(folder, commands, "evolver", export("--resolution 6", "film.fe"));
        assertThat(run.number("AREA ([\\d.]+)")).isCloseTo(1.27926157117, within(1e-6));
    }

    @Test
    void csvHoldsTheKnownPointAndItsFields() throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(export("--resolution 4 --method exact", "film.csv")));
        assertThat(lines)
                .hasSize(26)
                .startsWith("u,v,x,y,z,distance,height_difference,mean_curvature,gaussian_curvature");
        double[] row = Stream.of(lines.get(7).split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(new double[] {row[0], row[1], row[2], row[3], row[4], row[6], row[7]})
                .containsExactly(
                        new double[] {-0.5, -0.5, 0.25, 0.25, 0.3882102173, 0.3882102173 - 0.375, 0}, within(1e-10));
    }
}
