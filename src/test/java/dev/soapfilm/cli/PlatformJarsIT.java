package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.Tools;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The jars that scripts/package builds for other platforms. Each library's own header tells what it was built for. */
@DisabledOnOs(OS.WINDOWS)
class PlatformJarsIT {
    @BeforeAll
    static void build() throws Exception {
        Tools.Run run = Tools.run(Path.of("").toAbsolutePath(), "", "bash", "scripts/package", "--jars");
        assertThat(run.exitCode()).as(run.output()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "windows-x64, glass.dll prism_d3d.dll prism_sw.dll javafx_font.dll, win/WinApplication",
        "macos-x64, libglass.dylib libprism_es2.dylib libprism_sw.dylib libjavafx_font.dylib, mac/MacApplication",
        "macos-arm64, libglass.dylib libprism_es2.dylib libprism_sw.dylib libjavafx_font.dylib, mac/MacApplication"
    })
    void holdsItsOwnNativesAndNoOthers(String platform, String needed, String toolkit) throws Exception {
        Path file =
                Path.of("target", "package", "soapfilm-" + platform + ".jar").toAbsolutePath();
        try (ZipFile jar = new ZipFile(file.toFile())) {
            List<String> names = jar.stream().map(ZipEntry::getName).toList();
            assertThat(names).contains(needed.split(" ", -1));
            assertThat(names)
                    .filteredOn(name -> name.matches("com/sun/glass/ui/\\w+/(Win|Mac|Gtk)Application.class"))
                    .containsExactly("com/sun/glass/ui/" + toolkit + ".class");
            for (String name : names) {
                if (name.matches(".*\\.(so|dll|dylib|jnilib)")) {
                    assertThat(platformOf(jar.getInputStream(jar.getEntry(name)).readNBytes(1024)))
                            .as(name)
                            .isEqualTo(platform);
                }
            }
        }
        assertThat(Tools.run(file.getParent(), "", Tools.java(), "-jar", file.toString(), "solve")
                        .output())
                .contains("1.279261571171");
    }

    private static String platformOf(byte[] library) {
        ByteBuffer header = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
        if (header.getInt(0) == 0xfeedfacf) {
            // Mach-O: the type of processor follows the magic number.
            return Map.of(0x01000007, "macos-x64", 0x0100000c, "macos-arm64").getOrDefault(header.getInt(4), "other");
        }
        // PE: the machine follows the signature, whose place stands at 0x3c.
        return library[0] == 'M' && library[1] == 'Z' && header.getChar(header.getInt(0x3c) + 4) == 0x8664
                ? "windows-x64"
                : "other";
    }
}
