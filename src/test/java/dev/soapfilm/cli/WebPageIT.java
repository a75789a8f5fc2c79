package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Exports pages and the pictures that they should agree with, and has src/test/web try them in headless Chromium. */
class WebPageIT {
    private static final Path CHECKS = Path.of("src", "test", "web").toAbsolutePath();
    private static final String RING =
            "--preset saddle-ring -N 16 --azimuth -60 --elevation 30 --layers rulings,isolines,floor --title=";

    @Test
    @Timeout(600)
    void thePagesWorkInABrowser(@TempDir Path folder) throws IOException, InterruptedException {
        Tools.require(Files.isDirectory(CHECKS.resolve("node_modules")), "npm ci in src/test/web");
        Tools.run(folder, "", "chromium", "--version");
        Cli.line("export " + RING + " -o", folder.resolve("ring.html")).succeeded();
        Map.of("laptop", "1000x560", "phone", "390x520").forEach((device, size) -> {
            for (String shown : List.of("--look matte", "--look glass", "--look soap", "--view difference")) {
                Path picture = folder.resolve(device + "-" + shown.substring(shown.indexOf(' ') + 1) + ".png");
                Cli.line("render " + RING + " " + shown + " --size " + size + " -o", picture)
                        .succeeded();
            }
        });
        Cli.line("export -N 16 --motion morph -o", folder.resolve("morph.html")).succeeded();
        Cli.line("export --preset catenoid -N 16 --set h=0.7 -o", folder.resolve("rings.html"))
                .succeeded();
        Cli.line("export --preset catenoid -N 12 --set h=0.7 --sweep h=0.7:1.5 -o", folder.resolve("sweep.html"))
                .succeeded();
        Path lesson = Files.writeString(folder.resolve("lesson.json"), WebPageTest.LESSON);
        Cli.run("export", lesson, "-o", folder.resolve("lesson.html")).succeeded();

        Tools.Run run =
                Tools.run(folder, "", "node", CHECKS.resolve("page.test.js").toString(), folder.toString());
        System.out.println(run.output());
        assertThat(run.exitCode()).as(run.output()).isZero();
        assertThat(run.number("pass (\\d+)")).isGreaterThanOrEqualTo(8);
    }
}
