package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.Soapfilm;
import dev.soapfilm.Tools;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
