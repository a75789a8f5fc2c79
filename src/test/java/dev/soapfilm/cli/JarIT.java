package dev.soapfilm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.Soapfilm;
import dev.soapfilm.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import javax.tools.ToolProvider;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jars, run as users run them: from another folder and with no display. */
class JarIT {
    private static final String JAR =
            Path.of("target", "soapfilm.jar").toAbsolutePath().toString();

    @TempDir
    Path folder;

    @Test
    void carriesTheLicenceOfEveryLibrary() throws IOException {
        try (ZipFile jar = new ZipFile(JAR)) {
            String licences = new String(
                    jar.getInputStream(jar.getEntry("META-INF/LICENSES.txt")).readAllBytes(), UTF_8);
            List<String> libraries = jar.stream()
                    .map(entry -> entry.getName().split("/", -1))
                    .filter(path -> path[path.length - 1].equals("pom.xml") && !path[3].equals("soapfilm"))
                    .map(path -> "\n" + path[3] + "-")
                    .toList();
            assertThat(libraries).contains("\npdfbox-", "\ngson-");
            assertThat(licences)
                    .contains(libraries)
                    .contains(
                            "\njavafx-graphics-",
                            "\nejml-core-",
                            "\nfxyz3d-",
                            Files.readString(Path.of("LICENSE"))
                                    .strip()
                                    .lines()
                                    .toList()
                                    .get(2))
                    .contains(
                            "\"CLASSPATH\" EXCEPTION",
                            "JCodecProject",
                            "F(X)yz",
                            "mkpaz",
                            "MOZILLA PUBLIC LICENSE",
                            "SIL OPEN FONT LICENSE",
                            "Apache PDFBox includes");
        }
    }

    @Test
    void aLibraryWithNoLicenceStopsTheBuild() throws Exception {
        try (ZipOutputStream bare = new ZipOutputStream(Files.newOutputStream(folder.resolve("bare-1.0.jar")))) {
            bare.putNextEntry(new ZipEntry("bare/License.class"));
        }
        Path root = Path.of("").toAbsolutePath();
        Tools.Run run = Tools.run(
                folder,
                "",
                Tools.java(),
                root + "/src/build/GatherLicences.java",
                root.toString(),
                "out/all.txt",
                "bare-1.0.jar");
        assertThat(run.output()).contains("bare-1.0.jar carries no licence");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void holdsAllOfThreeThatAWebPageNeeds() throws Exception {
        Tools.Run run = Tools.run(folder, "", Tools.java(), "-jar", JAR, "export", "-N", "6", "-o", "film.html");
        assertThat(run.exitCode()).as(run.output()).isZero();
    }

    @Test
    void solvesAndRendersALargePictureInASmallHeap() throws Exception {
        assertThat(Tools.run(folder, "", Tools.java(), "-jar", JAR, "solve").output())
                .startsWith("Method")
                .contains("1.279261571171");
        assertThat(Tools.run(folder, "", Tools.java(), "-jar", JAR, "--version").output())
                .matches("Soapfilm \\d+\\.\\d+\\.\\d+\\R");
        Tools.Run render = Tools.run(
                folder,
                "",
                Tools.java(),
                "-Xmx256m",
                "-jar",
                JAR,
                "render",
                "--view",
                "all",
                "--size",
                "3840x2160",
                "-o",
                "a.png");
        assertThat(render).isEqualTo(new Tools.Run("", 0));
        assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isEqualTo(3840);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theWindowSaysWhenThereIsNoDisplay() throws Exception {
        Tools.Run run = Tools.run(folder, "", Tools.java(), "-jar", JAR);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.output()).contains("no display").doesNotContain("\tat ");
    }

    @Test
    void theReadmeExampleRunsWithoutJavaFx() throws Exception {
        Matcher example = Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(Path.of("README.md")));
        assertThat(example.find()).isTrue();
        Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));
        List<String> path = new ArrayList<>(List.of(folder.toString()));
        for (Class<?> needed : List.of(Soapfilm.class, DMatrixRMaj.class, CommonOps_DDRM.class)) {
            path.add(Path.of(needed.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        String classPath = String.join(File.pathSeparator, path);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-cp", classPath, source.toString()))
                .isZero();
        assertThat(Tools.run(folder, "", Tools.java(), "-cp", classPath, "Example")
                        .number("^([\\d.]+)"))
                .isCloseTo(2.27190813805445, within(1e-8));
    }
}
