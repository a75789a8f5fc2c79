package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.mesh.Bounds;
import dev.soapfilm.mesh.ConnectedComponents;
import dev.soapfilm.mesh.Triangle;
import dev.soapfilm.mesh.TriangleMesh;
import dev.soapfilm.mesh.Vertex;
import dev.soapfilm.mesh.solid.SolidChecks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The wire alone, as it is read back from the file. */
class PrintedWireTest extends FileRuns {
    private Cli export(String options, Path file) {
        return Cli.line("export --surface none " + options + " -o", file);
    }

    private TriangleMesh solid(String options) throws IOException {
        Path file = folder.resolve("wire.obj");
        export(options, file).succeeded();
        List<Vertex> vertices = new ArrayList<>();
        List<Triangle> triangles = new ArrayList<>();
        for (String line : Files.readAllLines(file)) {
            String[] words = line.split("[ /]+", -1);
            if (words[0].equals("v")) {
                vertices.add(new Vertex(
                        new Vec3(
                                Double.parseDouble(words[1]),
                                Double.parseDouble(words[2]),
                                Double.parseDouble(words[3])),
                        Vec3.ZERO,
                        0,
                        false));
            } else if (words[0].equals("f")) {
                triangles.add(new Triangle(
                        Integer.parseInt(words[1]) - 1,
                        Integer.parseInt(words[3]) - 1,
                        Integer.parseInt(words[5]) - 1));
            }
        }
        return new TriangleMesh(vertices, triangles);
    }

    @Test
    void aRingIsATorusOfTheSizeAsked() throws IOException {
        TriangleMesh torus = solid("--curve cos(t),sin(t),0 --rods 6 --fit 46");
        double volume = 2 * Math.PI * Math.PI * 20 * 9;
        assertThat(SolidChecks.volume(torus)).isCloseTo(volume, within(0.02 * volume));
        assertThat(Bounds.of(torus).size().distanceTo(new Vec3(46, 46, 6))).isLessThan(0.1);
    }

    /** A holder closes no loop, so the solid has as many tunnels as the wire has independent cycles. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--frame cube|5",
                "--frame tetrahedron --handle|3",
                "--preset catenoid --handle|2",
                "--curve cos(t),sin(t),0 --curve 0.4*cos(t),0.4*sin(t),0|2"
            })
    void isOneSoundSolid(String wire, int tunnels) throws IOException {
        TriangleMesh solid = solid(wire + " --rods 10 --fit 100");
        SolidChecks.assertSound(solid);
        assertThat(ConnectedComponents.of(solid)).hasSize(1);
        assertThat(SolidChecks.eulerNumber(solid)).isEqualTo(2 - 2 * tunnels);
        assertThat(Bounds.of(solid).longestSide()).isCloseTo(100, within(1e-9));
    }

    @Test
    void theStemLeavesTheWireAsItIs() throws IOException {
        Bounds box = Bounds.of(solid("--curve cos(t),sin(t),0 --rods 0.3 --handle"));
        assertThat(DoubleStream.of(box.size().x(), box.size().y(), box.size().z())
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {0.3, 2.3, 3.9}, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"stl", "3mf", "ply", "glb"})
    void theUserIsToldWhatHoldsLoopsTogether(String ending) {
        Path file = folder.resolve("rings." + ending);
        assertThat(export("--preset catenoid --rods 25 --fit 60", file)
                        .succeeded()
                        .err())
                .contains("2 separate loops are held together");
        assertThat(file).isNotEmptyFile();
    }

    @ParameterizedTest
    @CsvSource({
        "--fit 80, a.stl, diameter",
        "--rods 3 --fit 80 --thickness 1, a.stl, no film",
        "--rods 3 --fit 80, a.fe, holds a film",
        "--rods 0.001 --fit 80, a.stl, up works",
        "--rods 3 --fit 80 --preset gyroid, a.stl, no wires"
    })
    void refusesWithTheCause(String options, String name, String cause) {
        assertRefused(export(options, folder.resolve(name)), cause);
    }
}
